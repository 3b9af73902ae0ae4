// What the tests of test runners, compilers and the editor rule have in common.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { cleanUp } from './cleanup.mjs';
import { INTEGRATION } from './commands.mjs';
import { createProject, link } from './projects.mjs';

/** A project that sees the installed hosts, and may have a node_modules of its own. */
export function createApp(t, files) {
  const outer = createProject(t);
  link(path.join(outer, 'node_modules'), path.join(INTEGRATION, 'node_modules'));
  const app = path.join(outer, 'app');
  change(app, { 'package.json': '{}', 'node_modules/.keep': '', ...files });
  return app;
}

/** Writes each file, or deletes it if its content is null. */
export function change(app, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(app, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (content === null) fs.rmSync(file);
    else fs.writeFileSync(file, content);
  }
}

/** A statement that tells `loaded` of its module, and that Decant is told to see no effect in. */
export const tracer = (name) => `/* #__PURE__ */ console.log('<' + 'loaded ${name}>');\n`;

/** A statement with an effect, which `loaded` also sees. */
export const effect = (name) => `console.log('<' + 'loaded ${name}>');\n`;

export const loaded = ({ stdout, stderr = '' }) => Array.from((stdout + stderr).matchAll(/<loaded (.*?)>/g), (match) => match[1]);

/** A barrel of three modules in `folder`, of which `unused` shows whether it was loaded. */
export function barrel(folder, extension = 'js', suffix = '') {
  const names = ['one', 'two', 'unused'];
  return {
    [`${folder}/index.${extension}`]: names.map((name) => `export { ${name} } from './${name}${suffix}';\n`).join(''),
    [`${folder}/one.${extension}`]: 'export const one = 1;\n',
    [`${folder}/two.${extension}`]: 'export const two = 2;\n',
    [`${folder}/unused.${extension}`]: `${tracer(folder)}export const unused = 0;\n`,
  };
}

/** Changes to `barrel('lib')` in turn, each with the `one` and the loads that must then be seen. */
const CHANGES = [
  { name: 'at first', files: {}, one: 1, loads: [] },
  {
    name: 'editing the barrel',
    files: { 'lib/index.js': "export { two, two as one } from './two';\nexport { unused } from './unused';\n" },
    one: 2,
    loads: [],
  },
  { name: 'adding an effect to a skipped module', files: { 'lib/unused.js': `${effect('effect')}export const unused = 0;\n` }, one: 2, loads: ['effect'] },
  { name: 'adding a file that hides the barrel', files: { 'lib.js': "export { default as one, default as two } from './three';\n", 'three.js': 'export default 3;\n' }, one: 3, loads: [] },
  { name: 'deleting that file', files: { 'lib.js': null }, one: 2, loads: ['effect'] },
];

/** A program that shows what those changes do. */
export const CHANGING = { ...barrel('lib'), 'main.js': "import { one } from './lib';\nconsole.log('one ' + 'is ' + one);\n" };

const shown = (result) => ({ one: Number(/one is (\d+)/.exec(result.stdout)?.[1]), loads: loaded(result) });

/** Makes each change, and checks what the program prints when `nextRun` has built and run it. */
export async function followChanges(app, nextRun, moreChanges = []) {
  for (const { name, files, ...expected } of [...CHANGES, ...moreChanges]) {
    change(app, files);
    assert.deepEqual(shown(await nextRun()), expected, name);
  }
}

/** The same for a watcher. It may run before it has seen all of a change, so only its last run must be right. */
export async function followWatchedChanges(app, nextRun, moreChanges = []) {
  for (const { name, files, ...expected } of [...CHANGES, ...moreChanges]) {
    change(app, files);
    for (let last; !isDeepStrictEqual(last, expected); ) {
      last = shown(await nextRun().catch((error) => assert.fail(`${name}: the last run showed ${JSON.stringify(last)}; ${error.message}`)));
    }
  }
}

export const count = (text, part) => text.split(part).length - 1;

/** Runs a command until the test ends. `next` waits for `pattern`, and gives what was printed up to there. */
export function watch(t, command, cwd) {
  // One pipe keeps the two streams in order.
  const child = spawn('sh', ['-c', 'exec "$@" 2>&1', 'sh', ...command], { cwd });
  const exited = once(child, 'exit');
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
  cleanUp(t, () => child.kill('SIGKILL') && exited);
  return {
    async next(pattern) {
      const signal = AbortSignal.timeout(120_000);
      while (!pattern.test(output)) {
        await once(child.stdout, 'data', { signal }).catch(() => assert.fail(`no ${pattern} in:\n${output}`));
      }
      const { index, 0: match } = pattern.exec(output);
      const stdout = output.slice(0, index + match.length);
      output = output.slice(stdout.length);
      return { stdout };
    },
  };
}
