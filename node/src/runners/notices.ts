// Prints what a session has to say, for hosts that have no channel for a plugin's messages.
import { randomUUID } from 'node:crypto';
import fs = require('node:fs');
import os = require('node:os');
import path = require('node:path');
import type { Transformed } from '../session';
import { digestOf } from '../session/stamps';
import { terminal } from '../terminal';

/** Names a folder with a file for each message that some process of this run has printed. */
const SHARED_FOLDER = 'DECANT_NOTICES';

const MAX_BRIEF_NOTES = 3;
const MORE_NOTES = 'more imports stay on their barrels; the option "verbose" lists them all, with remedies';

const printed = new Set<string>();
let briefNotes = 0;

/** From now on, what this process or one of its workers has printed is not printed by another. */
export function shareWithWorkers(): void {
  if (process.env[SHARED_FOLDER]) return;
  const folder = path.join(os.tmpdir(), `decant-notices-${randomUUID()}`);
  process.env[SHARED_FOLDER] = folder;
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
}

function isNewToWorkers(text: string): boolean {
  const folder = process.env[SHARED_FOLDER];
  if (!folder) return true;
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, digestOf(text)), '', { flag: 'wx' });
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'EEXIST';
  }
}

export function printOnce(text: string): void {
  if (printed.has(text)) return;
  printed.add(text);
  // A stream on the thread of Node's module hooks would lose what it holds when the program fails.
  if (isNewToWorkers(text)) terminal.write(2, `decant: ${text.trimEnd()}\n`);
}

/** A note of one line is one that nobody asked for, and a run gets only a few of those. */
export function printNote(text: string): void {
  if (text.includes('\n')) return printOnce(text);
  if (printed.has(text) || printed.has(MORE_NOTES)) return;
  printed.add(text);
  if (!isNewToWorkers(text)) return;
  while (briefNotes < MAX_BRIEF_NOTES) {
    if (isNewToWorkers(`note ${briefNotes++}`)) return terminal.write(2, `decant: ${text}\n`);
  }
  printOnce(MORE_NOTES);
}

/** Prints a result's warnings and notes, throws its error if it has one, and otherwise returns it. */
export function reported(result: Transformed): Transformed {
  for (const { severity, text } of result.notices) {
    if (severity === 'error') throw new Error(text);
    (severity === 'note' ? printNote : printOnce)(text);
  }
  return result;
}
