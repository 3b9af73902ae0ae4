// Loads a library so that even its private state can be seen. It is bundled, with private fields lowered to WeakMaps,
// and each scope that a closure may keep is made to report its variables.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { parseSync, visitorKeys } from 'oxc-parser';

const HERE = path.dirname(fileURLToPath(import.meta.url));

/** The name under which this version is installed: its own, or an alias that ends in its major version. */
export function installedAs(name, version) {
  const manifests = (alias) => [HERE, path.dirname(HERE)].map((folder) => path.join(folder, 'node_modules', alias, 'package.json')).filter(fs.existsSync);
  return [name, `${name}-${parseInt(version)}`].find((alias) => manifests(alias).slice(0, 1).some((file) => JSON.parse(fs.readFileSync(file)).version === version));
}

/** Packages that NestJS loads only if they are installed. */
const OPTIONAL = ['cache-manager', 'class-transformer', 'class-validator'];

function bundle(specifiers, platform) {
  const lines = specifiers.map((specifier) => `try { modules['${specifier}'] = require('${specifier}'); } catch (error) { modules['${specifier}'] = error; }`);
  const { outputFiles } = buildSync({
    stdin: { contents: lines.join('\n'), resolveDir: HERE },
    absWorkingDir: HERE,
    bundle: true,
    write: false,
    format: 'cjs',
    target: 'es2021',
    logLevel: 'silent',
    // Development builds do all that production builds do, and more.
    define: { 'process.env.NODE_ENV': '"development"' },
    conditions: ['development', 'module'],
    external: OPTIONAL,
    platform,
  });
  return outputFiles[0].text;
}

function namesIn(node) {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return [node.id.name];
    case 'ObjectPattern':
    case 'ArrayPattern':
      return (node.properties ?? node.elements).flatMap(namesIn);
    case 'Property':
    case 'AssignmentPattern':
    case 'RestElement':
      return namesIn(node.value ?? node.left ?? node.argument);
    default:
      return [];
  }
}

function reportingScopes(code) {
  const insertions = [];
  const report = (names) => `reportScope({ ${[...new Set(names)].map((name) => `['${name}']: () => ${name}`)} })`;
  /** Gives whether there is a function in `node`. */
  const visit = (node, parameters = []) => {
    const isFunction = node.type.includes('Function');
    const own = isFunction ? node.params.flatMap(namesIn) : [];
    const children = visitorKeys[node.type].flatMap((key) => node[key] ?? []).filter(Boolean);
    const closes = children.filter((child) => visit(child, child === node.body ? own : [])).length > 0;
    if (closes && Array.isArray(node.body) && node.type !== 'ClassBody') {
      const names = [...parameters, ...node.body.flatMap(namesIn)];
      if (names.length) insertions.push([node.body.find(({ directive }) => !directive).start, `${report(names)};`]);
    } else if (closes && own.length && node.expression) {
      insertions.push([node.body.start, `(${report(own)}, `], [node.body.end, ')']);
    }
    return closes || isFunction;
  };
  visit(parseSync('bundle.js', code, { sourceType: 'script' }).program);
  const sorted = insertions.toSorted(([one], [other]) => one - other);
  return sorted.map(([at, text], index) => code.slice(sorted[index - 1]?.[0] ?? 0, at) + text).join('') + code.slice(sorted.at(-1)?.[0] ?? 0);
}

/**
 * Gives a function that loads the specifiers anew. It takes a function to which each scope is reported, as a map from
 * name to getter, and gives each specifier's exports or the error that it threw.
 */
export function compile(specifiers, platform) {
  const run = new Function('require', 'modules', 'reportScope', reportingScopes(bundle(specifiers, platform)));
  return (reportScope) => {
    const modules = {};
    run(createRequire(import.meta.url), modules, reportScope);
    return modules;
  };
}
