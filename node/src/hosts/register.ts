// node --import decant-imports/register
import Module = require('node:module');
import { pathToFileURL } from 'node:url';
import { rewriteCommonJs, synchronousHooks } from '../runners/node-hooks';
import { shareWithWorkers } from '../runners/notices';

interface Internals {
  registerHooks?(hooks: typeof synchronousHooks): unknown;
  prototype: { _compile(text: string, file: string, format?: string): unknown };
}

const node = Module as unknown as Internals;

shareWithWorkers();
// A rewrite moves lines, and a stack trace must not show it.
process.setSourceMapsEnabled(true);

if (node.registerHooks) node.registerHooks(synchronousHooks);
else Module.register(pathToFileURL(require.resolve('../runners/node-hooks')));

const compile = node.prototype['_compile'];
node.prototype['_compile'] = function (text, file, format) {
  return compile.call(this, rewriteCommonJs(file, text), file, format);
};
