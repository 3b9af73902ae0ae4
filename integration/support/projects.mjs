// Throwaway projects, outside the checkout so that its manifests and ignore files play no part.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { cleanUp } from './cleanup.mjs';

/** A folder that holds `files` (path to content) until the test `t` ends. */
export function createProject(t, files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'decant-test-')));
  // A host that was told to close may have one write still under way.
  cleanUp(t, () => fs.promises.rm(root, { recursive: true, force: true, maxRetries: 5 }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
  return root;
}

/** Every file below `root`, by its relative path. Links and folders named in `skip` are left out. */
export function readTree(root, skip = [], prefix = '') {
  const files = {};
  for (const entry of fs.readdirSync(path.join(root, prefix), { withFileTypes: true })) {
    const name = prefix + entry.name;
    if (entry.isFile()) files[name] = fs.readFileSync(path.join(root, name));
    else if (entry.isDirectory() && !skip.includes(entry.name)) Object.assign(files, readTree(root, skip, `${name}/`));
  }
  return files;
}

/** A tree with one character a byte, which compares exactly and still gives a readable diff. */
export const asText = (tree) => Object.fromEntries(Object.entries(tree).map(([name, bytes]) => [name, bytes.toString('latin1')]));

export function link(from, to) {
  fs.mkdirSync(path.dirname(from), { recursive: true });
  fs.symlinkSync(to, from, 'junction');
}

/** A barrel and one import through it. */
export const SMALL_PROJECT = {
  'package.json': '{ "type": "module" }\n',
  'main.js': "import { a } from './lib/index.js';\nconsole.log(a);\n",
  'lib/index.js': "export { a } from './a.js';\nexport { b } from './b.js';\n",
  'lib/a.js': 'export const a = 1;\n',
  'lib/b.js': 'export const b = 2;\n',
};

export const SMALL_PROJECT_FIXED = "import { a } from './lib/a.js';\nconsole.log(a);\n";
