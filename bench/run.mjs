// node bench/run.mjs [--runs N] [--skip-slow] [WORKLOAD...]
// Prints a Markdown table of medians for each workload. Build the npm package first: npm install.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { CHECKOUT, INTEGRATION } from '../integration/support/commands.mjs';
import { link } from '../integration/support/projects.mjs';
import { measure, median } from './measure.mjs';
import { WORKLOADS } from './workloads.mjs';

const PACKAGES = path.join(INTEGRATION, 'node_modules');

function parseOptions() {
  const { values, positionals } = parseArgs({
    options: { runs: { type: 'string', default: '9' }, 'skip-slow': { type: 'boolean', default: false } },
    allowPositionals: true,
  });
  const runs = Number(values.runs);
  if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs must be a positive whole number');
  const unknown = positionals.find((name) => !Object.hasOwn(WORKLOADS, name));
  if (unknown) throw new Error(`no workload ${unknown}; choose from ${Object.keys(WORKLOADS).join(', ')}`);
  return { runs, skipSlow: values['skip-slow'], names: positionals.length ? positionals : Object.keys(WORKLOADS) };
}

/** Contenders take turns, so that a change in the machine's load falls on all alike. */
function race(contenders, project, runs) {
  const results = contenders.map((contender) => ({ ...contender, samples: [] }));
  const quick = results.filter(({ slow }) => !slow);
  // An unmeasured round fills the page cache and each build's cache of its own code.
  for (const { command } of quick) measure(command, project);
  for (let round = 0; round < runs; round++) {
    for (const { command, samples } of round === runs - 1 ? results : quick) samples.push(measure(command, project));
  }
  return results;
}

function printTable(title, results) {
  const rows = results.map(({ name, samples }) => {
    const [wall, cpu, rss] = ['wall', 'cpu', 'rss'].map((figure) => median(samples.map((sample) => sample[figure])));
    return { name, runs: samples.length, wall, cpu, rss, modules: samples[0].modules };
  });
  const counted = rows.some(({ modules }) => modules !== undefined);
  console.log(`\n| ${title} | Runs | Wall s | Wall ratio | CPU s | CPU ratio | Peak RSS MB |${counted ? ' Modules |' : ''}\n|---|${'--:|'.repeat(counted ? 7 : 6)}`);
  for (const { name, runs, wall, cpu, rss, modules } of rows) {
    const times = [wall, wall / rows[0].wall, cpu, cpu / rows[0].cpu].map((value) => value.toFixed(2));
    console.log(`| ${[name, runs, ...times, Math.round(rss), ...(counted ? [modules] : [])].join(' | ')} |`);
  }
}

function benchmark(name, { runs, skipSlow }) {
  const { layOut, contenders } = WORKLOADS[name];
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'decant-bench-')));
  try {
    const project = path.join(scratch, name);
    fs.mkdirSync(project);
    link(path.join(scratch, 'node_modules'), PACKAGES);
    layOut(project);
    printTable(name, race(contenders.filter(({ slow }) => !(slow && skipSlow)), project, runs));
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

try {
  const options = parseOptions();
  execFileSync(process.execPath, [path.join(CHECKOUT, 'scripts/install.mjs'), INTEGRATION], { stdio: ['ignore', 2, 2] });
  const peerPackages = path.join(CHECKOUT, 'bench/node_modules');
  fs.rmSync(peerPackages, { force: true });
  link(peerPackages, PACKAGES);

  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}, load ${os.loadavg()[0].toFixed(1)}`);
  for (const name of options.names) benchmark(name, options);
} catch (error) {
  console.error(`bench: ${error.message}`);
  process.exitCode = 1;
}
