import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { BUILDS, CHECKOUT, INTEGRATION, succeed, tool } from '../support/commands.mjs';
import { asText, createProject, link, readTree } from '../support/projects.mjs';

const readSources = (root) => readTree(root, ['node_modules', 'dist']);
const copyExample = (t) => createProject(t, readSources(path.join(CHECKOUT, 'examples/storefront')));

/** Type-checks and builds the app, and returns the code and styles that its first page loads. */
async function build(cwd) {
  await Promise.all([succeed(tool('typescript/bin/tsc'), { cwd }), succeed([...tool('vite/bin/vite.js'), 'build'], { cwd })]);
  const output = asText(readTree(path.join(cwd, 'dist')));
  const eager = Object.keys(output).filter((file) => output['index.html'].includes(file));
  return { eager: eager.map((file) => output[file]).join(), all: Object.values(output).join() };
}

test('the dry run needs nothing installed, names one blocker, and gives a diff equal to fix', async (t) => {
  const [patched, fixed] = [copyExample(t), copyExample(t)];
  const { stdout, stderr } = await succeed([...BUILDS.jar, 'fix', '--dry-run'], { cwd: patched });
  assert.match(stdout, /^\+import \{ Button \} from '@\/ui\/controls\/Button';$/m);
  assert.match(stderr, /src\/services\/monitoring\.ts:\d+/);

  const patch = path.join(createProject(t, { patch: stdout }), 'patch');
  await succeed(['git', 'apply', patch], { cwd: patched });
  await succeed([...BUILDS.npm, 'fix'], { cwd: fixed });
  assert.deepEqual(asText(readSources(patched)), asText(readSources(fixed)));
});

test('the app builds before and after fix, which moves the checkout out of the first download', async (t) => {
  const cwd = copyExample(t);
  link(path.join(cwd, 'node_modules'), path.join(INTEGRATION, 'node_modules'));
  assert.ok((await build(cwd)).eager.includes('.checkout-form'));

  await succeed([...BUILDS.jar, 'fix'], { cwd });
  fs.rmSync(path.join(cwd, 'dist'), { recursive: true });
  const { eager, all } = await build(cwd);
  assert.ok(!eager.includes('.checkout-form'));
  assert.ok(all.includes('.checkout-form'));
  assert.ok(eager.includes('unhandledrejection'), 'monitoring must still start with the app');
});
