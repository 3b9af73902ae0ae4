// Files as people save them give the clean file's result, or a message that names the cause.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { BUILDS, run, succeed } from '../support/commands.mjs';
import { SMALL_PROJECT, asText, createProject, readTree } from '../support/projects.mjs';

const utf16 = (text) => Buffer.from(text, 'utf16le');

const WAYS_TO_SAVE = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'UTF-16LE': (text) => utf16(text),
  'UTF-16LE with a mark and CRLF': (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'UTF-16BE with a mark': (text) => utf16(`\uFEFF${text}`).swap16(),
};

/** An app whose import is rewritten only if its manifest, tsconfig, barrel and module were all read. */
const appWith = (imports) => ({
  'package.json': '{\n  "sideEffects": false\n}\n',
  'tsconfig.json': '// café\n{\n  "compilerOptions": { /* aliases */ "paths": { "@/*": ["./my src/*",], }, },\n}\n',
  'main.ts': `// café\n${imports}\nconsole.log(a, b); // déjà\n`,
  'my src/lib/index.ts': "// café\nexport * from './a';\nexport * from './b';\nexport * from './noisy';\n",
  'my src/lib/a.ts': 'export const a = 1;\n',
  'my src/lib/b.ts': 'export const b = 2;\n',
  'my src/lib/noisy.ts': 'export const c = register();\n',
});
const BEFORE = appWith("import { a, b } from '@/lib';");
const AFTER = appWith("import { a } from '@/lib/a';\nimport { b } from '@/lib/b';");

const savedInEveryWay = (files) =>
  Object.fromEntries(Object.entries(WAYS_TO_SAVE).flatMap(([way, save]) => Object.entries(files).map(([name, text]) => [`${way}/${name}`, save(text)])));

for (const [build, decant] of Object.entries(BUILDS)) {
  describe(`the ${build} build`, () => {
    test('reads every kind of file however it was saved, and keeps the bytes that it does not edit', async (t) => {
      const cwd = createProject(t, savedInEveryWay(BEFORE));
      const { stderr } = await succeed([...decant, 'fix'], { cwd });
      assert.equal(stderr, '');
      assert.deepEqual(asText(readTree(cwd)), asText(savedInEveryWay(AFTER)));
    });

    test('obeys a configuration and a .gitignore that Windows PowerShell wrote', async (t) => {
      const save = WAYS_TO_SAVE['UTF-16LE with a mark and CRLF'];
      const cwd = createProject(t, {
        ...SMALL_PROJECT,
        'decant.config.json': save('// café\n{ "exclude": ["généré à part/**",], }\n'),
        '.gitignore': save('built.js\n'),
        'généré à part/main.js': SMALL_PROJECT['main.js'].replace('./', '../'),
        'built.js': SMALL_PROJECT['main.js'],
      });
      const { stdout } = await succeed([...decant, 'fix', '--format', 'json'], { cwd });
      assert.deepEqual(JSON.parse(stdout).changes.map(({ file }) => file), ['main.js']);
    });

    test('refuses a setting in a legacy code page, which would match no path', async (t) => {
      const cwd = createProject(t, { ...SMALL_PROJECT, 'decant.config.json': WAYS_TO_SAVE['Latin-1']('{ "exclude": ["généré"] }') });
      const { status, stderr } = await run([...decant, 'fix'], { cwd });
      assert.equal(status, 2);
      assert.match(stderr, /decant\.config\.json:1:15.*has a byte that is not UTF-8/);
    });

    test('suggests the right letter case for a path on the command line', { skip: process.platform !== 'linux' }, async (t) => {
      const cwd = createProject(t, SMALL_PROJECT);
      const { status, stderr } = await run([...decant, 'fix', 'LIB/a.js'], { cwd });
      assert.equal(status, 2);
      assert.match(stderr, /no such file or folder[^]*did you mean "lib" for "LIB"/);
    });

    test('leaves an import in the wrong letter case, and names the cause', async (t) => {
      const main = SMALL_PROJECT['main.js'].replace('lib', 'Lib');
      const cwd = createProject(t, { ...SMALL_PROJECT, 'main.js': main });
      const { stderr } = await succeed([...decant, 'fix'], { cwd });
      assert.match(stderr, /main\.js:1:.*letter case differs from that of "lib"/);
      assert.equal(fs.readFileSync(path.join(cwd, 'main.js'), 'utf8'), main);
    });
  });
}
