// Runs each program under a folder, and prints what they logged as JSON. One process serves for all,
// since each has files of its own; a program that throws gives its error instead.
import fs from 'node:fs';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

const [root] = process.argv.slice(2);
const { argv, env } = process;
const argumentCount = argv.length;

/** Undoes what kinds/objects.mjs can do to the environment. */
function restore() {
  for (const object of [globalThis, env, String.prototype, Array.prototype, Math]) {
    for (const key of Reflect.ownKeys(object)) if (/^(VAR\d|NODE_ENV$|flag\d|extra\d|Symbol\(app\d)/.test(String(key))) delete object[key];
  }
  Error.stackTraceLimit = 0;
  argv.length = argumentCount;
  process.chdir(root);
}

const results = {};
// Node reports a failed CommonJS import twice.
process.on('unhandledRejection', () => {});
process.on('uncaughtException', (error) => globalThis.log(`undefined behaviour: ${error}`));
/* oxlint-disable no-await-in-loop -- programs share `log`, so they take turns */
for (const name of fs.readdirSync(root).filter((entry) => !['package.json', 'node_modules'].includes(entry))) {
  const logged = [];
  globalThis.log = (text) => logged.push(String(text));
  restore();
  const main = fs.readdirSync(path.join(root, name)).find((file) => /^main\.c?js$/.test(file));
  try {
    await import(pathToFileURL(path.join(root, name, main)));
    results[name] = { logged };
  } catch (error) {
    results[name] = { error: String(error) };
  }
  await nextTurn();
}
process.stdout.write(JSON.stringify(results));
