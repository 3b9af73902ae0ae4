// What holds in every bundler, checked by running what it builds.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { describe, test } from 'node:test';
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { BUNDLERS, EDITS, LIBRARY, applyEdit, esbuildOptions, eventually, runOutput } from '../support/bundlers.mjs';
import { cleanUp } from '../support/cleanup.mjs';
import { createProject } from '../support/projects.mjs';

const require = createRequire(import.meta.url);

const sourcesOf = (root, { modules }) => [...new Set(modules)].filter((file) => file.startsWith(root)).map((file) => path.relative(root, file)).toSorted();

const PACKAGE = {
  'node_modules/kit/package.json': '{ "name": "kit", "sideEffects": false }',
  'node_modules/kit/index.js': "exports.store = require('./store').store;\nexports.other = require('./other').other;\n",
  'node_modules/kit/store.js': 'exports.store = {};\n',
  'node_modules/kit/other.js': 'exports.other = {};\n',
};

for (const [name, { build, watch }] of Object.entries(BUNDLERS)) {
  describe(name, () => {
    test('its entry point also works with require', async () => {
      assert.equal(require(`decant-imports/${name}`), (await import(`decant-imports/${name}`)).default);
      assert.equal(require(`decant-imports/${name}`).default, require(`decant-imports/${name}`));
    });

    test('loads only what is used and what has an effect', async (t) => {
      const root = createProject(t, { ...LIBRARY, 'src/lib/c.js': "globalThis.effect = 'ran';\nexport const c = 'c';\n" });
      assert.ok(sourcesOf(root, await build(root, { decant: null })).includes('src/lib/b.js'));

      assert.deepEqual(sourcesOf(root, await build(root)), ['src/lib/a/index.js', 'src/lib/c.js', 'src/main.js']);
      assert.equal(await runOutput(root), 'a ran');
    });

    test("follows the host's aliases, also to an effect", async (t) => {
      const root = createProject(t, {
        ...LIBRARY,
        'src/main.js': LIBRARY['src/main.js'].replace('./lib', 'app/lib'),
        'src/lib/c.js': "import { set } from 'tools/set';\nexport const c = set;\n",
        'tools/set.js': "globalThis.effect = 'ran';\nexport const set = true;\n",
      });
      const sources = sourcesOf(root, await build(root, { alias: { app: path.join(root, 'src'), tools: path.join(root, 'tools') } }));

      assert.deepEqual(sources, ['src/lib/a/index.js', 'src/main.js', 'tools/set.js']);
      assert.equal(await runOutput(root), 'a ran');
    });

    test('bundles no second copy of an external package', async (t) => {
      const main = "import { store } from 'kit';\nconsole.log(store === eval('require')('kit').store);\n";
      const root = createProject(t, { 'package.json': '{}', 'src/main.js': main, ...PACKAGE });
      await build(root, { external: ['kit'] });
      assert.equal(await runOutput(root), 'true');
    });

    test('does not judge by their text the modules that another plugin changes', async (t) => {
      const root = createProject(t, LIBRARY);
      await build(root, { replace: [['lib/index.js', "{ a } from './a'", "{ c as a } from './c'"]] });
      assert.equal(await runOutput(root), 'c undefined');

      const summary = await build(root, { replace: [['lib/b.js', 'export', "globalThis.effect = 'added'; export"]] });
      assert.equal(await runOutput(root), 'a added');
      assert.deepEqual(sourcesOf(root, summary), ['src/lib/a/index.js', 'src/lib/b.js', 'src/main.js']);
    });

    test('maps to the original line and column', async (t) => {
      const main = "import { a,\n  c } from './lib'; console.log(a);\nconsole.log(c); console.warn(a + c);\n";
      const root = createProject(t, { ...LIBRARY, 'src/main.js': main });
      await build(root, { sourcemap: true });

      const lines = fs.readFileSync(path.join(root, 'out/main.cjs'), 'utf8').split('\n');
      const map = new TraceMap(fs.readFileSync(path.join(root, 'out/main.cjs.map'), 'utf8'));
      const originOf = (code) => {
        const line = lines.findIndex((text) => text.includes(code));
        const found = originalPositionFor(map, { line: line + 1, column: lines[line].indexOf(code) });
        return [path.basename(found.source), found.line, found.column];
      };
      assert.deepEqual(originOf('console.log'), ['main.js', 2, 20]);
      assert.deepEqual(originOf('console.warn'), ['main.js', 3, 16]);
      assert.ok(map.sourcesContent.includes(main));
    });

    test('passes on a file that it cannot parse, with one warning', async (t) => {
      const tooDeep = `${'('.repeat(450)}a${')'.repeat(450)}`;
      const root = createProject(t, { ...LIBRARY, 'src/main.js': `import { a } from './lib';\nconsole.log(${tooDeep});\n` });
      const { warnings } = await build(root);

      assert.equal(await runOutput(root), 'a');
      const ours = warnings.filter((text) => text.includes('Decant'));
      assert.equal(ours.length, 1);
      assert.match(ours[0], /main\.js:2:\d+: warning: Decant leaves this file as it is/);
    });

    test('applies rules, and refuses a wrong option', async (t) => {
      const root = createProject(t, { ...LIBRARY, 'src/main.js': "import { b } from 'old';\nconsole.log(b);\n" });
      const sources = sourcesOf(root, await build(root, { decant: { rules: [{ replace: 'old', with: './src/lib' }] } }));
      assert.equal(await runOutput(root), 'b');
      assert.deepEqual(sources, ['src/lib/b.js', 'src/main.js']);

      await assert.rejects(build(root, { decant: { sideEfects: 'none' } }), /unknown setting "sideEfects"[^]*sideEffects/);
    });

    test('is never stale in watch mode', async (t) => {
      const root = createProject(t, LIBRARY);
      cleanUp(t, await watch(root, {}));
      assert.equal(await eventually(() => runOutput(root), 'a undefined'), 'a undefined');
      for (const edit of EDITS) {
        applyEdit(root, edit);
        // Rolldown cannot watch for a file that is not there, and finds it at its next build.
        if (name === 'rolldown' && edit.file === 'src/lib.js') fs.appendFileSync(path.join(root, 'src/lib/b.js'), '\n');
        assert.equal(await eventually(() => runOutput(root), edit.prints), edit.prints, edit.what);
      }
    });
  });
}

test('esbuild builds on the output of a transpiler that comes later in the list', async (t) => {
  const root = createProject(t, { ...LIBRARY, 'src/main.js': "import { a } from './lib';\nconsole.log(a, MARK);\n" });
  const load = ({ path: file }) => ({ contents: fs.readFileSync(file, 'utf8').replace('MARK', "'compiled'") });
  const options = await esbuildOptions(root, {});
  options.plugins.push({ name: 'babel', setup: (build) => build.onLoad({ filter: /\.js$/ }, load) });

  const { metafile } = await require('esbuild').build(options);
  assert.deepEqual(Object.keys(metafile.inputs).toSorted(), ['src/lib/a/index.js', 'src/main.js']);
  assert.equal(await runOutput(root), 'a compiled');
});
