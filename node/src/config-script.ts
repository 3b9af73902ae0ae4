// Runs decant.config.{js,mjs,cjs,ts}.
import type * as Jiti from 'jiti';

/** JSON.stringify would drop or empty these values without a word. */
function refuseLoss(key: string, value: unknown): unknown {
  if (typeof value === 'function' || value instanceof RegExp || value instanceof Promise || value instanceof Map || value instanceof Set) {
    throw new Error(`${key ? `"${key}"` : 'the configuration'} is a ${value.constructor.name}, but must be plain data`);
  }
  return value;
}

/** The script's default export as JSON text. */
export function evaluateConfig(path: string): string {
  // Loaded here because most projects have no script, and jiti is slow to load.
  const { createJiti } = require('jiti') as typeof Jiti;
  let exported: { __esModule?: boolean; default?: unknown } | undefined;
  try {
    exported = createJiti(path, { interopDefault: false, moduleCache: false, fsCache: false })(path);
  } catch (error) {
    throw new Error(error instanceof Error ? error.message : String(error), { cause: error });
  }
  const config = exported?.['__esModule'] || exported?.default ? exported.default : exported;
  if (config === undefined) throw new Error('it has no default export');
  return JSON.stringify(config, refuseLoss, 2);
}
