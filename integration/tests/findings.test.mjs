import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import Ajv from 'ajv-draft-04';
import { BUILDS, run, succeed } from '../support/commands.mjs';
import { SMALL_PROJECT, createProject } from '../support/projects.mjs';

const PADDING = `'${'x'.repeat(20_000)}'`;

/** Findings of every severity, with and without related places, and a file that does not parse. */
const TROUBLED = {
  ...SMALL_PROJECT,
  'decant.config.json': '{ "findings": { "largePackage": "10 kB", "budgets": [{ "entry": "main.js", "bytes": "1.5 kB" }] } }',
  '.babelrc': "{ presets: [['env', { modules: 'cjs' }]] }",
  'main.js': `${SMALL_PROJECT['main.js']}import { pick } from 'tools';\nimport './base.js';\nimport('./lib/b.js');\nimport('./page.js');\n`,
  'base.js': "import './child.js';\nimport { small } from './shared.js';\nexport class Base {}\n",
  'child.js': "import { Base } from './base.js';\nexport class Child extends Base {}\n",
  'page.js': "import { large } from './shared.js';\n",
  'shared.js': `export const small = 1;\nexport const large = ${PADDING};\n`,
  'é [x] #1.js': SMALL_PROJECT['main.js'],
  'broken.js': 'import {,',
  'node_modules/tools/index.js': `exports.pick = 1;\nexports.rest = ${PADDING};\n`,
  'node_modules/tools/pick.js': 'module.exports = 1;\n',
};

/** Runs both builds, which must agree, and returns what they gave. */
async function inBothBuilds(args, cwd) {
  const [jar, npm] = await Promise.all([BUILDS.jar, BUILDS.npm].map((build) => run([...build, ...args], { cwd })));
  assert.deepEqual(npm, jar);
  return npm;
}

test('the SARIF validates against the official schema', async (t) => {
  const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  const formats = { 'uri-reference': /^(?:[\w.~/!$&'()*+,;=@-]|%[\dA-F]{2})*$/, uri: (text) => URL.canParse(text), 'date-time': true };
  const validate = new Ajv({ strict: false, unicodeRegExp: false, formats }).compile(schema);
  const { status, stdout } = await inBothBuilds(['check', '--format=sarif'], createProject(t, TROUBLED));
  const log = JSON.parse(stdout);
  assert.ok(validate(log), JSON.stringify(validate.errors));
  assert.equal(status, 1);

  const [{ results, tool, invocations }] = log.runs;
  assert.deepEqual(
    [...new Set(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id))],
    ['barrel-import', 'over-budget', 'full-import', 'defeated-lazy-import', 'unsafe-cycle', 'commonjs-output', 'heavy-package', 'splittable-module', 'missing-side-effects'],
  );
  assert.ok(results.some(({ locations }) => decodeURIComponent(locations[0].physicalLocation.artifactLocation.uri) === 'é [x] #1.js'));
  assert.equal(invocations[0].toolExecutionNotifications.length, 1);
});

test('both builds print the same findings and stories', async (t) => {
  const cwd = createProject(t, TROUBLED);
  assert.match((await inBothBuilds(['check', '--verbose'], cwd)).stdout, /more than its budget of 1\.5 kB/);
  assert.match((await inBothBuilds(['why', 'main.js'], cwd)).stdout, /fix imports it from "\.\/lib\/a\.js"/);
  assert.match((await inBothBuilds(['why', '--loads', 'child.js', 'main.js'], cwd)).stdout, /base\.js:1:1/);
});

test('a baseline that one build wrote serves both, and --since asks git', async (t) => {
  const cwd = createProject(t, SMALL_PROJECT);
  const git = (...args) => succeed(['git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false', ...args], { cwd });
  await succeed([...BUILDS.npm, 'check', '--write-baseline'], { cwd });
  assert.equal((await inBothBuilds(['check'], cwd)).status, 0);

  await git('init', '--quiet');
  await git('add', '.');
  await git('commit', '--quiet', '--message=start');
  fs.writeFileSync(path.join(cwd, 'né.js'), SMALL_PROJECT['main.js']);
  const { status, stdout } = await inBothBuilds(['check', '--since=HEAD', '--no-baseline', '--format=github', '--quiet'], cwd);
  assert.match(stdout, /^::error file=né\.js,line=1,col=1,[^\n]*\n$/);
  assert.equal(status, 1);
  assert.match((await inBothBuilds(['check', '--since=absent'], cwd)).stderr, /git knows no revision "absent"/);
});
