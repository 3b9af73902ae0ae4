import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import { test } from 'node:test';
import { cleanUp } from '../support/cleanup.mjs';
import { BUILDS, succeed, tool } from '../support/commands.mjs';
import { createProject } from '../support/projects.mjs';

test('tsc accepts a generated index under its strictest module rules, and Node runs it', async (t) => {
  const cwd = createProject(t, {
    'package.json': '{ "type": "module" }\n',
    'tsconfig.json': '{ "compilerOptions": { "module": "nodenext", "verbatimModuleSyntax": true, "strict": true, "types": [] } }\n',
    'ui/date-picker.ts': "export interface Range { from: number }\nexport default () => 'picked';\n",
    'ui/forms/2fa.ts': 'export default 2;\nexport type Code = string;\n',
    'main.ts': `import { _2fa, datePicker, type Code, type Range } from './ui/index.js';
const pair: [Code, Range] = [datePicker(), { from: _2fa }];
console.log(JSON.stringify(pair));\n`,
  });
  await succeed([...BUILDS.npm, 'index', 'ui', 'ui/forms'], { cwd });
  await succeed([...BUILDS.jar, 'index', '--check', 'ui', 'ui/forms'], { cwd });
  await succeed(tool('typescript/bin/tsc'), { cwd });
  assert.equal((await succeed([process.execPath, 'main.js'], { cwd })).stdout, '["picked",{"from":2}]\n');
});

for (const [build, [program, ...args]] of Object.entries(BUILDS)) {
  test(`${build}: --watch follows files that come, change and go, and ends on a signal`, { timeout: 60_000 }, async (t) => {
    const cwd = createProject(t, { 'ui/a.js': 'export const a = 1;\n' });
    const child = spawn(program, [...args, 'index', 'ui', '--watch'], { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
    cleanUp(t, () => child.kill('SIGKILL'));
    const lines = readline.createInterface(child.stdout)[Symbol.asyncIterator]();
    const expectExports = async (count) => {
      // A file that is caught half written gives an update of its own.
      for (let line = await lines.next(); !line.value.includes(`with ${count} export`); ) line = await lines.next();
    };
    const b = path.join(cwd, 'ui/b.js');

    await expectExports(1);
    fs.writeFileSync(b, 'export const b = 1;\n');
    await expectExports(2);
    fs.appendFileSync(b, 'export const c = 1;\n');
    await expectExports(3);
    assert.match(fs.readFileSync(path.join(cwd, 'ui/index.js'), 'utf8'), /^export \{ b, c \} from '\.\/b\.js';$/m);
    fs.rmSync(b);
    await expectExports(1);

    child.kill('SIGTERM');
    await once(child, 'close');
    assert.deepEqual(fs.readdirSync(path.join(cwd, 'ui')).toSorted(), ['a.js', 'index.js']);
  });
}
