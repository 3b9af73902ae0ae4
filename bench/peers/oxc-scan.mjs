// The native yardstick: oxc parses each file of ./src and resolves what it imports. It rewrites nothing.
import fs from 'node:fs';
import path from 'node:path';
import { parseSync } from 'oxc-parser';
import { ResolverFactory } from 'oxc-resolver';

const resolver = new ResolverFactory({
  extensions: ['.ts', '.tsx', '.js', '.jsx', '.mjs'],
  extensionAlias: { '.js': ['.ts', '.tsx', '.js'] },
  conditionNames: ['import', 'default'],
});

/** One for each import or re-export statement. */
function specifiersOf(file) {
  const { module } = parseSync(file, fs.readFileSync(file, 'utf8'));
  const reexports = module.staticExports.flatMap(({ entries }) => entries.slice(0, 1));
  return [...module.staticImports, ...reexports].flatMap(({ moduleRequest }) => moduleRequest?.value ?? []);
}

let found = 0;
for (const name of fs.readdirSync('src', { recursive: true })) {
  if (!/\.(mjs|[jt]sx?)$/.test(name) || name.endsWith('.d.ts')) continue;
  const file = path.resolve('src', name);
  const folder = path.dirname(file);
  found += specifiersOf(file).filter((specifier) => resolver.sync(folder, specifier).path).length;
}
console.log(`${found} specifiers resolved`);
