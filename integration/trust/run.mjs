// node integration/trust/run.mjs [--programs N] [--seed FIRST] [--shrink N] [-- COMMAND...]
//
// Compares generated programs until N sound ones have been tried, and prints the first failures,
// shrunk, in the format of the engine's fixtures.
import { parseArgs } from 'node:util';
import { BUILDS } from '../support/commands.mjs';
import { compare, shrink } from './compare.mjs';
import { generate } from './generate.mjs';

const BATCH = 500;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { programs: { type: 'string', default: '2000' }, seed: { type: 'string', default: '0' }, shrink: { type: 'string', default: '3' } },
});
const decant = positionals.length ? positionals : BUILDS.jar;

const totals = { analyze: { rewritten: 0, left: 0 }, preserve: { rewritten: 0, left: 0 } };
const failures = new Map();
let sound = 0;
let seed = Number(values.seed);
/* oxlint-disable no-await-in-loop -- one batch at a time bounds disk and memory */
for (; sound < Number(values.programs); seed += BATCH) {
  const seeds = Array.from({ length: BATCH }, (_, offset) => seed + offset);
  const batch = await compare(decant, Object.fromEntries(seeds.map((each) => [each, generate(each)])));
  sound += batch.sound;
  for (const failure of batch.failures) failures.set(failure.name, failure);
  for (const [mode, total] of Object.entries(totals)) {
    total.rewritten += batch.counts[mode].rewritten;
    total.left += batch.counts[mode].left;
  }
}
for (const { name, step } of [...failures.values()].slice(0, Number(values.shrink))) {
  console.log(`#### seed ${name} fails in ${step}`);
  for (const [file, text] of Object.entries(await shrink(decant, generate(Number(name)), step))) process.stdout.write(`=== ${file} ===\n${text}`);
}
for (const [mode, { rewritten, left }] of Object.entries(totals)) {
  console.log(`${mode}: ${rewritten} of ${rewritten + left} imports through barrels rewritten (${((100 * rewritten) / (rewritten + left)).toFixed(1)}%)`);
}
if (failures.size) console.log(`failing seeds: ${[...failures.values()].map(({ name, step }) => `${name} (${step})`).join(', ')}`);
console.log(`${sound} sound programs of ${seed - Number(values.seed)}, ${failures.size} failed`);
process.exitCode = failures.size ? 1 : 0;
