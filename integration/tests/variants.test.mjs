// Builds examples/variants in each profile with each bundler, and opens the result in a browser.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { launchBrowser, serveFolder } from '../support/browser.mjs';
import { CHECKOUT, INTEGRATION, succeed, tool } from '../support/commands.mjs';
import { createProject, link, readTree } from '../support/projects.mjs';

const WEBPACK = `
  import webpack from 'webpack';
  import config from './webpack.config.js';
  webpack({ ...config, mode: process.argv[1] }, (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
  });`;

const BUNDLERS = {
  vite: (mode) => [...tool('vite/bin/vite.js'), 'build', '--mode', mode],
  webpack: (mode) => [process.execPath, '--input-type=module', '--eval', WEBPACK, mode],
};

/** Text that only one part of the app has. */
const MARKS = { samples: 'Sample shop', live: 'Harbour Street', panel: 'Developer panel', checks: 'add up to nothing', chart: 'chartTheme' };

const VARIANTS = {
  dev: {
    mode: 'development',
    parts: ['samples', 'panel', 'checks', 'chart'],
    page: ['Passed: no sales add up to nothing', 'Total: 3', 'Sample shop #', 'Another sample ##', 'Developer panel: 2 rows'],
  },
  prod: { mode: 'production', parts: ['live', 'chart'], page: ['Total: 11', 'Harbour Street #######', 'Old Town ####'] },
  lite: { mode: 'production', env: { DECANT_PROFILE: 'lite' }, parts: ['live'], page: ['Total: 11'] },
};

test('each variant holds only its own code, and runs', async (t) => {
  const page = await (await launchBrowser(t)).newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  // The variants share a project, so that one which got another's cached result would fail.
  const cwd = createProject(t, readTree(path.join(CHECKOUT, 'examples/variants'), ['node_modules', 'dist']));
  link(path.join(cwd, 'node_modules'), path.join(INTEGRATION, 'node_modules'));
  const dist = path.join(cwd, 'dist');
  const url = await serveFolder(t, dist);

  for (const [bundler, command] of Object.entries(BUNDLERS)) {
    for (const [name, variant] of Object.entries(VARIANTS)) {
      await t.test(`${name} with ${bundler}`, async () => {
        await succeed(command(variant.mode), { cwd, env: variant.env });
        const output = Object.values(readTree(dist)).join();
        assert.deepEqual(Object.keys(MARKS).filter((part) => output.includes(MARKS[part])), variant.parts);
        await page.goto(url);
        assert.deepEqual(await page.locator('p').allTextContents(), variant.page);
        assert.deepEqual(errors, []);
      });
    }
  }
});
