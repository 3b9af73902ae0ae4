// Runs programs before and after Decant has rewritten them, and lists those that differ.
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { succeed } from '../support/commands.mjs';
import { readTree } from '../support/projects.mjs';
import { execute, inScratch, isSound, mapValues, write } from './execute.mjs';
import { HOST_ONLY } from './program.mjs';

const isSuite = (name) => /^(jest|vitest)\./.test(name);

/** Each way of rewriting, with the programs that it is tried on. */
export const STEPS = {
  analyze: { command: ['fix', '--side-effects', 'analyze'] },
  preserve: { command: ['fix', '--side-effects', 'preserve'] },
  mocks: { command: ['fix', '--mocks'], takes: isSuite },
  transform: { command: ['transform', '.', '--out-dir', '../out'], output: 'out', takes: (name) => !isSuite(name) },
};

const only = (object, keeps) => Object.fromEntries(Object.entries(object).filter(([key, value]) => keeps(key, value)));

/** Gives the rewritten programs, Decant's summary, and the programs that a second run changes again. */
export const rewrite = (decant, programs, step, twice) =>
  inScratch(async (scratch) => {
    const { command, output = 'source' } = STEPS[step];
    const run = () => succeed([...decant, ...command, '--format', 'json'], { cwd: path.join(scratch, 'source') });
    const read = () =>
      mapValues(programs, (files, name) => ({
        ...only(files, (file) => file.startsWith('node_modules/')),
        ...mapValues(readTree(path.join(scratch, output, name), ['node_modules']), String),
      }));
    write(path.join(scratch, 'source'), mapValues(programs, (files) => only(files, (file) => !file.startsWith(HOST_ONLY))));
    const { summary } = JSON.parse((await run()).stdout);
    const rewritten = read();
    if (!twice || output !== 'source') return { rewritten, summary, unsettled: [] };
    await run();
    return { rewritten, summary, unsettled: Object.keys(only(read(), (name, files) => !isDeepStrictEqual(files, rewritten[name]))) };
  });

/**
 * `programs` maps names to files. Gives the names of those that were sound and of those that some step changed,
 * the counts of their imports through barrels by step, and the failures. With `twice`, a second `fix` must change nothing.
 */
export async function compare(decant, programs, { steps = Object.keys(STEPS), twice = true } = {}) {
  const expected = await execute(programs);
  const sound = only(programs, (name) => isSound(expected[name]));
  const [counts, failures] = [{}, []];
  // Steps often agree, so each distinct result runs once.
  const versions = mapValues(sound, (files) => [{ files, steps: [] }]);
  for (const step of steps) {
    const taken = only(sound, STEPS[step].takes ?? Boolean);
    if (!Object.keys(taken).length) continue;
    // oxlint-disable-next-line no-await-in-loop -- Decant uses every core
    const { rewritten, summary, unsettled } = await rewrite(decant, taken, step, twice);
    counts[step] = summary;
    failures.push(...unsettled.map((name) => ({ name, step, problem: 'a second run changes it again' })));
    for (const [name, files] of Object.entries(rewritten)) {
      const same = versions[name].find((version) => isDeepStrictEqual(version.files, files));
      if (same) same.steps.push(step);
      else versions[name].push({ files, steps: [step] });
    }
  }
  const changed = Object.entries(versions).flatMap(([name, all]) => all.slice(1).map((version, index) => ({ name, id: `${name}.${index}`, ...version })));
  const actual = await execute(Object.fromEntries(changed.map(({ id, files }) => [id, files])));
  for (const { name, id, steps: failed } of changed.filter((each) => !isDeepStrictEqual(actual[each.id], expected[each.name]))) {
    failures.push(...failed.map((step) => ({ name, step, expected: expected[name], actual: actual[id] })));
  }
  return { sound: Object.keys(sound), changed: [...new Set(changed.map(({ name }) => name))], counts, failures };
}
