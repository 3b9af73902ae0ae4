// node integration/trust/run.mjs [--programs N] [--seed FIRST] [--kinds A,B] [--steps A,B] [--once] [--shrink N] [-- COMMAND...]
//
// Compares generated programs until N sound ones have been tried, and prints a table by kind. The first failures are
// printed shrunk, in the format of the engine's fixtures. --once leaves out the second `fix`.
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { BUILDS } from '../support/commands.mjs';
import { STEPS, compare, rewrite } from './compare.mjs';
import { KINDS, generateMany, kindOf } from './generate.mjs';
import { shrink, withoutUnused } from './shrink.mjs';

const BATCH = 2500;
const text = (fallback) => ({ type: 'string', default: String(fallback) });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { programs: text(2000), seed: text(0), kinds: text(KINDS), steps: text(Object.keys(STEPS)), once: { type: 'boolean' }, shrink: text(3) },
});
const decant = positionals.length ? positionals : BUILDS.jar;
const [kinds, steps, wanted] = [values.kinds.split(','), values.steps.split(','), Number(values.programs)];

const byKind = Object.fromEntries([...kinds, 'all'].map((kind) => [kind, { generated: 0, sound: 0, changed: 0, failed: 0 }]));
const totals = Object.fromEntries(steps.map((step) => [step, { rewritten: 0, left: 0 }]));
const failures = new Map();

function count(column, names) {
  for (const name of names) byKind[kindOf(name)][column] += 1;
  byKind.all[column] += names.length;
}

async function printShrunk(some, step) {
  const twice = some.some(({ problem }) => problem);
  const shrunk = await shrink(decant, Object.fromEntries(some.map(({ name, files }) => [name, files])), step, twice);
  const { rewritten } = await rewrite(decant, shrunk, step, false);
  for (const { name, problem, expected, actual } of (await compare(decant, shrunk, { steps: [step], twice })).failures) {
    console.log(`#### ${name} fails in ${step}: ${problem ?? `${JSON.stringify(expected)} became ${JSON.stringify(actual)}`}`);
    for (const [file, content] of Object.entries(withoutUnused(shrunk[name]))) process.stdout.write(`=== ${file} ===\n${content}`);
    for (const [file, content] of Object.entries(rewritten[name])) {
      if (!isDeepStrictEqual(content, shrunk[name][file])) process.stdout.write(`--- ${file} becomes\n${content}`);
    }
  }
}

/* oxlint-disable no-await-in-loop -- one batch at a time bounds disk and memory */
while (byKind.all.sound < wanted) {
  const programs = generateMany(Number(values.seed) + byKind.all.generated, Math.min(BATCH, Math.ceil((wanted - byKind.all.sound) * 1.2) + 20), kinds);
  const batch = await compare(decant, programs, { steps, twice: !values.once });
  for (const failure of batch.failures) if (!failures.has(failure.name)) failures.set(failure.name, { ...failure, files: programs[failure.name] });
  count('generated', Object.keys(programs));
  count('sound', batch.sound);
  count('changed', batch.changed);
  count('failed', [...new Set(batch.failures.map(({ name }) => name))]);
  for (const [step, { rewritten, left }] of Object.entries(batch.counts)) {
    totals[step].rewritten += rewritten;
    totals[step].left += left;
  }
  console.error(`${byKind.all.sound} sound programs, ${byKind.all.failed} failed`);
}

console.table(byKind);
for (const [step, { rewritten, left }] of Object.entries(totals).filter(([, total]) => total.rewritten)) {
  console.log(`${step}: ${rewritten} of ${rewritten + left} imports through barrels rewritten (${((100 * rewritten) / (rewritten + left)).toFixed(1)}%)`);
}
if (failures.size) console.log(`failing: ${[...failures.values()].slice(0, 100).map(({ name, step }) => `${name} (${step})`).join(', ')}`);
const first = [...failures.values()].slice(0, Number(values.shrink));
for (const step of new Set(first.map((failure) => failure.step))) await printShrunk(first.filter((failure) => failure.step === step), step);
process.exitCode = failures.size ? 1 : 0;
