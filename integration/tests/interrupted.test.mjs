// However `fix` is stopped, each file is wholly old or wholly new, and a second run finishes the job.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { BUILDS, run, succeed } from '../support/commands.mjs';
import { asText, createProject, readTree } from '../support/projects.mjs';

const MODULES = 1000;

/** Each module imports through the barrel, and main.js prints what they all give. */
function projectThrough(specifier, padding = '') {
  const names = Array.from({ length: MODULES }, (_, index) => `m${index}`);
  const moduleOf = (index) => `import { a } from '../lib/${specifier}';\nexport default a + ${index};\n${index === MODULES / 2 ? padding : ''}`;
  return {
    'package.json': '{ "type": "module" }\n',
    'lib/index.js': "export * from './a.js';\nexport * from './b.js';\n",
    'lib/a.js': 'export const a = 1;\n',
    'lib/b.js': 'export const b = 2;\n',
    'main.js': `${names.map((name) => `import ${name} from './src/${name}.js';\n`).join('')}console.log(${names.join(' + ')});\n`,
    ...Object.fromEntries(names.map((name, index) => [`src/${name}.js`, moduleOf(index)])),
  };
}

/** A project whose `fix` was killed at its first write. On a busy machine the kill can come too late, hence the tries. */
async function killedWhileWriting(t, [program, ...args], before, after) {
  for (let tries = 0; tries < 10; tries++) {
    const cwd = createProject(t, before);
    const child = spawn(program, [...args, 'fix'], { cwd, stdio: 'ignore' });
    const watcher = fs.watch(path.join(cwd, 'src'), (_, name) => name.endsWith('.js') && child.kill('SIGKILL'));
    const [, signal] = await once(child, 'exit');
    watcher.close();
    const now = asText(readTree(cwd));
    if (Object.keys(after).every((name) => now[name] === after[name])) continue;
    assert.equal(signal, 'SIGKILL');
    return cwd;
  }
  assert.fail('fix always finished before it was killed');
}

async function assertStoppedMidway(cwd, before, after) {
  const now = asText(readTree(cwd));
  const changing = Object.keys(before).filter((name) => before[name] !== after[name]);
  const old = changing.filter((name) => now[name] === before[name]);
  const fresh = changing.filter((name) => now[name] === after[name]);
  assert.equal(old.length + fresh.length, changing.length, 'a file is neither old nor new');
  assert.ok(old.length > 0 && fresh.length > 0, `${old.length} files are old and ${fresh.length} new`);
  const { stdout } = await succeed([process.execPath, 'main.js'], { cwd });
  assert.equal(Number(stdout), (MODULES * (MODULES + 1)) / 2);
}

for (const [build, decant] of Object.entries(BUILDS)) {
  describe(`the ${build} build`, () => {
    test('survives being killed while it writes', async (t) => {
      const [before, after] = [projectThrough('index.js'), projectThrough('a.js')];
      const cwd = await killedWhileWriting(t, decant, before, after);
      await assertStoppedMidway(cwd, before, after);

      // Whether the kill left one of these is a matter of chance.
      fs.writeFileSync(path.join(cwd, 'src/.decant-5eed.tmp'), 'import { a } fr');
      await succeed([...decant, 'fix'], { cwd });
      assert.deepEqual(asText(readTree(cwd)), after);
    });

    test('survives a write that the system cuts short', async (t) => {
      const padding = `// ${'-'.repeat(4 << 20)}\n`;
      const [before, after] = [projectThrough('index.js', padding), projectThrough('a.js', padding)];
      const cwd = createProject(t, before);
      const { status, stderr } = await run(['sh', '-c', 'trap "" XFSZ; ulimit -f 2048; exec "$@" fix', 'sh', ...decant], { cwd });
      assert.equal(status, 1);
      assert.match(stderr, /m500\.js.*cannot write the file: file too large/);
      assert.deepEqual(Object.keys(readTree(cwd)).toSorted(), Object.keys(before).toSorted());
      await assertStoppedMidway(cwd, before, after);

      await succeed([...decant, 'fix'], { cwd });
      assert.deepEqual(asText(readTree(cwd)), after);
    });
  });
}
