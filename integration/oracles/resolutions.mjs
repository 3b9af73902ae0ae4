// Prints how reference tools resolve every import of the packages in ./node_modules: oxc-resolver
// for code, and tsc for declaration files. Files of one folder and kind share a line, which is
//
//   MODE <tab> importer <tab> specifier <tab> file, node:name or -
import fs from 'node:fs';
import path from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import ts from 'typescript';

const SCRIPT = /\.[cm]?[jt]sx?$/;
const DECLARATION = /\.d\.[cm]?ts$/;
// These also match in comments and strings, which only gives more to compare.
const REQUIRE = /\brequire\(\s*['"]([^'"\s\\]+)['"]\s*\)/g;
const IMPORT = /\b(?:from|import)\s*\(?\s*['"]([^'"\s\\]+)['"]/g;

const common = {
  builtinModules: true,
  extensions: ['.js', '.jsx', '.ts', '.tsx', '.json', '.node'],
  extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.mjs': ['.mjs', '.mts'] },
  mainFields: ['main'],
  nodePath: false,
};
const forImport = new ResolverFactory({ ...common, conditionNames: ['node', 'import'] });
const forRequire = forImport.cloneWithOptions({ ...common, conditionNames: ['node', 'require'] });
const tsOptions = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
const tsCache = ts.createModuleResolutionCache(process.cwd(), (name) => name, tsOptions);

function* scripts(folder) {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) yield* scripts(file);
    else if (entry.isFile() && SCRIPT.test(entry.name)) yield file;
  }
}

function resolveCode(resolver, file, specifier) {
  // oxc-resolver needs the slash to take `..` for a folder, as Node does.
  const result = resolver.sync(path.dirname(file), specifier.replace(/^\.\.?$/, '$&/'));
  return result.builtin?.resolved ?? result.path;
}

function resolveTypes(file, specifier) {
  const format = ts.getImpliedNodeFormatForFile(file, tsCache.getPackageJsonInfoCache(), ts.sys, {
    moduleResolution: ts.ModuleResolutionKind.NodeNext,
  });
  const found = ts.resolveModuleName(specifier, file, tsOptions, ts.sys, tsCache, undefined, format);
  const resolved = found.resolvedModule?.resolvedFileName;
  return /\.[cm]?tsx?$/.test(resolved) ? resolved : undefined;
}

const lines = new Map();

function record(mode, file, specifier, resolve) {
  const key = [mode, path.dirname(file), path.extname(file), specifier].join('\t');
  if (lines.has(key)) return;
  const [importer, result] = [file, resolve() ?? '-'].map((text) => text.replaceAll(path.sep, '/'));
  lines.set(key, [mode, importer, specifier, result].join('\t'));
}

for (const file of scripts(fs.realpathSync('node_modules'))) {
  const text = fs.readFileSync(file, 'utf8');
  for (const [, specifier] of text.matchAll(IMPORT)) {
    if (DECLARATION.test(file)) record('TYPES', file, specifier, () => resolveTypes(file, specifier));
    else record('IMPORT', file, specifier, () => resolveCode(forImport, file, specifier));
  }
  for (const [, specifier] of text.matchAll(REQUIRE)) {
    record('REQUIRE', file, specifier, () => resolveCode(forRequire, file, specifier));
  }
}
console.log([...lines.values()].join('\n'));
