// The Java engine, compiled by TeaVM.
import path = require('node:path');
import { loadCached } from './compile-cache';
import type { Host } from './host';
import type { SessionBridge } from './session/bridge';
import type { Terminal } from './terminal';

/** The exports of dev.decant.node.Bridge. */
interface Bridge extends SessionBridge {
  run(host: Host, terminal: Terminal, args: string[]): number;
}

export const ENGINE_FILE = path.join(__dirname, 'teavm/engine.js');

const compiled = loadCached(ENGINE_FILE);

export const engine = compiled.exports as Bridge;
export const saveCompileCache = compiled.saveCache;
