// The kinds of program. A program is a map from file name to text.
import { Graph } from './graph.mjs';
import { barrelWrites, replacedExports } from './kinds/changed-barrels.mjs';
import { topLevelAwait, tryAroundLoads } from './kinds/loading.mjs';
import { PACKAGES } from './kinds/packages.mjs';
import { shadowedGlobals } from './kinds/shadowing.mjs';
import { SHARED_STATE } from './kinds/shared-state.mjs';
import { suite } from './kinds/suites.mjs';
import { Program } from './program.mjs';

const planted = (plant, formats) => (seed) => {
  const program = new Program(seed, formats?.[Math.floor(seed / 7) % formats.length]);
  plant(program);
  return program.files();
};
const allPlanted = (plants) => Object.fromEntries(Object.entries(plants).map(([kind, plant]) => [kind, planted(plant)]));

const GENERATORS = {
  graph: (seed) => new Graph(seed).files(),
  ...allPlanted({ ...SHARED_STATE, ...PACKAGES, shadowing: shadowedGlobals, 'barrel-writes': barrelWrites }),
  'replaced-exports': planted(replacedExports, ['commonjs']),
  try: planted(tryAroundLoads, ['commonjs', 'module']),
  await: planted(topLevelAwait, ['module']),
  jest: (seed) => suite(seed, 'jest'),
  vitest: (seed) => suite(seed, 'vi'),
};

export const KINDS = Object.keys(GENERATORS);

export const generate = (seed, kind = 'graph') => GENERATORS[kind](seed);

/** `count` programs from seed `first` on, of each kind in turn. Each is named `kind.seed`. */
export function generateMany(first, count, kinds = KINDS) {
  const seeds = Array.from({ length: count }, (_, offset) => first + offset);
  return Object.fromEntries(seeds.map((seed) => [`${kinds[seed % kinds.length]}.${seed}`, generate(seed, kinds[seed % kinds.length])]));
}

export const kindOf = (name) => name.split('.')[0];
