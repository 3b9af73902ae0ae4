// Runs programs in each state that an interrupted `fix` can leave, and again after a second run.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { BUILDS, INTEGRATION, succeed } from '../support/commands.mjs';
import { isSound, runInNode, write } from './execute.mjs';

/** The engine chooses the order, so one build speaks for both. */
async function filesWrittenByFix(cwd, mode) {
  const [node, script] = BUILDS.npm;
  const recorder = path.join(INTEGRATION, 'trust/record-writes.cjs');
  const { stderr } = await succeed([node, '--require', recorder, script, 'fix', '--quiet', '--side-effects', mode], { cwd });
  return [...stderr.matchAll(/^wrote (.+)$/gm)].map(([, file]) => file).filter((file) => file.startsWith(cwd));
}

/** Each program's files after its first write, after its second, and so on to the last but one. */
function statesBetween(written, programs) {
  const states = {};
  const latest = {};
  for (const file of written) {
    const [name, base] = file.split(path.sep).slice(-2);
    if (latest[name]) states[`${name} before ${base}`] = latest[name];
    latest[name] = { ...(latest[name] ?? programs[name]), [base]: fs.readFileSync(file, 'utf8') };
  }
  return states;
}

/** `programs` maps names to files. Gives how many were sound, how many states they had, and the failures. */
export async function interrupt(programs, mode) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'decant-trust-')));
  const [whole, partial] = [path.join(scratch, 'whole'), path.join(scratch, 'partial')];
  try {
    write(whole, programs);
    const expected = await runInNode(whole);
    const written = await filesWrittenByFix(whole, mode);
    const states = statesBetween(written.filter((file) => isSound(expected[path.basename(path.dirname(file))])), programs);
    const failures = [];
    const check = async (step) => {
      for (const [state, actual] of Object.entries(await runInNode(partial))) {
        const [name] = state.split(' ');
        if (!isDeepStrictEqual(actual, expected[name])) failures.push({ name, step, state, expected: expected[name], actual });
      }
    };
    write(partial, states);
    await check('interrupted');
    await filesWrittenByFix(partial, mode);
    await check('resumed');
    return { sound: Object.values(expected).filter(isSound).length, states: Object.keys(states).length, failures };
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
