// Jest's transformer and resolver for generated suites.
const fs = require('node:fs');
const path = require('node:path');
const { transformSync } = require('@swc/core');

const OPTIONS = { swcrc: false, module: { type: 'commonjs' }, jsc: { target: 'es2022', transform: { hidden: { jest: true } } } };

/** Exports are configurable, as Babel's own are, so that a test can spy on them. */
exports.process = (text) => ({ code: transformSync(text, OPTIONS).code.replaceAll('enumerable: true,', 'enumerable: true, configurable: true,') });

/** Applies the `moduleNameMapper` of the suite's own package.json. */
exports.sync = (specifier, options) => {
  const manifest = path.join(options.basedir, 'package.json');
  const mapper = specifier.startsWith('./') && fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest)).jest?.moduleNameMapper;
  const [, target] = Object.entries(mapper || {}).find(([pattern]) => new RegExp(pattern).test(specifier)) ?? [];
  return target ? target.replace('<rootDir>', options.basedir) : options.defaultResolver(specifier, options);
};
