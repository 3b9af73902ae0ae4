// @babel/register keeps each file's code until the file or the plugins change, and tells a plugin
// nothing before it decides. So the plugin's name carries a generation, which ends as soon as any
// answer given in it would now be different. Its log has that name, and then a line for each answer.
import { randomUUID } from 'node:crypto';
import fs = require('node:fs');
import { files } from '../files';
import type { Session, Transformed } from '../session';
import { digestOf } from '../session/stamps';

type Entry = [file: string, text: string, edits: string];

export class Generation {
  readonly name: string;
  private readonly file: string | null;

  constructor(
    private readonly session: Session,
    cacheFolder: string | null,
  ) {
    this.file = cacheFolder && `${cacheFolder}/babel-${session.fingerprint}.log`;
    this.name = this.resume() ?? this.begin();
  }

  record(file: string, text: string, { edits, imports }: Transformed): void {
    if (!this.file || edits.length + imports.length === 0) return;
    try {
      fs.appendFileSync(this.file, `\n${JSON.stringify([file, digestOf(text), digestOf(JSON.stringify(edits))] satisfies Entry)}`);
    } catch {
      // With no log to resume, the next run begins a generation of its own.
    }
  }

  private resume(): string | undefined {
    if (!this.file) return undefined;
    try {
      const [name, ...entries] = fs.readFileSync(this.file, 'utf8').split('\n');
      return name && entries.every((line) => this.holds(JSON.parse(line) as Entry)) ? name : undefined;
    } catch {
      return undefined;
    }
  }

  /** Babel sees for itself that a file has changed. */
  private holds([file, textDigest, editsDigest]: Entry): boolean {
    const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
    return text === undefined || digestOf(text) !== textDigest || digestOf(JSON.stringify(this.session.transform(file, text).edits)) === editsDigest;
  }

  private begin(): string {
    const name = randomUUID();
    try {
      if (this.file) files.write(this.file, Buffer.from(name));
    } catch {
      // As above.
    }
    return name;
  }
}
