// Loads a large CommonJS file with V8's code cache. Node's own compile cache needs Node 22.
import fs = require('node:fs');
import path = require('node:path');
import vm = require('node:vm');
import { files } from './files';

export const ENGINE_FILE = path.join(__dirname, 'teavm/engine.js');

export interface CachedModule {
  exports: unknown;
  /** Stores the code compiled so far, unless it came from the cache. Best called after real work. */
  saveCache(): void;
}

// V8 tells one source from another only by its length, so a cache file starts with the very source
// that it was made from. Comparing that is quicker than loading a hash function.
function readCache(cacheFile: string, source: Buffer): Buffer | undefined {
  try {
    const content = fs.readFileSync(cacheFile);
    return source.equals(content.subarray(0, source.length)) ? content.subarray(source.length) : undefined;
  } catch {
    return undefined;
  }
}

/** The cache lies beside the file, so only someone who could change the code can change it. */
export function loadCached(file: string): CachedModule {
  const enabled = !process.env['NODE_DISABLE_COMPILE_CACHE'];
  const cacheFile = path.join(path.dirname(file), '.cache', `${path.basename(file)}-${process.versions.v8}-${process.arch}`);
  const source = fs.readFileSync(file);
  const cachedData = enabled ? readCache(cacheFile, source) : undefined;
  const script = new vm.Script(`(function (exports) {${source.toString()}\n})`, { filename: file, cachedData });
  const loaded = {};
  script.runInThisContext()(loaded);

  function saveCache(): void {
    if (!enabled || (cachedData && !script.cachedDataRejected)) return;
    try {
      fs.accessSync(path.dirname(file), fs.constants.W_OK);
      files.write(cacheFile, Buffer.concat([source, script.createCachedData()]));
    } catch {
      // A read-only installation only starts a little more slowly.
    }
  }

  return { exports: loaded, saveCache };
}
