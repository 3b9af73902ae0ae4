// The page that `decant report` writes, in Chromium.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { launchBrowser } from '../support/browser.mjs';
import { cleanUp } from '../support/cleanup.mjs';
import { BUILDS, CHECKOUT, succeed } from '../support/commands.mjs';
import { largeProject } from '../support/large-project.mjs';
import { SMALL_PROJECT, createProject, readTree } from '../support/projects.mjs';

/** The example app, with a test and a cycle so that no tab is empty. */
const APP = {
  ...readTree(path.join(CHECKOUT, 'examples/storefront'), ['node_modules', 'dist']),
  'src/ui/Price.test.tsx': "import { Price } from '@/ui';\nPrice({ cents: 1 });\n",
  'src/ping.ts': "import { pong } from './pong';\nexport const ping = () => pong;\n",
  'src/pong.ts': "import { ping } from './ping';\nexport const pong = () => ping;\n",
};

const MARKUP = '<img src=x onerror=alert(1)>';
const CLOSER = '</script><script>alert(2)</script><!-- /* data */ $&';
const HOSTILE = {
  'package.json': JSON.stringify({ name: `</title>${MARKUP}` }),
  'main.js': "import { a } from './lib/index.js';\na();\n",
  'lib/index.js': `export * from './${MARKUP}.js';\nexport * from './</script>/"\u202e😀.js';\nexport * from './__proto__/constructor.js';\n`,
  [`lib/${MARKUP}.js`]: `window.text = '${CLOSER}';\nexport const b = 1;\n`,
  'lib/</script>/"\u202e😀.js': 'export const a = () => {};\n',
  'lib/__proto__/constructor.js': 'export const c = 1;\n',
};

async function writeReport(cwd, build = 'jar') {
  await succeed([...BUILDS[build], 'report'], { cwd });
  return path.join(cwd, 'decant-report.html');
}

/** Opens a report. The test fails on any error, dialog, refusal by the policy or further request. */
async function open(t, browser, file, options) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, reducedMotion: 'reduce', ...options });
  const faults = [];
  await page.addInitScript(() => addEventListener('securitypolicyviolation', (event) => console.error(event.violatedDirective)));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => faults.push(message.text()));
  page.on('dialog', (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  page.on('request', (request) => request.isNavigationRequest() || faults.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  cleanUp(t, async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  return page;
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function inEachTab(page, check) {
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    await check(await tab.textContent());
  }
}

const focusedName = (page) => page.evaluate(() => document.activeElement.textContent);
const textOf = (page, selector) => page.locator(selector).first().textContent();

/** What the treemap has worked out from the graph, once it is drawn. */
async function drawnModules(page) {
  await page.locator('.treemap > *').first().waitFor();
  const caption = await textOf(page, '.caption');
  return Number(/ ([\d,]+) modules?,/.exec(caption)[1].replaceAll(',', ''));
}

test('the report', async (suite) => {
  const cwd = createProject(suite, APP);
  const [browser, file] = await Promise.all([launchBrowser(suite), writeReport(cwd)]);

  await suite.test('is the same from both builds, and carries the licence of d3', async () => {
    const fromJar = fs.readFileSync(file, 'utf8');
    assert.equal(fs.readFileSync(await writeReport(cwd, 'npm'), 'utf8'), fromJar);
    assert.match(fromJar, /Copyright [\d-]+ Mike Bostock\s+Permission to use/);
    assert.ok(!fromJar.includes(cwd));
  });

  await suite.test('draws as many modules as the engine counted, for every load', async (t) => {
    const figures = JSON.parse((await succeed([...BUILDS.npm, 'report', '--format', 'json'], { cwd })).stdout);
    const page = await open(t, browser, file);
    for (const [tab, loads] of Object.entries({ Entries: figures.entries, Lazy: figures.lazyChunks, Test: figures.tests })) {
      await page.getByRole('tab', { name: tab }).click();
      assert.ok(loads.length > 0);
      for (const load of loads) {
        await page.getByRole('option', { name: path.basename(load.path) }).click();
        for (const [state, name] of Object.entries({ before: 'Now', after: 'After fix' })) {
          await page.getByRole('radio', { name }).check();
          assert.equal(await drawnModules(page), load[state].modules, `${load.path}, ${state}`);
        }
      }
    }
  });

  await suite.test('works by keyboard alone', async (t) => {
    const page = await open(t, browser, file);
    await page.locator('.tile').first().waitFor();
    await press(page, '/', 'Enter', 'Tab', 'Tab', 'Tab');
    assert.match(await focusedName(page), /^features: 14 modules/);
    await press(page, 'Enter');
    assert.equal(await textOf(page, '.crumbs [aria-current]'), 'features');
    await press(page, 'Enter', 'Enter');
    assert.match(await textOf(page, '[aria-live]'), /src\/main\.tsx.*src\/features\/index\.ts.*ProductCard\.css.*not loaded/);
    await press(page, 'Escape', 'Escape');
    assert.match(await focusedName(page), /^features:/);
    await press(page, 'ArrowDown');
    assert.match(await focusedName(page), /^ui:/);

    await page.getByRole('tab', { selected: true }).focus();
    await press(page, 'ArrowRight', 'Tab', 'Tab', 'End');
    assert.equal(await page.getByRole('option', { selected: true }).last().getAttribute('aria-posinset'), '3');
  });

  await suite.test('finds a file, and leads from it to its barrel and back', async (t) => {
    const page = await open(t, browser, file);
    await page.getByRole('searchbox').fill('MONITOR serv');
    assert.equal(await page.getByRole('status').textContent(), '1 match in Blockers');
    assert.match(await textOf(page, '.source'), /addEventListener/);
    await page.waitForURL(/#blockers\/\d+$/);
    await page.getByRole('link', { name: 'services/index.ts' }).click();
    await page.getByRole('heading', { level: 2, name: 'services/index.ts' }).waitFor();
    await page.goBack();
    await page.getByRole('heading', { level: 2, name: 'monitoring.ts' }).waitFor();
    await page.getByRole('searchbox').fill('no such thing');
    assert.match(await textOf(page, '.empty'), /Nothing here matches/);
  });

  await suite.test('does not undo a navigation with the address of what was shown before', async (t) => {
    const page = await open(t, browser, file);
    const hash = await page.evaluate(() => {
      const { setTimeout } = window;
      const timers = [];
      window.setTimeout = (callback) => void timers.push(callback);
      document.getElementById('tab-blockers').click();
      window.setTimeout = setTimeout;
      // The timers run before the page hears of the new address.
      location.hash = '#barrels/0';
      for (const timer of timers) timer();
      return location.hash;
    });
    assert.equal(hash, '#barrels/0');
  });

  for (const [colorScheme, width] of [['light', 1280], ['dark', 320]]) {
    await suite.test(`passes axe and fits, in ${colorScheme} at ${width} px`, async (t) => {
      const page = await open(t, browser, file, { colorScheme, viewport: { width, height: 900 } });
      await page.evaluate(axe.source);
      await inEachTab(page, async (tab) => {
        const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
        assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), [], tab);
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width, tab);
      });
      const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
      const first = await background();
      await page.getByRole('button', { name: 'Dark theme', pressed: colorScheme === 'dark' }).click();
      assert.notEqual(await background(), first);
    });
  }

  await suite.test('keeps file names and source as text', async (t) => {
    const home = createProject(t, HOSTILE);
    const fromJar = fs.readFileSync(await writeReport(home), 'utf8');
    const hostile = await writeReport(home, 'npm');
    assert.equal(fs.readFileSync(hostile, 'utf8'), fromJar);
    const page = await open(t, browser, hostile);
    assert.equal(await page.title(), `</title>${MARKUP} · Decant report`);
    await inEachTab(page, async () => assert.equal(await page.locator('img, script').count(), 3));
    assert.ok((await textOf(page, '.list')).includes('lib/</script>/"\ufffd😀.js'));
    await page.getByRole('tab', { name: 'Blockers' }).click();
    assert.equal(await textOf(page, '.source code'), `window.text = '${CLOSER}';`);
    assert.ok((await textOf(page, 'h2')).includes(MARKUP));
  });

  await suite.test('has a policy that refuses the network and markup from strings', async () => {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(file).href);
    await assert.rejects(page.evaluate(() => fetch('data:,')), /Failed to fetch/);
    await assert.rejects(page.evaluate(() => (document.body.innerHTML = '<b></b>')), /TrustedHTML/);
    await page.close();
  });

  await suite.test('says so when there is nothing to show', async (t) => {
    const page = await open(t, browser, await writeReport(createProject(t, { 'package.json': '{}' }), 'npm'));
    assert.equal(await textOf(page, 'h1'), 'No import goes through a barrel');
    await inEachTab(page, async () => assert.equal(await page.locator('.empty').count(), 1));
  });

  await suite.test('has few elements at 20,000 modules, and every one is within reach', async (t) => {
    const page = await open(t, browser, await writeReport(createProject(t, largeProject(20_000))));
    assert.ok((await drawnModules(page)) > 20_000);
    for (let zooms = 0; (await page.locator('.chain').count()) === 0; zooms++) {
      assert.ok(zooms < 5);
      await page.locator('.treemap > .tile').last().press('Enter');
    }
    await inEachTab(page, async (tab) => assert.ok((await page.locator('*').count()) < 1500, tab));
    await page.getByRole('listbox').press('End');
    const last = page.locator('.row[aria-selected=true]');
    assert.equal(await last.getAttribute('aria-posinset'), await last.getAttribute('aria-setsize'));
  });
});

test('a report in the project saves no unused barrel from deletion', async (t) => {
  const cwd = createProject(t, { ...SMALL_PROJECT, 'package.json': '{ "main": "main.js" }' });
  await writeReport(cwd, 'npm');
  await succeed([...BUILDS.npm, 'fix', '--delete-unused-barrels'], { cwd });
  assert.ok(!fs.existsSync(path.join(cwd, 'lib/index.js')));
});
