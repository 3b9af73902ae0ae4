// What the benchmark runs. A workload lays a project out in a folder, and names the commands that
// compete in it, none of which may change it. The first is the yardstick for the ratios; a `slow`
// one runs only once.
import fs from 'node:fs';
import path from 'node:path';
import { BUILDS, CHECKOUT, INTEGRATION } from '../integration/support/commands.mjs';
import { link } from '../integration/support/projects.mjs';
import { BUNDLER_WORKLOADS } from './bundler-workloads.mjs';
import { deepChain, denseCycle, longCycle, monorepo, wideBarrel } from './generated.mjs';
import { JEST_WORKLOADS } from './jest-workloads.mjs';

const peer = (script) => [process.execPath, path.join(CHECKOUT, 'bench/peers', script)];

const OXC_SCAN = { name: 'oxc scan', command: peer('oxc-scan.mjs') };
const ESLINT_CODEMOD = { name: 'ESLint codemod', command: peer('eslint-fix.mjs'), slow: true };
// A native graph builder, shown for scale. Its time includes npx's.
const REV_DEP = { name: 'rev-dep', command: ['npx', '--yes', 'rev-dep@2.19.1', 'entry-points', '--follow-monorepo-packages'], slow: true };
const DRY_RUNS = [
  { name: 'decant, jar', command: [...BUILDS.jar, 'fix', '--dry-run'] },
  { name: 'decant, npm', command: [process.execPath, path.join(CHECKOUT, 'dist/bin.js'), 'fix', '--dry-run'] },
];

/** Lays out the source that a package publishes in `folder` as the src/ of a project of its own. */
function publishedSource(name, folder) {
  return (project) => {
    const installed = path.join(INTEGRATION, 'node_modules', name);
    const write = (file, json) => fs.writeFileSync(path.join(project, file), JSON.stringify(json));
    fs.cpSync(path.join(installed, folder), path.join(project, 'src'), { recursive: true });
    fs.rmSync(path.join(project, 'src/package.json'), { force: true });
    if (fs.existsSync(path.join(installed, 'node_modules'))) link(path.join(project, 'node_modules'), path.join(installed, 'node_modules'));

    const { sideEffects, dependencies, peerDependencies } = JSON.parse(fs.readFileSync(path.join(installed, 'package.json'), 'utf8'));
    write('package.json', { private: true, type: 'module', sideEffects, dependencies, peerDependencies });
    write('tsconfig.json', {
      compilerOptions: { target: 'ES2022', module: 'ESNext', moduleResolution: 'Bundler', jsx: 'react', allowJs: true, esModuleInterop: true },
      include: ['src'],
    });
  };
}

/** If the work is linear, twice the size takes at most twice the time. */
const atTwoSizes = (name, shape, size) =>
  Object.fromEntries([size / 2, size].map((count) => [`${name}-${count}`, { layOut: shape(count), contenders: [OXC_SCAN, ...DRY_RUNS] }]));

export const WORKLOADS = {
  'ra-core': { layOut: publishedSource('ra-core', 'src'), contenders: [OXC_SCAN, ...DRY_RUNS, ESLINT_CODEMOD] },
  mui: { layOut: publishedSource('@mui/material', 'esm'), contenders: [OXC_SCAN, ...DRY_RUNS] },
  ...BUNDLER_WORKLOADS,
  'monorepo-10k': { layOut: monorepo(10_000), contenders: [OXC_SCAN, ...DRY_RUNS, REV_DEP] },
  'monorepo-100k': { layOut: monorepo(100_000), contenders: [OXC_SCAN, ...DRY_RUNS, REV_DEP] },
  ...atTwoSizes('wide-barrel', wideBarrel, 20_000),
  ...atTwoSizes('long-cycle', longCycle, 20_000),
  ...atTwoSizes('dense-cycle', denseCycle, 1000),
  ...atTwoSizes('deep-chain', deepChain, 5000),
  ...JEST_WORKLOADS,
};
