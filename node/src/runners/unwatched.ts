// Sessions for hosts that run for long but tell a plugin of no change to a file: Babel and ESLint.
import { files as disk } from '../files';
import { Session, type HostDescription, type PluginOptions, type Transformed } from '../session';

/** File systems round their times down, the coarsest of them to two seconds. */
const CLOCK_ERROR_MS = 2000;

/** The pause after checking everything is this many times as long as the check took. */
const PAUSE = 20;

export class UnwatchedSession {
  private static readonly open = new Map<string, UnwatchedSession>();

  private checked = Date.now();
  private due = 0;
  readonly session: Session;

  private constructor(options: PluginOptions, host: HostDescription) {
    this.session = new Session(options, host);
  }

  /** Hosts copy a plugin's options for each file, so sessions are shared by what the options say. */
  static for(options: PluginOptions, host: HostDescription): UnwatchedSession {
    const key = JSON.stringify([options, host], (_, value) => (typeof value === 'function' || value instanceof RegExp ? String(value) : value));
    const session = this.open.get(key) ?? new UnwatchedSession(options, host);
    this.open.set(key, session);
    return session;
  }

  /** Checking everything for every file would be quadratic, so in a rush only this file's inputs are checked. */
  transform(file: string, text: string, kept?: string[]): Transformed {
    if (Date.now() >= this.due || this.mayBeStale(this.session.transform(file, text, kept))) this.refresh();
    return this.session.transform(file, text, kept);
  }

  private refresh(): void {
    this.checked = Date.now();
    this.session.refresh();
    this.due = Date.now() + PAUSE * (Date.now() - this.checked);
  }

  private mayBeStale(result: Transformed): boolean {
    const { files, folders, missing } = result.dependencies();
    const mayHaveChanged = (path: string): boolean => (disk.stat(path)?.ctimeMs ?? Infinity) > this.checked - CLOCK_ERROR_MS;
    return files.some(mayHaveChanged) || folders.some(mayHaveChanged) || missing.some((path) => disk.stat(path) !== null);
  }
}
