// Each folder of cases/ is a project that a careless rewrite would break. Its case.json says:
//
//   about      the trap
//   entry      the file to run, and `run` how: "node", or "esbuild" with the options in `esbuild`
//   stdout     what it prints
//   loaded     files that must still load, stylesheets in this order
//   unloaded   files that must no longer load
//   unchanged  files that must not be touched, besides all of node_modules
//   keeps      text that must survive, by file
//   typecheck  whether tsc must accept the result
//   links      symbolic links to make
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import esbuild from 'esbuild';
import { BUILDS, INTEGRATION, succeed, tool } from '../support/commands.mjs';
import { asText, createProject, link, readTree } from '../support/projects.mjs';

const CASES = path.join(INTEGRATION, 'cases');

/** Packages are kept under _node_modules, since Git ignores the real name. */
function layOut(t, name, spec) {
  const stored = Object.entries(readTree(path.join(CASES, name, 'project')));
  const root = createProject(t, Object.fromEntries(stored.map(([file, bytes]) => [file.replaceAll('_node_modules', 'node_modules'), bytes])));
  for (const [from, to] of Object.entries(spec.links ?? {})) link(path.join(root, from), path.join(root, to));
  return root;
}

async function fixTwice(command, root) {
  const { stdout, stderr } = await succeed([...command, 'fix'], { cwd: root });
  const files = asText(readTree(root));
  await succeed([...command, 'fix'], { cwd: root });
  assert.deepEqual(asText(readTree(root)), files, 'a second run must change nothing');
  return { files, output: (stdout + stderr).replaceAll(root, '.') };
}

const RUNNERS = {
  async node(spec, root, scratch) {
    const { stdout } = await succeed([process.execPath, spec.entry], { cwd: root, env: { NODE_V8_COVERAGE: scratch } });
    const urls = Object.values(readTree(scratch)).flatMap((report) => JSON.parse(report).result.map(({ url }) => url));
    const loaded = urls.filter((url) => url.startsWith('file:')).map((url) => path.relative(root, fileURLToPath(url)));
    return { stdout, loaded, stylesheets: [] };
  },

  // With tree shaking off, a bundle's inputs are the modules that the program loads.
  async esbuild(spec, root, scratch) {
    const outfile = path.join(scratch, 'out.mjs');
    const everything = { bundle: true, treeShaking: false, ignoreAnnotations: true, metafile: true, logLevel: 'silent' };
    const forNode = { platform: 'node', target: 'node20', format: 'esm' };
    const { metafile } = await esbuild.build({ ...everything, ...forNode, absWorkingDir: root, entryPoints: [spec.entry], outfile, ...spec.esbuild });
    const { stdout } = await succeed([process.execPath, outfile], { cwd: root });
    const stylesheets = Object.entries(metafile.outputs).flatMap(([file, { inputs }]) => (file.endsWith('.css') ? Object.keys(inputs) : []));
    return { stdout, loaded: Object.keys(metafile.inputs), stylesheets };
  },
};

function assertBehaviour(spec, { stdout, loaded, stylesheets }) {
  const needed = spec.loaded ?? [];
  assert.equal(stdout, spec.stdout);
  assert.deepEqual(needed.filter((file) => !loaded.includes(file)), [], 'these must still load');
  assert.deepEqual(spec.unloaded.filter((file) => loaded.includes(file)), [], 'these must no longer load');
  assert.deepEqual(stylesheets.filter((file) => needed.includes(file)), needed.filter((file) => file.endsWith('.css')));
}

const lineEndings = (text) => new Set(text.match(/\r?\n/g));

function assertTextKept(spec, before, after) {
  assert.deepEqual(Object.keys(after).toSorted(), Object.keys(before).toSorted());
  for (const [file, text] of Object.entries(before)) {
    if (spec.unchanged.includes(file) || file.includes('node_modules/')) assert.equal(after[file], text, `${file} must not change`);
    assert.deepEqual(lineEndings(after[file]), lineEndings(text), `${file} must keep its line endings`);
    for (const piece of spec.keeps[file] ?? []) {
      assert.ok(Buffer.from(after[file], 'latin1').includes(piece), `${file} must keep ${JSON.stringify(piece)}`);
    }
  }
}

describe('fix keeps behaviour, alike in both builds', { concurrency: os.availableParallelism() }, () => {
  for (const name of fs.readdirSync(CASES)) {
    test(name, async (t) => {
      const spec = JSON.parse(fs.readFileSync(path.join(CASES, name, 'case.json'), 'utf8'));
      const root = layOut(t, name, spec);
      const before = asText(readTree(root));

      const fixed = await fixTwice(BUILDS.npm, root);
      // Since the builds agree on every byte, running one result tests both.
      assert.deepEqual(await fixTwice(BUILDS.jar, layOut(t, name, spec)), fixed);

      assertTextKept(spec, before, fixed.files);
      assertBehaviour(spec, await RUNNERS[spec.run](spec, root, createProject(t)));
      if (spec.typecheck) await succeed([...tool('typescript/bin/tsc'), '--noEmit'], { cwd: root });
    });
  }
});
