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

const printed = new Set<string>();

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

/** Prints a result's warnings and notes, throws its error if it has one, and otherwise returns it. */
export function reported(result: Transformed): Transformed {
  for (const { severity, text } of result.notices) {
    if (severity === 'error') throw new Error(text);
    printOnce(text);
  }
  return result;
}
