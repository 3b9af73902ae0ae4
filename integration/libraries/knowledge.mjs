// The engine's files of library knowledge.
import fs from 'node:fs';
import path from 'node:path';
import { CHECKOUT } from '../support/commands.mjs';

const FOLDER = path.join(CHECKOUT, 'engine/src/main/resources/dev/decant/assets/libraries');

export const LIBRARIES = fs
  .readdirSync(FOLDER, { recursive: true })
  .filter((file) => file.endsWith('.json') && !file.startsWith('_'))
  .map((file) => file.replaceAll(path.sep, '/').replace(/\.json$/, ''))
  .toSorted();

export function knowledgeOf(name) {
  const knowledge = JSON.parse(fs.readFileSync(path.join(FOLDER, `${name}.json`), 'utf8'));
  return knowledge.like ? { types: knowledgeOf(knowledge.like).types, ...knowledge } : knowledge;
}
