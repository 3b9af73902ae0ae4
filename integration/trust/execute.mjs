// Runs programs in the host that they were written for, and gives what each logged or threw.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { INTEGRATION, succeed, tool } from '../support/commands.mjs';
import { link } from '../support/projects.mjs';

const host = (file) => path.join(INTEGRATION, 'trust/hosts', file);

export async function inScratch(work) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'decant-trust-')));
  try {
    return await work(scratch);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** Writes each program into a folder of its name. */
export function write(root, programs) {
  for (const [name, files] of Object.entries(programs)) {
    const paths = Object.keys(files).map((file) => path.join(root, name, file));
    for (const folder of new Set(paths.map(path.dirname))) fs.mkdirSync(folder, { recursive: true });
    Object.values(files).forEach((text, index) => fs.writeFileSync(paths[index], text));
  }
  for (const name of ['lodash', 'vitest']) link(path.join(root, 'node_modules', name), path.join(INTEGRATION, 'node_modules', name));
  fs.writeFileSync(path.join(root, 'package.json'), '{ "type": "module" }');
}

export const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

export const runInNode = async (root) => JSON.parse((await succeed([process.execPath, '--no-warnings', host('node.mjs'), root])).stdout);

function lowerDecorators(text) {
  try {
    return text.includes('@holder') ? transformSync(text, { target: 'node20' }).code : text;
  } catch {
    // A shrunk program may not parse, and Node will say so.
    return text;
  }
}

function inNode(root, programs) {
  write(root, mapValues(programs, (files) => mapValues(files, lowerDecorators)));
  return runInNode(root);
}

const testsOf = (files) => Object.keys(files).filter((file) => file.endsWith('.test.js'));

/** `start` runs the runner, once each test file of each suite has its own copy of the suite. */
const inRunner = (start) => async (root, suites) => {
  write(root, Object.fromEntries(Object.entries(suites).flatMap(([name, files]) => testsOf(files).map((test) => [`${name}+${test}`, files]))));
  fs.mkdirSync(path.join(root, 'all'));
  await start(root, `${JSON.stringify(host('run-suites.cjs'))}`, JSON.stringify(root));
  const results = JSON.parse(fs.readFileSync(path.join(root, 'results.json'), 'utf8'));
  return mapValues(suites, (files, name) => {
    const each = testsOf(files).map((test) => results[`${name}+${test}`]);
    return each.find(({ error }) => error) ?? { logged: each.flatMap(({ logged }) => logged) };
  });
};

const inJest = inRunner((root, runSuites, folder) => {
  fs.writeFileSync(path.join(root, 'package.json'), '{}');
  fs.writeFileSync(path.join(root, 'all/all.test.cjs'), `test('all', () => require(${runSuites})(${folder}, require), 1e6);`);
  const adapter = host('jest-adapter.cjs');
  const config = { rootDir: root, roots: ['all'], testRegex: 'cjs$', transform: { '\\.js$': adapter }, resolver: adapter, cacheDirectory: path.join(root, 'cache'), watchman: false };
  return succeed([...tool('jest/bin/jest.js'), '--runInBand', '--config', JSON.stringify(config)], { cwd: root });
});

const inVitest = inRunner((root, runSuites, folder) => {
  const lines = ["import { test } from 'vitest';", `import runSuites from ${runSuites};`, `test('all', () => runSuites(${folder}, (file) => import(file)), 1e6);`];
  fs.writeFileSync(path.join(root, 'all/all.test.js'), lines.join('\n'));
  return succeed([...tool('vitest/vitest.mjs'), 'run', '--dir', 'all', '--pool', 'threads', '--no-cache'], { cwd: root });
});

/** `programs` maps names to files. */
export async function execute(programs) {
  const byHost = new Map();
  for (const [name, files] of Object.entries(programs)) {
    const run = name.startsWith('jest.') ? inJest : name.startsWith('vitest.') ? inVitest : inNode;
    byHost.set(run, Object.assign(byHost.get(run) ?? {}, { [name]: files }));
  }
  const results = {};
  // oxlint-disable-next-line no-await-in-loop -- one host at a time bounds memory
  for (const [run, some] of byHost) Object.assign(results, await inScratch((root) => run(root, some)));
  return results;
}

/** A program that throws, or that sees an unfinished module, has no behaviour worth keeping. */
export const isSound = ({ logged }) => logged !== undefined && !logged.some((line) => line.includes('undefined'));
