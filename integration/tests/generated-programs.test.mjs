// A quick slice of integration/trust/run.mjs.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BUILDS } from '../support/commands.mjs';
import { compare } from '../trust/compare.mjs';
import { generate } from '../trust/generate.mjs';

const PROGRAMS = 150;

for (const [index, [build, decant]] of Object.entries(BUILDS).entries()) {
  test(`${build}: generated programs behave the same after fix and transform`, async () => {
    const seeds = Array.from({ length: PROGRAMS }, (_, offset) => index * PROGRAMS + offset);
    const { sound, counts, failures } = await compare(decant, Object.fromEntries(seeds.map((seed) => [seed, generate(seed)])));
    assert.deepEqual(failures, []);
    assert.ok(sound > PROGRAMS * 0.8, `only ${sound} programs ran`);
    for (const [mode, { rewritten, left }] of Object.entries(counts)) {
      assert.ok(rewritten > 2 * left, `${mode} rewrote only ${rewritten} imports and left ${left}`);
    }
  });
}
