// Short texts that change when a file does.
import { createHash } from 'node:crypto';
import fs = require('node:fs');
import nodePath = require('node:path');
import { files } from '../files';

export const digestOf = (text: string): string => createHash('sha1').update(text).digest('base64url');

/** Empty if nothing is there. Package managers may give every file one `mtime`, but not one `ctime`. */
export function stampOf(path: string): string {
  const stats = files.stat(path);
  return stats ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
}

/** Letter case counts on every system, as it does for the engine. */
export function isAbsent(path: string): boolean {
  if (!fs.existsSync(path)) return true;
  const name = nodePath.basename(path);
  return !files.list(nodePath.dirname(path))?.some((entry) => entry.name === name);
}

/** Real files that remember how each was when the engine first looked at it. */
export class WatchedFiles {
  private readonly seen = new Map<string, string>();

  // The stamp is taken first, so a write during the read shows as a change.
  readonly files: typeof files = {
    ...files,
    list: (directory) => (this.stampOf(directory), files.list(directory)),
    readUtf8: (path, maxBytes) => (this.stampOf(path), files.readUtf8(path, maxBytes)),
    write: (path, content) => (files.write(path, content), void this.seen.delete(path)),
  };

  stampOf(path: string): string {
    let stamp = this.seen.get(path);
    if (stamp === undefined) this.seen.set(path, (stamp = stampOf(path)));
    return stamp;
  }

  /** The files and folders that have changed since they were last looked at. */
  takeChanges(): string[] {
    const changed = [...this.seen].filter(([path, stamp]) => stampOf(path) !== stamp).map(([path]) => path);
    changed.forEach((path) => this.seen.delete(path));
    return changed;
  }
}
