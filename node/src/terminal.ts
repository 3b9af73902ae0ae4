// The process, as dev.decant.node.NodeTerminal expects it. Writing is synchronous, so that progress
// shows while the engine runs and nothing is pending when it ends.
import fs = require('node:fs');
import { evaluateConfig } from './config-script';
import { causeOf, enginePath } from './files';

type Descriptor = 1 | 2;

/** The output could not be written, as when it is redirected to a full disk. */
export class OutputError extends Error {}

function pause(millis: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, millis);
}

function writeFully(descriptor: Descriptor, bytes: NodeJS.ArrayBufferView): void {
  for (let written = 0; written < bytes.byteLength; ) {
    try {
      written += fs.writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') return;
      if (code !== 'EAGAIN') throw new OutputError(`cannot write the output: ${causeOf(error)}`);
      // A non-blocking pipe is full: sleep while its reader catches up.
      pause(1);
    }
  }
}

// Touching these loads Node's stream classes, which a piped run can do without.
const streamOf = (descriptor: Descriptor): NodeJS.WriteStream => (descriptor === 1 ? process.stdout : process.stderr);

const isTty = (descriptor: Descriptor): boolean =>
  fs.fstatSync(descriptor).isCharacterDevice() && streamOf(descriptor).isTTY === true;

export const toBuffer = (data: string | Int8Array): Buffer =>
  typeof data === 'string' ? Buffer.from(data) : Buffer.from(data.buffer, data.byteOffset, data.length);

export const terminal = {
  write(descriptor: Descriptor, data: string | Int8Array): void {
    const bytes = toBuffer(data);
    // A Windows console takes bytes in its own code page; the stream converts them.
    if (process.platform === 'win32' && isTty(descriptor)) streamOf(descriptor).write(bytes);
    else writeFully(descriptor, bytes);
  },

  isTty,

  pause,

  workingDirectory: (): string => enginePath('.'),

  evaluateConfig,
};

export type Terminal = typeof terminal;
