// The report's figures against esbuild's metafile, before and after a real fix.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { WORKLOADS } from '../../bench/workloads.mjs';
import { BUILDS, CHECKOUT, INTEGRATION, succeed } from '../support/commands.mjs';
import { createProject, link } from '../support/projects.mjs';

function install(t, layOut) {
  const home = createProject(t);
  link(path.join(home, 'node_modules'), path.join(INTEGRATION, 'node_modules'));
  layOut(path.join(home, 'app'));
  return path.join(home, 'app');
}

async function inputsOf(cwd, entry) {
  const { metafile } = await build({
    absWorkingDir: cwd,
    entryPoints: [entry],
    bundle: true,
    treeShaking: false,
    metafile: true,
    write: false,
    outdir: 'out',
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  });
  return metafile.inputs;
}

function firstLoad(inputs, roots) {
  const files = new Set(roots);
  for (const file of files) {
    for (const { path: target, kind, external } of inputs[file].imports) if (!external && kind !== 'dynamic-import') files.add(target);
  }
  return [...files];
}

const sizeOf = (inputs, files) => ({ modules: files.length, bytes: files.reduce((total, file) => total + inputs[file].bytes, 0) });

/** Makes one report, and checks each of its halves against the program in that state. */
async function compare(cwd, start, args) {
  const report = JSON.parse((await succeed([...BUILDS.jar, 'report', '--format', 'json', ...args], { cwd })).stdout);
  const main = report.entries.find(({ roots }) => roots.includes(start));
  for (const state of ['before', 'after']) {
    if (state === 'after') await succeed([...BUILDS.jar, 'fix'], { cwd });
    const inputs = await inputsOf(cwd, start);
    assert.deepEqual(main.withLazy[state], sizeOf(inputs, Object.keys(inputs)), `everything, ${state}`);
    for (const entry of report.entries) {
      assert.deepEqual(entry[state], sizeOf(inputs, firstLoad(inputs, entry.roots)), `${entry.path}, ${state}`);
    }
    const loaded = firstLoad(inputs, main.roots);
    for (const chunk of report.lazyChunks) {
      const added = firstLoad(inputs, state === 'after' ? chunk.rootsAfter : chunk.roots).filter((file) => !loaded.includes(file));
      assert.deepEqual(chunk[state], sizeOf(inputs, added), `${chunk.path}, ${state}`);
    }
  }
  assert.ok(report.entries.some(({ before, after }) => after.modules < before.modules));
  return report;
}

test('the example app has the modules and bytes that esbuild reads', async (t) => {
  const cwd = install(t, (app) => fs.cpSync(path.join(CHECKOUT, 'examples/storefront'), app, { recursive: true }));
  const report = await compare(cwd, 'src/main.tsx', []);
  assert.deepEqual(report.entries.map((entry) => entry.path), ['index.html']);
  assert.equal(report.lazyChunks.length, 3);
});

test('so has MUI, as a whole and component by component', async (t) => {
  const cwd = install(t, WORKLOADS.mui.layOut);
  const report = await compare(cwd, 'src/index.js', ['--entry', 'src/index.js', '--entry', 'src/[A-C]*/index.js']);
  assert.ok(report.entries.length > 20);
});
