// Measures whole processes. GNU time supplies what Node cannot see of a child: CPU time and peak memory.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const GNU_TIME = process.platform === 'darwin' ? 'gtime' : 'time';

/** Runs a command once in `cwd`, and returns seconds, megabytes and the count from any line `modules: N` that it prints. */
export function measure(command, cwd) {
  const report = path.join(cwd, '../usage.txt');
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync(GNU_TIME, ['-o', report, '-f', '%U %S %M', ...command], {
    cwd,
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  const wall = (performance.now() - start) / 1000;
  if (error) throw new Error('the benchmark needs GNU time: apt-get install time, or brew install gnu-time', { cause: error });
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  const [user, system, kilobytes] = fs.readFileSync(report, 'utf8').split(' ').map(Number);
  return { wall, cpu: user + system, rss: kilobytes / 1024, modules: /^modules: (\d+)$/m.exec(stdout.toString())?.[1] };
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
