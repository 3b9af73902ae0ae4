// What the engine believes about libraries must be true of the real ones.
import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { check } from '../libraries/check.mjs';
import { LIBRARIES, knowledgeOf } from '../libraries/knowledge.mjs';
import { CHECKOUT, succeed } from '../support/commands.mjs';

before(() => succeed([process.execPath, 'scripts/install.mjs', 'integration/libraries'], { cwd: CHECKOUT }));

for (const name of LIBRARIES) test(name, () => assert.deepEqual(check(name, knowledgeOf(name)), []));

describe('a false entry is rejected', () => {
  const CASES = [
    ['a private registry', '@sinclair/typebox', 'FormatRegistry.Set', { returns: 'primitive', example: "'slug', () => true" }, /Set changes scope\.map/],
    ['a private counter', 'lodash', 'uniqueId', { returns: 'primitive' }, /uniqueId changes scope\.idCounter/],
    ['configuration', 'yup', 'setLocale', { arguments: 'reads', returns: 'primitive', example: "{ string: { min: 'short' } }" }, /setLocale changes .*min/],
    ['a shared prototype', 'yup', 'addMethod', { returns: 'primitive', example: "lib.string, 'slug', () => {}" }, /addMethod changes .*slug/],
    ['the environment', 'debug', 'enable', { arguments: 'converts', returns: 'primitive', example: "'app'" }, /enable changes env/],
    ['a timer', 'lodash', 'defer', { returns: 'primitive', example: '() => {}' }, /defer changes setTimeout/],
    ['a changed argument', 'lodash', 'merge', { arguments: 'reads', returns: 'argument', example: '{ a: {} }, { a: { b: 1 } }' }, /merge changes argument 1\.a\.b/],
    ['a callback that only another use shows', 'lodash', 'map', { arguments: 'reads', returns: 'array', example: "[{ a: 1 }], 'a'" }, /argument 2 was called/],
    ['a result that is not new', 'lodash', 'get', { arguments: 'reads', example: "{ a: [] }, 'a'" }, /the result is not "object"/],
    ['a shared receiver', 'axios', 'interceptors.request.use', { arguments: 'reads', returns: 'primitive', writesReceiver: true, example: '() => {}' }, /use changes .*interceptors/],
    ['a name that does not exist', 'clsx', 'merge', {}, /merge was not seen/],
  ];
  for (const [title, name, path, entry, fault] of CASES) {
    test(title, () => {
      const steps = path.split('.');
      const members = steps.map((step, index) => ({ names: [step], ...(index === steps.length - 1 ? entry : { holds: `Type${index + 1}` }) }));
      const types = Object.fromEntries(members.map((member, index) => [`Type${index}`, [member]]));
      const { checked, platform } = knowledgeOf(name);
      assert.match(check(name, { checked, platform, modules: [{ specifiers: [name], exports: 'Type0' }], types }, { blames: true }).join('\n'), fault);
    });
  }

  test('a package that acts as it loads', () => {
    const knowledge = { checked: ['0.2.2'], modules: [{ specifiers: ['reflect-metadata/lite'], loadsHarmlessly: true }] };
    assert.match(check('reflect-metadata', knowledge).join('\n'), /loading changes Reflect\.defineMetadata/);
  });
});
