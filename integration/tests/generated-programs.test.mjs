// A quick slice of integration/trust/run.mjs.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BUILDS } from '../support/commands.mjs';
import { compare } from '../trust/compare.mjs';
import { KINDS, generateMany, kindOf } from '../trust/generate.mjs';

const PROGRAMS = 6 * KINDS.length;

for (const [index, [build, decant]] of Object.entries(BUILDS).entries()) {
  test(`${build}: generated programs behave the same after fix and transform`, async () => {
    const { sound, changed, counts, failures } = await compare(decant, generateMany(index * PROGRAMS, PROGRAMS));
    assert.deepEqual(failures, []);
    assert.ok(sound.length > PROGRAMS * 0.8, `only ${sound.length} programs ran`);
    assert.deepEqual(new Set(changed.map(kindOf)), new Set(KINDS), 'some program of each kind is rewritten');
    for (const [step, { rewritten, left }] of Object.entries(counts)) {
      assert.ok(2 * rewritten > left, `${step} rewrote only ${rewritten} imports and left ${left}`);
    }
  });
}
