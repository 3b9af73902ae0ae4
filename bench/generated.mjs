// Generated projects: a monorepo of any size, and the graph shapes that make algorithms quadratic.
import fs from 'node:fs';
import path from 'node:path';
import { link } from '../integration/support/projects.mjs';

const range = (count) => Array.from({ length: count }, (_, index) => index);
const stars = (names) => names.map((name) => `export * from './${name}';\n`).join('');

function writer(root) {
  const made = new Set();
  return (file, content) => {
    const folder = path.dirname(path.join(root, file));
    if (!made.has(folder)) fs.mkdirSync(folder, { recursive: true });
    made.add(folder);
    fs.writeFileSync(path.join(root, file), typeof content === 'string' ? content : JSON.stringify(content));
  };
}

const FEATURES = 20;
const COMPONENTS = 10;
const HELPERS = 4;
/** A feature's components, hooks and utilities, and its types, two tests and four barrels. */
const FILES_PER_PACKAGE = FEATURES * (COMPONENTS + 2 * HELPERS + 7);

const types = (id) => `export interface Item${id} {
  id: string;
  title: string;
  price: number;
  tags: readonly string[];
  owner?: { name: string; email: string };
}

export type Filter${id} = Partial<Pick<Item${id}, 'title' | 'tags'>> & { page: number };

export enum Status${id} {
  Draft = 'draft',
  Published = 'published',
}
`;

const utility = (id, n) => `import { type Item${id}, Status${id} } from '..';

const LABELS: Record<Status${id}, string> = { [Status${id}.Draft]: 'Draft', [Status${id}.Published]: 'Live' };
const SEPARATORS = /[\\s,;]+/g;

/** Describes an item in one line, for lists and tooltips. */
export function describe${id}_${n}(item: Item${id}, status = Status${id}.Draft): string {
  const tags = item.tags.flatMap((tag) => tag.split(SEPARATORS)).filter(Boolean);
  if (item.price <= 0) {
    return \`\${item.title} (\${LABELS[status]})\`;
  }
  return [item.title, (item.price / 100).toFixed(2), ...tags.slice(0, ${n + 1})].join(' / ');
}
`;

const hook = (id, n, other) => `import { useEffect, useMemo, useState } from 'react';
import { describe${other.id}_${n} } from '${other.from}';
import type { Filter${id}, Item${id} } from '../types';

export function useItems${id}_${n}(filter: Filter${id}) {
  const [items, setItems] = useState<Item${id}[]>([]);
  const [error, setError] = useState<Error | null>(null);

  useEffect(() => {
    const controller = new AbortController();
    fetch(\`/api/items/${id}?page=\${filter.page}\`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setItems, setError);
    // A reply for an earlier page must not replace this one.
    return () => controller.abort();
  }, [filter.page]);

  const titles = useMemo(() => items.map((item) => describe${other.id}_${n}(item)), [items]);
  return { items, titles, error };
}
`;

const component = (id, n, other) => `import { memo, useCallback, useState } from 'react';
import { Panel${other.id}_${n}, describe${other.id}_${n % HELPERS} as describe } from '${other.from}';
import { useItems${id}_${n % HELPERS}, type Item${id} } from '@/feature${id.split('x')[1]}';

export interface Panel${id}_${n}Props {
  heading: string;
  onSelect?: (item: Item${id}) => void;
}

/** A page of items with a pager. */
export const Panel${id}_${n} = memo(function Panel({ heading, onSelect }: Panel${id}_${n}Props) {
  const [page, setPage] = useState(1);
  const { items, error } = useItems${id}_${n % HELPERS}({ page });
  const next = useCallback(() => setPage((current) => current + 1), []);

  if (error) {
    return <p role="alert">Couldn't load {heading}: {error.message}</p>;
  }
  return (
    <section className="panel" aria-label={heading}>
      <ul>
        {items.map((item) => (
          <li key={item.id} onClick={() => onSelect?.(item)}>
            {describe(item)}
          </li>
        ))}
      </ul>
      {page > 1 && <Panel${other.id}_${n} heading="Related" />}
      <button type="button" onClick={next} disabled={items.length === 0}>More</button>
    </section>
  );
});

Panel${id}_${n}.displayName = 'Panel${id}_${n}';
`;

const spec = (id, n) => `import { describe${id}_${n}, Status${id} } from '.';

describe('describe${id}_${n}', () => {
  const item = { id: '1', title: 'Lamp', price: 1250, tags: ['home, light'] };

  it('shows the price and the tags', () => {
    expect(describe${id}_${n}(item)).toContain('12.50');
  });

  it('shows the status of a free item', () => {
    expect(describe${id}_${n}({ ...item, price: 0 }, Status${id}.Published)).toBe('Lamp (Live)');
  });
});
`;

/** A feature of the same package by its alias, which makes cycles, or of an earlier package by name. */
function neighbour(pack, feature, n) {
  const other = (feature + 1 + ((n * 7) % (FEATURES - 1))) % FEATURES;
  if (pack === 0 || n % 3 !== 0) return { id: `${pack}x${other}`, from: `@/feature${other}` };
  const below = Math.floor(pack / (2 + (feature % 3)));
  return { id: `${below}x${other}`, from: `@acme/p${below}` };
}

function writeFeature(write, pack, feature) {
  const id = `${pack}x${feature}`;
  const folder = `src/p${pack}/src/feature${feature}`;
  const groups = {
    components: range(COMPONENTS).map((n) => [`Panel${n}`, 'tsx', component(id, n, neighbour(pack, feature, n))]),
    hooks: range(HELPERS).map((n) => [`useItems${n}`, 'ts', hook(id, n, neighbour(pack, feature, n))]),
    utils: range(HELPERS).map((n) => [`describe${n}`, 'ts', utility(id, n)]),
  };
  for (const [group, files] of Object.entries(groups)) {
    for (const [name, extension, text] of files) write(`${folder}/${group}/${name}.${extension}`, text);
    write(`${folder}/${group}/index.ts`, stars(files.map(([name]) => name)));
  }
  write(`${folder}/types.ts`, types(id));
  write(`${folder}/index.ts`, stars(['types', 'utils', 'hooks', 'components']));
  for (const n of range(2)) write(`${folder}/describe${n}.test.ts`, spec(id, n));
}

/** Workspaces of React and TypeScript, with nested star barrels, aliases and cycles, and no `sideEffects` field. */
export const monorepo = (files) => (project) => {
  const write = writer(project);
  write('package.json', { private: true, workspaces: ['src/*'] });
  for (const pack of range(files / FILES_PER_PACKAGE)) {
    const dependencies = Object.fromEntries([2, 3, 4].map((divisor) => [`@acme/p${Math.floor(pack / divisor)}`, '*']));
    write(`src/p${pack}/package.json`, { name: `@acme/p${pack}`, main: 'src/index.ts', dependencies });
    write(`src/p${pack}/tsconfig.json`, { compilerOptions: { moduleResolution: 'Bundler', jsx: 'react-jsx', paths: { '@/*': ['./src/*'] } } });
    write(`src/p${pack}/src/index.ts`, stars(range(FEATURES).map((feature) => `feature${feature}`)));
    link(path.join(project, `node_modules/@acme/p${pack}`), path.join(project, `src/p${pack}`));
    for (const feature of range(FEATURES)) writeFeature(write, pack, feature);
  }
};

function shape(filesOf) {
  return (size) => (project) => {
    const write = writer(project);
    write('package.json', { private: true });
    for (const [file, text] of filesOf(size)) write(`src/${file}.js`, text);
  };
}

/** One barrel of stars, with an importer for each. */
export const wideBarrel = shape((size) => [
  ['lib/index', stars(range(size).map((n) => `m${n}`))],
  ...range(size).map((n) => [`lib/m${n}`, `export const v${n} = ${n};\n`]),
  ...range(size).map((n) => [`app/i${n}`, `import { v${n} } from '../lib';\nexport const get = () => v${n};\n`]),
]);

/** One cycle, in which each module takes the next from their common barrel. */
export const longCycle = shape((size) => [
  ['index', stars(range(size).map((n) => `m${n}`))],
  ...range(size).map((n) => [`m${n}`, `import { f${(n + 1) % size} } from '.';\nexport const f${n} = () => f${(n + 1) % size};\n`]),
]);

/** A chain of barrels that each add a name, with one importer of them all. */
export const deepChain = shape((size) => [
  ...range(size).map((n) => [`m${n}`, `export * from './m${n + 1}';\nexport const v${n} = ${n};\n`]),
  [`m${size}`, 'export const end = 0;\n'],
  ['main', `import { end, v${size / 2} } from './m0';\nconsole.log(end, v${size / 2});\n`],
]);

const GROUP = 20;

/**
 * One densely connected cycle, as a large application has. Each module takes names from six barrels.
 * One in ten hands a function to a registry as it loads, and another reads a sibling.
 */
export const denseCycle = shape((size) => {
  const groups = size / GROUP;
  const others = (n) => range(6).map((k) => (n * 31 + 1 + k * (GROUP * 3 + 7)) % size).filter((other) => other !== n);
  const from = (other) => `../g${Math.floor(other / GROUP)}`;
  const member = (n) => [
    "import { register } from '../registry';",
    ...others(n).map((other) => `import { run${other} } from '${from(other)}';`),
    ...(n % 10 === 5 ? [`import { limit${n - 1} } from '.';`, `export const twice${n} = limit${n - 1} * 2;`] : []),
    `export const limit${n} = ${n};`,
    `export function run${n}(depth) { return depth > limit${n} ? 0 : ${others(n).map((other) => `run${other}(depth + 1)`).join(' + ')}; }`,
    `export const action${n} = ${n % 10 === 0 ? '/* #__PURE__ */ register' : 'Object.freeze'}({ name: 'a${n}', perform: () => run${n}(0) });\n`,
  ];
  return [
    ['registry', 'export let actions = [];\nexport const register = (action) => { actions = actions.concat(action); return action; };\n'],
    ...range(groups).map((group) => [`g${group}/index`, stars(range(GROUP).map((n) => `m${group * GROUP + n}`))]),
    ...range(size).map((n) => [`g${Math.floor(n / GROUP)}/m${n}`, member(n).join('\n')]),
    ['main', "import { run0 } from './g0';\nconsole.log(run0(1));\n"],
  ];
});
