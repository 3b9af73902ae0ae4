// The npm build on each release of Node that it promises: the same results, and nothing else printed.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { BUILDS, run, succeed } from '../support/commands.mjs';
import { findNode } from '../support/programs.mjs';
import { SMALL_PROJECT, SMALL_PROJECT_FIXED, createProject } from '../support/projects.mjs';

const BIN = BUILDS.npm.at(-1);
const DIST = path.dirname(BIN);

for (const major of [20, 22, 24]) {
  test(`Node ${major}`, async (t) => {
    const node = await findNode(major);
    if (!node) return t.skip(`name its executable in NODE_${major}`);
    assert.match((await succeed([node, '--version'])).stdout, new RegExp(`^v${major}\\.`));

    const cwd = createProject(t, { ...SMALL_PROJECT, 'decant.config.ts': 'export default { exclude: [] as string[] };\n' });
    async function quietly(args, expectedStatus = 0) {
      const { status, stdout, stderr } = await run([node, ...args], { cwd });
      assert.deepEqual({ status, stderr }, { status: expectedStatus, stderr: '' }, args.join(' '));
      return stdout;
    }

    assert.match(await quietly([BIN, '--version']), /^\d+\.\d+\.\d+\n$/);
    assert.equal(JSON.parse(await quietly([BIN, 'check', '--format=json'], 1)).summary.rewritten, 1);
    assert.equal(await quietly([BIN, 'transform', '--quiet', 'main.js']), SMALL_PROJECT_FIXED);
    assert.equal(await quietly(['--print', 'require(process.argv[1]).transform("main.js").code.trimEnd()', DIST]), SMALL_PROJECT_FIXED);
    assert.equal(await quietly(['--import', path.join(DIST, 'hosts/register.js'), 'main.js']), await quietly(['main.js']));
    assert.match(await quietly([BIN, 'fix']), /^Rewrote 1 barrel import/);
    assert.equal(fs.readFileSync(path.join(cwd, 'main.js'), 'utf8'), SMALL_PROJECT_FIXED);
    await quietly([BIN, 'check']);
  });
}
