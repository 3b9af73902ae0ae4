// Real files, as dev.decant.host.FileSystem describes them. A thrown message is shown to the user.
import { isAscii, isUtf8 } from 'node:buffer';
import fs = require('node:fs');
import nodePath = require('node:path');

/** Most files fit, so reading one allocates only its string. */
const scratch = Buffer.allocUnsafeSlow(1 << 18);

/** An absolute path as the engine writes it: forward slashes, and a capital drive letter. */
export function enginePath(path: string): string {
  const absolute = nodePath.resolve(path);
  return nodePath.sep === '/' ? absolute : absolute.replaceAll('\\', '/').replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** The system's words for a failure, without the code, the call and the path. */
export function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'is a directory';
  if (code === 'EEXIST') return 'not a directory';
  return /^E\w+: ([^,]+)/.exec(message)?.[1] ?? message;
}

function explained<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new Error(causeOf(error), { cause: error });
  }
}

function orNull<T>(action: () => T | undefined): T | null {
  try {
    return action() ?? null;
  } catch {
    return null;
  }
}

/** The result may be part of `scratch`, and so lasts only until the next read. */
function read(path: string, maxBytes: number): Buffer {
  const descriptor = fs.openSync(path, 'r');
  try {
    let buffer = scratch;
    let length = 0;
    for (let count; (count = fs.readSync(descriptor, buffer, length, buffer.length - length, null)) > 0; ) {
      length += count;
      if (length < buffer.length) continue;
      const size = Math.max(fs.fstatSync(descriptor).size, length);
      if (size > maxBytes) throw new Error(`it is larger than ${maxBytes >> 20} MB`);
      buffer = Buffer.concat([buffer], size + scratch.length);
    }
    return buffer.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}

function copyAccess(old: fs.Stats, descriptor: number): void {
  fs.fchmodSync(descriptor, old.mode & 0o777);
  // Only root may give a file away; for others it becomes theirs, as with any editor.
  orNull(() => fs.fchownSync(descriptor, process.getuid?.() === 0 ? old.uid : -1, old.gid));
}

/** Writes beside the file and renames over it, so that it is always wholly old or wholly new. */
function replace(target: string, content: NodeJS.ArrayBufferView, old?: fs.Stats): void {
  const temporary = nodePath.join(nodePath.dirname(target), `.decant-${Math.random().toString(16).slice(2)}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx');
  try {
    try {
      if (old) copyAccess(old, descriptor);
      fs.writeFileSync(descriptor, content);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function write(path: string, content: NodeJS.ArrayBufferView): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (!old) {
    fs.mkdirSync(nodePath.dirname(path), { recursive: true });
    return replace(path, content);
  }
  // A rename ignores the file's own mode, so the system is asked first.
  try {
    fs.accessSync(path, fs.constants.W_OK);
  } catch (error) {
    throw new Error('it is read-only', { cause: error });
  }
  replace(fs.realpathSync.native(path), content, old);
}

export const files = {
  list: (directory: string): fs.Dirent[] | null => orNull(() => fs.readdirSync(directory, { withFileTypes: true })),

  stat: (path: string): fs.Stats | null => orNull(() => fs.statSync(path, { throwIfNoEntry: false })),

  realPath: (path: string): string | null => orNull(() => enginePath(fs.realpathSync.native(path))),

  readUtf8(path: string, maxBytes: number): string | null {
    const bytes = explained(() => read(path, maxBytes));
    if (isAscii(bytes)) return bytes.toString('latin1');
    return isUtf8(bytes) ? bytes.toString('utf8') : null;
  },

  readBytes: (path: string, maxBytes: number): Int8Array => new Int8Array(explained(() => read(path, maxBytes))),

  write: (path: string, content: NodeJS.ArrayBufferView): void => explained(() => write(path, content)),

  /** A file, or a folder that is empty. */
  remove: (path: string): void => explained(() => (fs.lstatSync(path).isDirectory() ? fs.rmdirSync(path) : fs.unlinkSync(path))),
};
