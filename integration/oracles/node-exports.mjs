// Prints what Node sees of CommonJS files. Takes a file of paths; writes one line for each: the
// names that `import` finds, a tab, and the names that `require` gives.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

const require = createRequire(import.meta.url);

async function describe(path) {
  const found = Object.keys(await import(pathToFileURL(path).href));
  const given = Object.getOwnPropertyNames(require(path));
  return `${found.join(' ')}\t${given.join(' ')}\n`;
}

const paths = fs.readFileSync(process.argv[2], 'utf8').split('\n').filter(Boolean);
process.stdout.write((await Promise.all(paths.map(describe))).join(''));
