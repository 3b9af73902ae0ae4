// node bench/ra-core-suite/run.mjs [JEST ARGUMENT...]
// Runs the Jest suite that ra-core publishes: plain, after `fix`, and with the Jest plugin, each with
// empty caches. It fails unless the same tests pass. Build the npm package first: npm install.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { CHECKOUT } from '../../integration/support/commands.mjs';
import { link } from '../../integration/support/projects.mjs';
import { measure } from '../measure.mjs';

const HERE = path.join(CHECKOUT, 'bench/ra-core-suite');
const PACKAGES = path.join(HERE, 'node_modules');
const TS_JEST = ['ts-jest', { diagnostics: false }];

const VARIANTS = [
  { name: 'plain', transformer: TS_JEST },
  { name: 'after fix', transformer: TS_JEST, fix: true },
  { name: 'with the Jest plugin', transformer: [path.join(CHECKOUT, 'dist/hosts/jest.js'), { transformer: TS_JEST }] },
];

// jsdom lacks the classes that React Router needs. Long waits and retries keep a busy machine from failing tests.
const SET_UP = `const { configure } = require('@testing-library/react');
configure({ asyncUtilTimeout: 15_000 });
jest.retryTimes(2);
window.scrollTo = () => {};
`;
const ENVIRONMENT = `const { TestEnvironment } = require('jest-environment-jsdom');
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    Object.assign(this.global, { fetch, Headers, Request, Response, AbortController, AbortSignal, TextEncoder, TextDecoder });
  }
};
`;

/** As in react-admin's repository, where one test borrows a story from the package next door. */
function layOut(project, transformer) {
  const write = (file, content) => fs.writeFileSync(path.join(project, file), typeof content === 'string' ? content : JSON.stringify(content));
  for (const name of ['ra-core', 'ra-ui-materialui']) {
    fs.cpSync(path.join(PACKAGES, name, 'src'), path.join(project, name, 'src'), { recursive: true });
  }
  const { sideEffects, dependencies, peerDependencies } = JSON.parse(fs.readFileSync(path.join(PACKAGES, 'ra-core/package.json'), 'utf8'));
  write('package.json', { private: true, sideEffects, dependencies, peerDependencies });
  write('tsconfig.json', {
    compilerOptions: { target: 'ES2020', module: 'CommonJS', jsx: 'react', esModuleInterop: true, isolatedModules: true, paths: { 'ra-core': ['./ra-core/src'] } },
  });
  write('set-up.js', SET_UP);
  write('jsdom.js', ENVIRONMENT);
  write('jest.config.json', {
    roots: ['<rootDir>/ra-core'],
    transform: { '\\.tsx?$': transformer },
    moduleNameMapper: { '^ra-core$': '<rootDir>/ra-core/src' },
    testEnvironment: '<rootDir>/jsdom.js',
    setupFilesAfterEnv: ['<rootDir>/set-up.js'],
    testTimeout: 60_000,
    cacheDirectory: '<rootDir>/node_modules/.cache/jest',
  });
  fs.mkdirSync(path.join(project, 'node_modules'));
}

function runVariant(project, { name, transformer, fix }) {
  layOut(project, transformer);
  if (fix) execFileSync(process.execPath, [path.join(CHECKOUT, 'dist/bin.js'), 'fix'], { cwd: project, stdio: ['ignore', 2, 'ignore'] });
  const jest = [process.execPath, path.join(PACKAGES, 'jest/bin/jest.js'), '--json', '--outputFile=results.json', '--testFailureExitCode=0'];
  const usage = measure([...jest, '--silent', ...process.argv.slice(2)], project);
  const { testResults, numTotalTests } = JSON.parse(fs.readFileSync(path.join(project, 'results.json'), 'utf8'));
  const passed = testResults.flatMap((suite) =>
    suite.assertionResults.filter(({ status }) => status === 'passed').map(({ fullName }) => `${path.relative(project, suite.name)}: ${fullName}`),
  );
  console.log(`| ${name} | ${passed.length} of ${numTotalTests} | ${usage.wall.toFixed(0)} | ${usage.cpu.toFixed(0)} |`);
  return { name, passed };
}

function differences(plain, { name, passed }) {
  const only = (tests, others) => tests.filter((title) => !others.includes(title));
  return [...only(plain.passed, passed).map((title) => `fails ${name}: ${title}`), ...only(passed, plain.passed).map((title) => `passes only ${name}: ${title}`)];
}

execFileSync(process.execPath, [path.join(CHECKOUT, 'scripts/install.mjs'), HERE], { stdio: ['ignore', 2, 2] });
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'decant-ra-core-')));
try {
  // Some of the tests expect this time zone.
  process.env.TZ = 'Europe/Paris';
  link(path.join(scratch, 'node_modules'), PACKAGES);
  console.log("| ra-core's suite | Tests that pass | Wall s | CPU s |\n|---|--:|--:|--:|");
  const [plain, ...others] = VARIANTS.map((variant, index) => runVariant(path.join(scratch, String(index)), variant));
  const faults = plain.passed.length === 0 ? ['no test passes'] : others.flatMap((other) => differences(plain, other));
  console.log(`\n${faults.join('\n') || 'The same tests pass in each.'}`);
  process.exitCode = faults.length === 0 ? 0 : 1;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
