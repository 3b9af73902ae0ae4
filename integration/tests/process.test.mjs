// What each build's own host must get right: files, streams and the locale.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { BUILDS, CHECKOUT, run, succeed } from '../support/commands.mjs';
import { SMALL_PROJECT, SMALL_PROJECT_FIXED, createProject, readTree } from '../support/projects.mjs';

const IS_ROOT = process.getuid?.() === 0;
/** Takes away root's right to write any file. */
const AS_ORDINARY_USER = IS_ROOT ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override'] : [];

const { version } = JSON.parse(fs.readFileSync(path.join(CHECKOUT, 'package.json'), 'utf8'));

/** Larger than a pipe's buffer, and than the one that the Node host reads into. */
const PADDING = `// ${'é'.repeat(70)}\n`.repeat(8000);
const LARGE_PROJECT = { ...SMALL_PROJECT, 'main.js': SMALL_PROJECT['main.js'] + PADDING };

for (const [build, decant] of Object.entries(BUILDS)) {
  /** Runs a shell line in which "$@" is the command. */
  const shell = (line, cwd) => run(['sh', '-c', line, 'sh', ...decant], { cwd });

  describe(`the ${build} build`, () => {
    test('has the version of the package', async () => {
      assert.deepEqual(await run([...decant, '--version']), { status: 0, stdout: `${version}\n`, stderr: '' });
    });

    test('ends the imports of an MDX file at a blank line', async (t) => {
      const cwd = createProject(t, {
        'ui/index.js': "export * from './a.js';\nexport * from './b.js';\n",
        'ui/a.js': 'export const a = 1;\n',
        'ui/b.js': 'export const b = 2;\n',
        'guide.mdx': "import { a } from './ui/index.js';\n\n# Guide\n\n{a}\n",
      });
      await succeed([...decant, 'fix'], { cwd });
      assert.equal(readTree(cwd)['guide.mdx'].toString(), "import { a } from './ui/a.js';\n\n# Guide\n\n{a}\n");
    });

    test('keeps the mode of a file that it rewrites, and leaves no other behind', async (t) => {
      const cwd = createProject(t, SMALL_PROJECT);
      const main = path.join(cwd, 'main.js');
      fs.chmodSync(main, 0o775);
      await succeed([...decant, 'fix'], { cwd });
      assert.equal(fs.readFileSync(main, 'utf8'), SMALL_PROJECT_FIXED);
      assert.equal(fs.statSync(main).mode & 0o777, 0o775);
      assert.deepEqual(Object.keys(readTree(cwd)).toSorted(), Object.keys(SMALL_PROJECT).toSorted());
    });

    test('refuses a read-only file', async (t) => {
      const cwd = createProject(t, SMALL_PROJECT);
      fs.chmodSync(path.join(cwd, 'main.js'), 0o444);
      const { status, stderr } = await run([...AS_ORDINARY_USER, ...decant, 'fix'], { cwd });
      assert.equal(status, 1);
      assert.match(stderr, /main\.js.*it is read-only/);
      assert.equal(fs.readFileSync(path.join(cwd, 'main.js'), 'utf8'), SMALL_PROJECT['main.js']);
    });

    test('lets root write a read-only file, which stays read-only', { skip: !IS_ROOT }, async (t) => {
      const cwd = createProject(t, SMALL_PROJECT);
      const main = path.join(cwd, 'main.js');
      fs.chmodSync(main, 0o444);
      await succeed([...decant, 'fix'], { cwd });
      assert.equal(fs.readFileSync(main, 'utf8'), SMALL_PROJECT_FIXED);
      assert.equal(fs.statSync(main).mode & 0o777, 0o444);
    });

    test('keeps a byte-order mark and bytes that are not UTF-8', async (t) => {
      const saved = (text) => Buffer.from(`\xEF\xBB\xBF${text}// caf\xE9\n`, 'latin1');
      const cwd = createProject(t, { ...SMALL_PROJECT, 'main.js': saved(SMALL_PROJECT['main.js']) });
      await succeed([...decant, 'fix'], { cwd });
      assert.deepEqual(fs.readFileSync(path.join(cwd, 'main.js')), saved(SMALL_PROJECT_FIXED));
    });

    test('refuses an oversized file, passes over a named pipe, and fixes the rest', async (t) => {
      const cwd = createProject(t, { ...SMALL_PROJECT, 'huge.js': '' });
      fs.truncateSync(path.join(cwd, 'huge.js'), 2 ** 32);
      await succeed(['mkfifo', 'pipe.js'], { cwd });
      const { status, stderr } = await run([...decant, 'fix'], { cwd });
      assert.equal(status, 1);
      assert.match(stderr, /huge\.js.*larger than 64 MB/);
      assert.equal(fs.readFileSync(path.join(cwd, 'main.js'), 'utf8'), SMALL_PROJECT_FIXED);
    });

    test('writes all of its output to a slow reader', async (t) => {
      const { stdout } = await shell('"$@" transform main.js | { sleep 1; cat; }', createProject(t, LARGE_PROJECT));
      assert.ok(stdout === SMALL_PROJECT_FIXED + PADDING);
    });

    test('says nothing when its reader leaves', async (t) => {
      const { stdout, stderr } = await shell('{ "$@" transform main.js; echo $? >&2; } | head -c 6', createProject(t, LARGE_PROJECT));
      assert.deepEqual({ stdout, stderr }, { stdout: 'import', stderr: '0\n' });
    });

    test('fails when its output cannot be stored', { skip: !fs.existsSync('/dev/full') }, async () => {
      const { status, stderr } = await shell('"$@" --help >/dev/full');
      assert.deepEqual({ status, stderr }, { status: 1, stderr: 'decant: cannot write the output: no space left on device\n' });
    });
  });
}

const bareJar = ['java', '-jar', path.join(CHECKOUT, 'cli/target/unchecked/decant.jar')];

for (const [build, decant] of Object.entries({ ...BUILDS, 'bare jar': bareJar })) {
  test(`the ${build} build handles names that are not ASCII under the POSIX locale`, async (t) => {
    const root = createProject(t, {
      'été 1/漢字/main.js': "import { a } from './index.js';\n",
      'été 1/漢字/index.js': "export * from './größe 🙂.js';\n",
      'été 1/漢字/größe 🙂.js': 'export const a = 1;\n',
    });
    const cwd = path.join(root, 'été 1');
    await succeed([...decant, 'fix', '漢字'], { cwd, env: { LC_ALL: 'POSIX' } });
    assert.equal(fs.readFileSync(path.join(cwd, '漢字/main.js'), 'utf8'), "import { a } from './größe 🙂.js';\n");
  });
}
