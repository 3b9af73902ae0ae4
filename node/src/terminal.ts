// The process, as dev.decant.node.NodeTerminal expects it. Writing is synchronous, so that progress
// shows while the engine runs and nothing is pending when it ends.
import type * as ChildProcess from 'node:child_process';
import fs = require('node:fs');
import type * as Tty from 'node:tty';
import { evaluateConfig } from './config-script';
import { causeOf, enginePath } from './files';

type Descriptor = 1 | 2;

/** The output could not be written, as when it is redirected to a full disk. */
export class OutputError extends Error {}

/** The reader has left, or the process was started without this stream. */
const NO_READER = new Set<unknown>(['EPIPE', 'EOF', 'ECONNRESET', 'EBADF']);

function pause(millis: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, millis);
}

function writeFully(descriptor: Descriptor, bytes: NodeJS.ArrayBufferView): void {
  for (let written = 0; written < bytes.byteLength; ) {
    try {
      written += fs.writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (NO_READER.has(code)) return;
      if (code !== 'EAGAIN') throw new OutputError(`cannot write the output: ${causeOf(error)}`);
      // A non-blocking pipe is full: sleep while its reader catches up.
      pause(1);
    }
  }
}

// Touching these loads Node's stream classes, which a piped run can do without.
const streamOf = (descriptor: Descriptor): NodeJS.WriteStream => (descriptor === 1 ? process.stdout : process.stderr);

function isTty(descriptor: 0 | Descriptor): boolean {
  try {
    return fs.fstatSync(descriptor).isCharacterDevice() && (require('node:tty') as typeof Tty).isatty(descriptor);
  } catch {
    // Windows starts a service or a detached process without valid standard handles.
    return false;
  }
}

/** A byte at a time, so that what was typed ahead is left for the next question. */
function readLine(): string | null {
  const bytes: number[] = [];
  const next = Buffer.alloc(1);
  for (;;) {
    try {
      if (fs.readSync(0, next) === 0) return null;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return null;
      pause(20);
      continue;
    }
    if (next.readUInt8() === 0x0a) return Buffer.from(bytes).toString().replace(/\r$/, '');
    bytes.push(next.readUInt8());
  }
}

/** A thrown message is shown to the user. */
function runNode(directory: string, args: string[]): void {
  const { spawnSync } = require('node:child_process') as typeof ChildProcess;
  const { error, status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: directory, encoding: 'utf8', maxBuffer: Infinity });
  if (error) throw new Error(causeOf(error), { cause: error });
  if (status !== 0) throw new Error((stderr + stdout).trim());
}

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

  readLine,

  runNode,

  workingDirectory: (): string => enginePath('.'),

  evaluateConfig,
};

export type Terminal = typeof terminal;
