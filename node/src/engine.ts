// The Java engine, compiled by TeaVM.
import { ENGINE_FILE, loadCached } from './compile-cache';
import type { Host } from './host';
import type { SessionBridge } from './session/bridge';
import type { Terminal } from './terminal';

/** The exports of dev.decant.node.Bridge. */
interface Bridge extends SessionBridge {
  run(host: Host, terminal: Terminal, args: string[]): number;
}

const compiled = loadCached(ENGINE_FILE);

export const engine = compiled.exports as Bridge;
export const saveCompileCache = compiled.saveCache;
