// Sessions for hosts that run for long but tell a plugin of no change to a file: Babel and ESLint.
import { files as disk } from '../files';
import { Session, type HostDescription, type PluginOptions, type Transformed } from '../session';
import { Pace } from './pace';

/** File systems round their times down, the coarsest of them to two seconds. */
const CLOCK_ERROR_MS = 2000;

export class UnwatchedSession {
  private static readonly open = new Map<string, UnwatchedSession>();

  private readonly pace = new Pace();
  private checked = Date.now();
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
    if (this.pace.isDue || this.mayBeStale(this.session.transform(file, text, kept))) {
      this.checked = Date.now();
      this.pace.run(() => this.session.refresh());
    }
    return this.session.transform(file, text, kept);
  }

  private mayBeStale(result: Transformed): boolean {
    const { files, folders, missing } = result.dependencies();
    const mayHaveChanged = (path: string): boolean => (disk.stat(path)?.ctimeMs ?? Infinity) > this.checked - CLOCK_ERROR_MS;
    return files.some(mayHaveChanged) || folders.some(mayHaveChanged) || missing.some((path) => disk.stat(path) !== null);
  }
}
