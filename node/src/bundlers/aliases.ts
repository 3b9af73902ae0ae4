// Aliases as webpack writes them, which Rspack and Rolldown have taken over.
import type { Alias } from '../session';

type Target = string | false | (string | false)[];

export type WebpackAliases = false | Record<string, Target> | { name: string; alias: Target; onlyModule?: boolean }[];

const escapeRegExp = (text: string): string => text.replaceAll(/[.*+?^${}()|[\]\\]/g, '\\$&');

function aliasOf(name: string, target: Target): Alias {
  const targets = [target].flat().flatMap((one) => (one === false ? [] : [one.replaceAll('\\', '/')]));
  if (name.endsWith('$')) return { kind: 'exact', key: name.slice(0, -1), targets };
  if (!name.includes('*')) return { kind: 'prefix', key: name, targets };
  return { kind: 'regex', key: `^${name.split('*').map(escapeRegExp).join('(.*)')}$`, targets: targets.map((one) => one.replace('*', '$$1')) };
}

export function aliasesOf(aliases: WebpackAliases | undefined): Alias[] {
  if (Array.isArray(aliases)) return aliases.map(({ name, alias, onlyModule }) => aliasOf(onlyModule ? `${name}$` : name, alias));
  return Object.entries(aliases || {}).map(([name, target]) => aliasOf(name, target));
}
