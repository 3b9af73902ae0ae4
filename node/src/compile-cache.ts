// Loads the compiled engine with V8's code cache. Node's own compile cache needs Node 22.
import fs = require('node:fs');
import path = require('node:path');
import vm = require('node:vm');
import { files } from './files';

/** One function expression of `exports`, in ASCII; see scripts/tune-engine.mjs. */
export const ENGINE_FILE = path.join(__dirname, 'teavm/engine.js');

export interface CachedModule {
  exports: unknown;
  /** Stores the code compiled so far, unless it came from the cache. Best called after real work. */
  saveCache(): void;
}

let cacheName = 'library';

/** V8 refuses a cache that was made under other flags, so a process that sets any needs its own. */
export function useOwnCache(name: string): void {
  cacheName = name;
}

// V8 tells one source from another only by its length, so a cache file starts with this stamp. No
// write or reinstallation can leave the time of the last change as it was.
function stampOf(file: string): Buffer {
  const { size, mtimeMs, ctimeMs } = fs.statSync(file);
  return Buffer.from(`${size} ${mtimeMs} ${ctimeMs}`.padEnd(64));
}

function readCache(cacheFile: string, stamp: Buffer): Buffer | undefined {
  try {
    const content = fs.readFileSync(cacheFile);
    return stamp.equals(content.subarray(0, stamp.length)) ? content.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

/** The cache lies beside the file, so only someone who could change the code can change it. */
export function loadCached(file: string): CachedModule {
  const enabled = !process.env['NODE_DISABLE_COMPILE_CACHE'];
  const cacheFile = path.join(path.dirname(file), '.cache', `${cacheName}-${process.versions.v8}-${process.arch}`);
  const stamp = stampOf(file);
  const cachedData = enabled ? readCache(cacheFile, stamp) : undefined;
  const script = new vm.Script(fs.readFileSync(file, 'latin1'), { filename: file, cachedData });
  const loaded = {};
  script.runInThisContext()(loaded);

  function saveCache(): void {
    if (!enabled || (cachedData && !script.cachedDataRejected)) return;
    try {
      fs.accessSync(path.dirname(file), fs.constants.W_OK);
      files.write(cacheFile, Buffer.concat([stamp, script.createCachedData()]));
    } catch {
      // A read-only installation only starts a little more slowly.
    }
  }

  return { exports: loaded, saveCache };
}
