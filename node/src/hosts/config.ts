// Helpers for writing a configuration, Decant's or a bundler's. They take the place of webpack-if.
import type { Config } from '../config-types';

export type * from '../config-types';

/** A value, or a function that gives it when it is needed. */
type Lazy<T> = T | (() => T);

const valueOf = <T>(lazy: Lazy<T>): T => (typeof lazy === 'function' ? (lazy as () => T)() : lazy);

/** Gives an editor the configuration's type. */
export const defineConfig = (config: Config): Config => config;

/** Picks a branch, and calls it if it is a function. A missing branch gives null. */
export function ifElse(test: unknown): <A, B = null>(then: Lazy<A>, otherwise?: Lazy<B>) => A | B;
export function ifElse<A, B = null>(test: unknown, then: Lazy<A>, otherwise?: Lazy<B>): A | B;
export function ifElse(test: unknown, ...branches: unknown[]): unknown {
  const pick = (then?: unknown, otherwise?: unknown): unknown => valueOf(valueOf(test) ? then : otherwise) ?? null;
  return branches.length === 0 ? pick : pick(...branches);
}

/** A test for `ifElse` that compares two values when it is asked. */
export const op = <A, B>(compare: (a: A, b: B) => unknown, a: Lazy<A>, b: Lazy<B>): (() => boolean) =>
  () => Boolean(compare(valueOf(a), valueOf(b)));

/** Whether two values are the same, as `is(a, b)` or `is(a)(b)`. */
export function is(a: unknown): (b: unknown) => boolean;
export function is(a: unknown, b: unknown): boolean;
export function is(a: unknown, ...rest: unknown[]): unknown {
  const equals = (b: unknown): boolean => valueOf(a) === valueOf(b);
  return rest.length === 0 ? equals : equals(rest[0]);
}

export const { isArray } = Array;

/** Whether it is a plain object, as opposed to a plugin's instance or a RegExp. */
export function isObject(value: unknown): value is Record<string, unknown> {
  const prototype: unknown = typeof value === 'object' && value !== null ? Object.getPrototypeOf(value) : undefined;
  return prototype === null || prototype === Object.prototype;
}

/** Whether it is null, undefined, or an array or plain object with nothing in it. */
export const isEmpty = (value: unknown): boolean =>
  value === null || value === undefined || ((isArray(value) || isObject(value)) && Object.keys(value).length === 0);

/** Drops, in place and at any depth, all that is or becomes empty. `0`, `""` and `false` stay. */
export function clean<T>(config: T): T {
  if (isArray(config)) {
    config.splice(0, config.length, ...config.filter((item) => !isEmpty(clean(item))));
  } else if (isObject(config)) {
    for (const [key, value] of Object.entries(config)) if (isEmpty(clean(value))) delete config[key];
  }
  return config;
}

export { clean as cleanArray, clean as cleanObject };
