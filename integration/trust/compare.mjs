// Runs programs in Node before and after `fix` and `transform`, and lists those that differ.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { INTEGRATION, succeed } from '../support/commands.mjs';
import { readTree } from '../support/projects.mjs';

const EXECUTE = [process.execPath, '--no-warnings', path.join(INTEGRATION, 'trust/execute.mjs')];
export const execute = async (root) => JSON.parse((await succeed([...EXECUTE, root])).stdout);

export function write(root, programs) {
  fs.mkdirSync(root, { recursive: true });
  for (const [name, files] of Object.entries(programs)) {
    fs.mkdirSync(path.join(root, name), { recursive: true });
    for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(root, name, file), text);
  }
  fs.writeFileSync(path.join(root, 'package.json'), '{ "type": "module" }');
}

/** A program that throws, or that sees an unfinished module, has no behaviour worth keeping. */
export const isSound = ({ logged }) => logged !== undefined && !logged.some((line) => line.includes('undefined'));

/**
 * `programs` maps names to files. Gives how many were sound, the counts of their imports through
 * barrels by mode, and the failures.
 */
export async function compare(decant, programs) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'decant-trust-')));
  const folder = (name) => path.join(scratch, name);
  try {
    write(folder('original'), programs);
    const expected = await execute(folder('original'));
    const names = Object.keys(programs).filter((name) => isSound(expected[name]));
    const sound = Object.fromEntries(names.map((name) => [name, programs[name]]));
    const failures = [];
    const check = async (step) => {
      const actual = await execute(folder(step));
      const changed = names.filter((name) => !isDeepStrictEqual(actual[name], expected[name]));
      failures.push(...changed.map((name) => ({ name, step, expected: expected[name], actual: actual[name] })));
    };

    const fix = async (mode) => {
      const run = () => succeed([...decant, 'fix', '--side-effects', mode, '--format', 'json'], { cwd: folder(mode) });
      write(folder(mode), sound);
      const { summary } = JSON.parse((await run()).stdout);
      await check(mode);
      const once = readTree(folder(mode));
      await run();
      const changed = Object.entries(readTree(folder(mode))).filter(([file, bytes]) => !bytes.equals(once[file]));
      failures.push(...changed.map(([file]) => ({ name: path.dirname(file), step: `second ${mode}` })));
      return summary;
    };

    write(folder('source'), sound);
    await succeed([...decant, 'transform', '.', '--out-dir', folder('transform')], { cwd: folder('source') });
    await check('transform');
    const counts = { analyze: await fix('analyze'), preserve: await fix('preserve') };
    return { sound: names.length, counts, failures };
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** Drops lines from a program for as long as it fails in the same step. */
export async function shrink(decant, files, step) {
  const lines = Object.entries(files).flatMap(([file, text]) => text.split('\n').map((line, index) => ({ file, line, index })));
  const without = (dropped) =>
    Object.fromEntries(Object.keys(files).map((name) => {
      const kept = lines.filter((entry) => entry.file === name && entry.line && !dropped.includes(entry));
      return [name, kept.map(({ line }) => `${line}\n`).join('')];
    }));
  const stillFailing = async (choices) => {
    const { failures } = await compare(decant, Object.fromEntries(choices.map((dropped, index) => [`v${index}`, without(dropped)])));
    return choices.filter((_, index) => failures.some((failure) => failure.step === step && failure.name === `v${index}`));
  };
  const spare = (await stillFailing(lines.filter(({ line }) => line).map((entry) => [entry]))).flat();
  if (!spare.length) return files;
  const largest = (await stillFailing(spare.map((_, index) => spare.slice(0, index + 1)))).at(-1);
  return shrink(decant, without(largest), step);
}
