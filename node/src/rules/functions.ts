// Calls the functions that rules are given.
import { type FunctionMarker, type UserFunction, defaultExportOf, functionOf } from '../config-script';

export type Marker = FunctionMarker | { script: string };

const scripts = new Map<string, UserFunction>();

export function lookUp(marker: Marker): UserFunction {
  if (!('script' in marker)) return functionOf(marker);
  const found = scripts.get(marker.script) ?? defaultExportOf(marker.script);
  if (typeof found !== 'function') throw new Error(`${marker.script} does not export a function`);
  scripts.set(marker.script, found as UserFunction);
  return found as UserFunction;
}

/** The answer that dev.decant.host.JavaScript describes; a promise of it if the function gives one. */
export function invoke(marker: Marker, args: unknown[]): string | Promise<string> {
  const answer = (result: unknown): string => JSON.stringify({ result, first: typeof args[0] === 'object' ? args[0] : null });
  const result = lookUp(marker)(...args) as Partial<PromiseLike<unknown>> | null | undefined;
  return typeof result?.then === 'function' ? Promise.resolve(result).then(answer) : answer(result);
}
