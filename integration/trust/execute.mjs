// Runs each program under a folder, and prints what they logged as JSON. One process serves for all,
// since each has files of its own; a program that throws gives its error instead.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const [root] = process.argv.slice(2);
const results = {};
// Node reports a failed CommonJS import twice.
process.on('unhandledRejection', () => {});
for (const name of fs.readdirSync(root).filter((entry) => entry !== 'package.json')) {
  const logged = [];
  globalThis.log = (text) => logged.push(String(text));
  const main = fs.readdirSync(path.join(root, name)).find((file) => /^main\.c?js$/.test(file));
  try {
    // oxlint-disable-next-line no-await-in-loop -- programs share `log`, so they take turns
    await import(pathToFileURL(path.join(root, name, main)));
    results[name] = { logged };
  } catch (error) {
    results[name] = { error: String(error) };
  }
}
process.stdout.write(JSON.stringify(results));
