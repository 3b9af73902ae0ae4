// node integration/trust/run-interrupted.mjs [--programs N] [--seed FIRST]
import { parseArgs } from 'node:util';
import { generate } from './generate.mjs';
import { interrupt } from './interrupt.mjs';

const { values } = parseArgs({ options: { programs: { type: 'string', default: '400' }, seed: { type: 'string', default: '0' } } });
const seeds = Array.from({ length: Number(values.programs) }, (_, offset) => Number(values.seed) + offset);
const programs = Object.fromEntries(seeds.map((seed) => [seed, generate(seed)]));

for (const mode of ['analyze', 'preserve']) {
  // oxlint-disable-next-line no-await-in-loop -- one mode at a time bounds disk and memory
  const { sound, states, failures } = await interrupt(programs, mode);
  for (const { state, step } of failures) console.log(`seed ${state} differs when ${step}`);
  console.log(`${mode}: ${sound} sound programs, ${states} states between two writes, ${failures.length} failures`);
  if (failures.length) process.exitCode = 1;
}
