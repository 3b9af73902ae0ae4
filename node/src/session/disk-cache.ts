// Keeps a ledger between runs. A file is replaced whole and starts with its own digest, so workers
// that write at once lose at worst some answers, and damage is never read as an answer.
import fs = require('node:fs');
import path = require('node:path');
import { enginePath, files } from '../files';
import { Ledger } from './ledger';
import { digestOf, stampOf } from './stamps';
import type { PluginOptions } from './types';

const MAX_AGE_MILLIS = 30 * 24 * 60 * 60 * 1000;
const OWN_FILE = /^(answers|mocks)-[\w-]{27}$/;

/** The nearest folder with a package.json, or else this one. */
export function packageFolder(root: string): string {
  for (let folder = root; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, 'package.json'))) return folder;
  }
  return root;
}

/** Makes the folder now, since its appearing later would count as a change to the project. */
export function cacheFolder(root: string, option: PluginOptions['cache']): string | null {
  if (option === false) return null;
  const folder = typeof option === 'string' ? path.resolve(root, option) : path.join(packageFolder(root), 'node_modules/.cache/decant');
  try {
    fs.mkdirSync(folder, { recursive: true });
    return enginePath(folder);
  } catch {
    return null;
  }
}

/** Each change of options or version leaves a file behind. */
function sweep(folder: string): void {
  for (const name of fs.readdirSync(folder).filter((entry) => OWN_FILE.test(entry))) {
    const file = path.join(folder, name);
    if (Date.now() - fs.statSync(file).mtimeMs > MAX_AGE_MILLIS) fs.rmSync(file);
  }
}

export class DiskCache {
  private stamp = '';

  constructor(private readonly file: string) {}

  read(): Ledger {
    this.stamp = stampOf(this.file);
    try {
      const [digest, json] = fs.readFileSync(this.file, 'utf8').split('\n');
      return json && digestOf(json) === digest ? Ledger.restore(JSON.parse(json)) : new Ledger();
    } catch {
      return new Ledger();
    }
  }

  /** Keeps what another worker has written since the last read. */
  write(ours: Ledger, roots: string[]): void {
    // Saving comes late, and must not bring back a folder that has been deleted since.
    if (!ours.traits || !fs.existsSync(path.dirname(this.file))) return;
    const isNew = this.stamp === '';
    const isShared = stampOf(this.file) !== this.stamp;
    const theirs = isShared ? this.read() : undefined;
    const ledger = theirs && theirs.traits?.configuration === ours.traits.configuration ? theirs : ours;
    if (ledger !== ours) ledger.merge(ours);
    const json = JSON.stringify(ledger.store(roots, (entry) => fs.existsSync(entry.file)));
    try {
      files.write(this.file, Buffer.from(`${digestOf(json)}\n${json}`));
      // After a merge the file holds more than `ours`, so the next write must merge as well.
      if (ledger === ours) this.stamp = stampOf(this.file);
      if (isNew) sweep(path.dirname(this.file));
    } catch {
      // Without a cache, the next run is only slower.
    }
  }
}
