// The tarball as a user gets it: installed outside the checkout, on a machine without Java.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { CHECKOUT, TARBALL, run, succeed } from '../support/commands.mjs';
import { SMALL_PROJECT, SMALL_PROJECT_FIXED, createProject } from '../support/projects.mjs';

/** A PATH with nothing on it but Node, npm and a shell. */
async function pathWithoutJava(t) {
  const bin = createProject(t);
  const { stdout } = await succeed(['sh', '-c', 'command -v node; command -v npm; command -v sh']);
  for (const program of stdout.trim().split('\n')) fs.symlinkSync(program, path.join(bin, path.basename(program)));
  return bin;
}

test('the installed tarball', async (t) => {
  const cwd = createProject(t, SMALL_PROJECT);
  const options = { cwd, env: { PATH: await pathWithoutJava(t), JAVA_HOME: '', NODE_DISABLE_COMPILE_CACHE: '' } };
  await succeed(['npm', 'install', '--prefer-offline', '--no-audit', TARBALL], options);
  const decant = path.join(cwd, 'node_modules/.bin/decant');
  const engine = path.join(cwd, 'node_modules/decant-imports/dist/teavm/engine.js');
  const cacheFolder = path.join(path.dirname(engine), '.cache');
  const cacheFile = () => path.join(cacheFolder, fs.readdirSync(cacheFolder)[0]);

  await t.test('ships no compile cache', () => assert.ok(!fs.existsSync(cacheFolder)));

  await t.test('fixes a project', async () => {
    await succeed([decant, 'fix'], options);
    assert.equal(fs.readFileSync(path.join(cwd, 'main.js'), 'utf8'), SMALL_PROJECT_FIXED);
  });

  await t.test('reuses its compile cache', async () => {
    const { ino } = fs.statSync(cacheFile());
    await succeed([decant, 'check'], options);
    assert.equal(fs.statSync(cacheFile()).ino, ino);
  });

  await t.test('rebuilds a damaged compile cache', async () => {
    const damagedSize = 1000;
    fs.truncateSync(cacheFile(), damagedSize);
    await succeed([decant, 'check'], options);
    assert.ok(fs.statSync(cacheFile()).size > damagedSize);
  });

  await t.test('never runs cached code of another engine of the same length', async () => {
    const { stdout } = await succeed([decant, '--version'], options);
    const other = stdout.trim().replaceAll(/\d/g, '9');
    fs.writeFileSync(engine, fs.readFileSync(engine, 'utf8').replaceAll(stdout.trim(), other));
    assert.equal((await succeed([decant, '--version'], options)).stdout, `${other}\n`);
  });

  await t.test('does without a compile cache that it cannot write', async () => {
    const usual = await run([decant, 'check'], options);
    fs.rmSync(cacheFolder, { recursive: true });
    fs.writeFileSync(cacheFolder, '');
    assert.deepEqual(await run([decant, 'check'], options), usual);
  });
});

// This installs the last commit, so it cannot run from an exported tree.
test('a Git URL builds and installs', { skip: !fs.existsSync(path.join(CHECKOUT, '.git')) }, async (t) => {
  const cwd = createProject(t, SMALL_PROJECT);
  const commit = (await succeed(['git', 'rev-parse', 'HEAD'], { cwd: CHECKOUT })).stdout.trim();
  await succeed(['npm', 'install', '--prefer-offline', '--no-audit', `git+${pathToFileURL(CHECKOUT)}#${commit}`], { cwd });
  await succeed([path.join(cwd, 'node_modules/.bin/decant'), 'fix'], { cwd });
  assert.equal(fs.readFileSync(path.join(cwd, 'main.js'), 'utf8'), SMALL_PROJECT_FIXED);
});
