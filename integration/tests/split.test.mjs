import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import ts from 'typescript';
import webpack from 'webpack';
import { generate } from '../split/generate.mjs';
import { BUILDS, INTEGRATION, succeed } from '../support/commands.mjs';
import { asText, createProject, link, readTree } from '../support/projects.mjs';

const MODULES = path.join(INTEGRATION, 'node_modules');

const TWO_PAGES = {
  'package.json': '{ "type": "module" }\n',
  'src/main.js': `globalThis.pages = [
  () => import(/* webpackChunkName: "cart" */ './cart.js'),
  () => import(/* webpackChunkName: "blog" */ './blog.js'),
];\n`,
  'src/cart.js': "import { price, tax } from './format.js';\nexport default (n) => price(n) + tax(n);\n",
  'src/blog.js': "import { date } from './format.js';\nexport default (d) => date(d);\n",
  'src/format.js': `const months = (d) => d + 'IN_MONTHS';
export function price(n) { return n + 'IN_PRICE'; }
export function tax(n) { return n + 'IN_TAX'; }
export function date(d) { return months(d) + 'IN_DATE'; }\n`,
};

/** The functions in each chunk of a production build. */
async function chunks(root) {
  const output = { path: path.join(root, 'dist'), filename: '[name].js', clean: true };
  const stats = await promisify(webpack)({ mode: 'production', context: root, entry: './src/main.js', output });
  assert.ok(!stats.hasErrors(), stats.toString());
  const files = Object.entries(asText(readTree(output.path)));
  return Object.fromEntries(files.map(([name, code]) => [name, [...new Set(code.match(/IN_[A-Z]+/g))].toSorted()]));
}

test('after split and fix, webpack puts each function only in the chunk that uses it', async (t) => {
  const cwd = createProject(t, TWO_PAGES);
  const all = ['IN_DATE', 'IN_MONTHS', 'IN_PRICE', 'IN_TAX'];
  assert.deepEqual(await chunks(cwd), { 'main.js': [], 'cart.js': all, 'blog.js': all });

  await succeed([...BUILDS.npm, 'split', 'src/format.js'], { cwd });
  await succeed([...BUILDS.npm, 'fix', 'src'], { cwd });
  assert.deepEqual(await chunks(cwd), {
    'main.js': [],
    'cart.js': ['IN_PRICE', 'IN_TAX'],
    'blog.js': ['IN_DATE', 'IN_MONTHS'],
  });
});

test("git applies one build's dry run, and gets what the other build writes", async (t) => {
  const files = { ...TWO_PAGES, 'src/format.js': `\uFEFF${TWO_PAGES['src/format.js'].replaceAll('\n', '\r\n')}` };
  const [patched, written] = [createProject(t, files), createProject(t, files)];
  const { stdout } = await succeed([...BUILDS.jar, 'split', '--dry-run', 'src/format.js'], { cwd: patched });
  await succeed(['git', 'apply', path.join(createProject(t, { patch: stdout }), 'patch')], { cwd: patched });
  await succeed([...BUILDS.npm, 'split', 'src/format.js'], { cwd: written });
  assert.ok(fs.existsSync(path.join(written, 'src/format/tax.js')));
  assert.deepEqual(asText(readTree(patched)), asText(readTree(written)));
});

test('generated programs print the same after split, and after fix', async (t) => {
  for (let seed = 1; seed <= 5; seed++) {
    const cwd = createProject(t, generate(seed));
    const print = async () => (await succeed([process.execPath, 'main.js'], { cwd })).stdout;
    const before = await print();
    for (const command of [['split', 'lib.js'], ['fix']]) {
      await succeed([...BUILDS.npm, ...command], { cwd });
      assert.equal(await print(), before, `seed ${seed}, after ${command[0]}`);
    }
  }
});

/** The type of each export of these files, and the errors in all that lies beside or below them. */
function typesOf(root, files) {
  const program = ts.createProgram(files.map((file) => path.join(root, file)), {
    target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.React, allowJs: true, isolatedModules: true, noUnusedLocals: true, esModuleInterop: true, types: [],
  });
  const checker = program.getTypeChecker();
  const exports = {};
  for (const file of files) {
    for (const alias of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path.join(root, file))))) {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const type = symbol.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
      exports[`${file} ${alias.name}`] = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias);
    }
  }
  const stems = files.map((file) => path.join(root, file).replace(/\.\w+$/, ''));
  const own = program.getSourceFiles().filter(({ fileName }) => stems.some((stem) => fileName.startsWith(stem)));
  return { exports, errors: own.flatMap((file) => program.getSemanticDiagnostics(file).map(({ code }) => code)).toSorted() };
}

const REAL_FILES = {
  'ra-core': ['form/validation/validate.ts', 'util/hooks.ts', 'util/getSafeUrl.ts', 'i18n/TranslationUtils.ts'],
  three: ['math/MathUtils.js', 'utils.js', 'animation/AnimationUtils.js', 'extras/DataUtils.js', 'extras/TextureUtils.js'],
};

for (const [name, files] of Object.entries(REAL_FILES)) {
  test(`the utilities of ${name} keep their exports and types`, async (t) => {
    const cwd = createProject(t, { 'package.json': '{ "type": "module" }\n' });
    const source = path.join(cwd, 'src');
    fs.cpSync(path.join(MODULES, name, 'src'), source, { recursive: true });
    link(path.join(cwd, 'node_modules'), MODULES);
    const before = typesOf(source, files);

    for (const file of files) {
      const { stdout } = await succeed([...BUILDS.jar, 'split', file], { cwd: source });
      assert.match(stdout, /^Moved code/, file);
    }
    assert.deepEqual(typesOf(source, files), before);
  });
}
