// Makes failing programs small enough to read.
import { compare } from './compare.mjs';
import { mapValues } from './execute.mjs';

const linesOf = (files) =>
  Object.entries(files)
    .filter(([file]) => !file.endsWith('.json'))
    .flatMap(([file, text]) => text.split('\n').flatMap((line, index) => (line ? [`${file}:${index}`] : [])));

const without = (files, dropped) => mapValues(files, (text, file) => text.split('\n').filter((_, index) => !dropped.includes(`${file}:${index}`)).join('\n'));

/** The files that are not empty, or that some other file names. */
export const withoutUnused = (files) =>
  Object.fromEntries(Object.entries(files).filter(([file, text]) => text.trim() || Object.values(files).some((other) => other.includes(`/${file}'`))));

/**
 * Drops lines from each of `programs` for as long as it fails in `step`. All are shrunk together, since starting
 * Decant costs more than another program does.
 */
export async function shrink(decant, programs, step, twice) {
  const stillFailing = async (choices) => {
    const variants = Object.entries(choices).flatMap(([name, all]) => all.map((dropped, index) => [`${name}.${index}`, without(programs[name], dropped)]));
    const { failures } = await compare(decant, Object.fromEntries(variants), { steps: [step], twice });
    const failed = new Set(failures.map(({ name }) => name));
    return mapValues(choices, (all, name) => all.filter((_, index) => failed.has(`${name}.${index}`)));
  };
  const spare = await stillFailing(mapValues(programs, (files) => linesOf(files).map((line) => [line])));
  const prefixes = await stillFailing(mapValues(spare, (lines) => lines.map((_, index) => lines.slice(0, index + 1).flat())));
  const smaller = Object.entries(prefixes).flatMap(([name, all]) => (all.length ? [[name, without(programs[name], all.at(-1))]] : []));
  return smaller.length ? { ...programs, ...(await shrink(decant, Object.fromEntries(smaller), step, twice)) } : programs;
}
