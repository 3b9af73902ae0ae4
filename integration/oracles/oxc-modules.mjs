// Prints the imports and exports that oxc-parser finds. Takes a file of paths; writes one line for
// each: the sorted entries between tabs, or "?" if oxc-parser does not accept the file.
import fs from 'node:fs';
import { parseSync } from 'oxc-parser';

const KEYWORDS = { Default: 'default', NamespaceObject: '*', All: '*' };
const nameOf = ({ kind, name }) => KEYWORDS[kind] ?? name;
const marked = (text, { isType }) => (isType ? `${text} type` : text);

function imports(module) {
  return module.staticImports.flatMap(({ moduleRequest: { value: from }, entries }) => [
    `import ${from}`,
    ...entries.map((entry) => marked(`import ${from} ${nameOf(entry.importName)} as ${entry.localName.value}`, entry)),
  ]);
}

function exports(module) {
  const stars = [];
  const named = new Map();
  for (const entry of module.staticExports.flatMap(({ entries }) => entries)) {
    const from = entry.moduleRequest?.value;
    if (entry.importName.kind === 'AllButDefault') {
      stars.push(marked(`export * from ${from}`, entry));
      continue;
    }
    // A name with several meanings, such as a type and a value, counts as the module's own.
    const name = nameOf(entry.exportName);
    const own = from === undefined || named.has(name);
    named.set(name, own ? `export ${name}` : marked(`export ${name} from ${from} ${nameOf(entry.importName)}`, entry));
  }
  return [...stars, ...named.values()];
}

function describe(path) {
  const text = fs.readFileSync(path, 'utf8');
  const { errors, module } = parseSync(path, text, /\.[cm]?js$/.test(path) ? { lang: 'jsx' } : {});
  if (errors.length > 0) return '?';
  const calls = module.dynamicImports.map(({ start }) => `import() at ${start}`);
  return [...new Set([...imports(module), ...exports(module), ...calls])].toSorted().join('\t');
}

const paths = fs.readFileSync(process.argv[2], 'utf8').split('\n').filter(Boolean);
process.stdout.write(paths.map((path) => `${describe(path)}\n`).join(''));
