// Runs decant.config.{js,mjs,cjs,ts}, and turns a configuration into the JSON that the engine reads.
import type * as Jiti from 'jiti';

export type UserFunction = (...args: unknown[]) => unknown;

/** What stands for a function in the JSON. */
export interface FunctionMarker {
  /** Its source text, so that a cache keyed by the JSON notices a change. */
  $function: string;
  /** The script whose default export holds it, if another process could load it from there. */
  file?: string;
  /** The keys that lead to it in that export; for a function that has no file, a serial number. */
  keys: string[];
}

const functions = new Map<string, UserFunction>();
const serials = new WeakMap<object, string>();

const idOf = ({ file, keys }: FunctionMarker): string => JSON.stringify([file, keys]);

function markerOf(value: UserFunction, file: string | undefined, keys: string[]): FunctionMarker {
  if (!serials.has(value)) serials.set(value, String(functions.size));
  const marker = { $function: String(value), file, keys: file === undefined ? [String(serials.get(value))] : keys };
  functions.set(idOf(marker), value);
  return marker;
}

export function functionOf(marker: FunctionMarker): UserFunction {
  if (marker.file !== undefined && !functions.has(idOf(marker))) evaluateConfig(marker.file);
  const found = functions.get(idOf(marker));
  if (!found) throw new Error('it belongs to another process; move it to decant.config.js');
  return found;
}

/** JSON text in which each function and RegExp is a marker. `file` is the script that exports `config`. */
export function serializeConfig(config: unknown, file?: string): string {
  const keysOf = new Map<unknown, string[]>();
  function replace(this: unknown, key: string, value: unknown): unknown {
    const keys = [...(keysOf.get(this) ?? []), key];
    if (typeof value === 'function') return markerOf(value as UserFunction, file, keys);
    // By tag, since a test runner's sandbox has classes of its own.
    const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
    if (tag === 'RegExp') return { regex: (value as RegExp).source, flags: (value as RegExp).flags };
    // JSON.stringify would empty these without a word.
    if (['Promise', 'Map', 'Set'].includes(tag)) {
      throw new Error(`${key ? `"${key}"` : 'the configuration'} is a ${tag}, but must be plain data`);
    }
    keysOf.set(value, keys);
    return value;
  }
  return JSON.stringify(config, replace, 2);
}

export function defaultExportOf(path: string): unknown {
  // Loaded here because most projects have no script, and jiti is slow to load.
  const { createJiti } = require('jiti') as typeof Jiti;
  let exported: { __esModule?: boolean; default?: unknown } | undefined;
  try {
    exported = createJiti(path, { interopDefault: false, moduleCache: false, fsCache: false })(path);
  } catch (error) {
    throw new Error(error instanceof Error ? error.message : String(error), { cause: error });
  }
  const value = exported?.['__esModule'] || exported?.default ? exported.default : exported;
  if (value === undefined) throw new Error('it has no default export');
  return value;
}

/** The script's default export as JSON text. */
export function evaluateConfig(path: string): string {
  const config = defaultExportOf(path);
  if (typeof config === 'function') throw new Error('its default export is a function, but must be an object');
  return serializeConfig(config, path);
}
