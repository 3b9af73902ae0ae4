// Answers, and the graph of what they rest on. A key is `kind:name`, as in dev.decant.plugin.Input.
import type { Answer, Dependencies, Request } from './types';

/** An answer for the text with this digest. */
export interface Entry extends Answer {
  file: string;
  digest: string;
}

/** What a session must know of its configuration without the engine. */
export interface Traits {
  hasRules: boolean;
  preloads: boolean;
  isScript: boolean;
  /** A digest. */
  configuration: string;
}

/** A key, then its stamp or the indexes of what it needs, then its answer if it is one. */
type Row = [key: string, content: string | number[], entry?: Entry];

export interface StoredLedger {
  traits: Traits | undefined;
  rows: Row[];
}

/** Keys, each with its answer if it is one. */
export type Dropped = Map<string, Entry | undefined>;

/** No input ever has this stamp. */
const CONFLICT = '?';

const WATCHED: Record<string, 'files' | 'folders' | 'missing' | undefined> = { text: 'files', listing: 'folders', absence: 'missing' };

export function split(key: string): [kind: string, name: string] {
  const colon = key.indexOf(':');
  return [key.slice(0, colon), key.slice(colon + 1)];
}

export const nameOf = ({ kind, importer, specifier }: Request): string => `${kind}\n${importer}\n${specifier}`;

export function requestOf(name: string): Request {
  const [kind, importer, ...specifier] = name.split('\n') as [Request['kind'], string];
  return { kind, importer, specifier: specifier.join('\n') };
}

function addTo(map: Map<string, Set<string>>, key: string, value: string): void {
  const values = map.get(key);
  if (values) values.add(value);
  else map.set(key, new Set([value]));
}

function reachable(roots: Iterable<string>, edges: Map<string, Set<string>>): Set<string> {
  const reached = new Set(roots);
  for (const key of reached) edges.get(key)?.forEach((next) => reached.add(next));
  return reached;
}

export class Ledger {
  traits: Traits | undefined;
  readonly entries = new Map<string, Entry>();
  /** What each input was when it was first used. */
  readonly stamps = new Map<string, string>();
  private readonly needs = new Map<string, Set<string>>();

  has(key: string): boolean {
    return this.needs.has(key) || this.stamps.has(key);
  }

  link(dependent: string, input: string): void {
    addTo(this.needs, dependent, input);
  }

  /** Drops the inputs that have changed and all that rests on them. */
  dropStale(isCurrent: (key: string, stamp: string) => boolean): Dropped {
    const changed = [...this.stamps].filter(([key, stamp]) => !isCurrent(key, stamp)).map(([key]) => key);
    const dropped: Dropped = new Map();
    if (changed.length === 0) return dropped;

    const dependents = new Map<string, Set<string>>();
    this.needs.forEach((inputs, dependent) => inputs.forEach((input) => addTo(dependents, input, dependent)));
    for (const key of reachable(changed, dependents)) {
      dropped.set(key, this.entries.get(key));
      for (const map of [this.entries, this.stamps, this.needs]) map.delete(key);
    }
    return dropped;
  }

  dependenciesOf(keys: Iterable<string>): Dependencies {
    const dependencies: Dependencies = { files: [], folders: [], missing: [], unresolved: [] };
    for (const key of reachable(keys, this.needs)) {
      const [kind, name] = split(key);
      const list = WATCHED[kind];
      if (list) dependencies[list].push(name);
      else if (kind === 'unresolved') dependencies.unresolved.push(requestOf(name));
    }
    return dependencies;
  }

  /** Takes in another ledger. An input that the two saw differently will count as changed. */
  merge(other: Ledger): void {
    other.entries.forEach((entry, key) => this.entries.set(key, entry));
    other.stamps.forEach((stamp, key) => this.stamps.set(key, (this.stamps.get(key) ?? stamp) === stamp ? stamp : CONFLICT));
    other.needs.forEach((inputs, dependent) => inputs.forEach((input) => this.link(dependent, input)));
  }

  /** The answers that `keep` accepts and the `roots`, and only what those need. */
  store(roots: string[], keep: (entry: Entry) => boolean): StoredLedger {
    const kept = [...this.entries].filter(([, entry]) => keep(entry)).map(([key]) => key);
    const keys = [...reachable([...kept, ...roots.filter((key) => this.has(key))], this.needs)];
    const indexes = new Map(keys.map((key, index) => [key, index]));
    const rows = keys.map((key): Row => {
      const content = this.stamps.get(key) ?? Array.from(this.needs.get(key) ?? [], (input) => indexes.get(input)!);
      const entry = this.entries.get(key);
      return entry ? [key, content, entry] : [key, content];
    });
    return { traits: this.traits, rows };
  }

  static restore({ traits, rows }: StoredLedger): Ledger {
    const ledger = new Ledger();
    ledger.traits = traits;
    for (const [key, content, entry] of rows) {
      if (typeof content === 'string') ledger.stamps.set(key, content);
      else ledger.needs.set(key, new Set(content.map((index) => rows[index]![0])));
      if (entry) ledger.entries.set(key, entry);
    }
    return ledger;
  }
}
