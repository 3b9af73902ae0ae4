// The Java engine, compiled by TeaVM.
import path = require('node:path');
import { loadCached } from './compile-cache';
import type { Host } from './host';
import type { Terminal } from './terminal';

/** The exports of dev.decant.node.Bridge. */
interface Bridge {
  run(host: Host, terminal: Terminal, args: string[]): number;
}

const compiled = loadCached(path.join(__dirname, 'teavm/engine.js'));

export const engine = compiled.exports as Bridge;
export const saveCompileCache = compiled.saveCache;
