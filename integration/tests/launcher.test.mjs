import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { BUILDS, CHECKOUT, run, succeed } from '../support/commands.mjs';
import { createProject } from '../support/projects.mjs';

test('the launcher works through a chain of links', async (t) => {
  const cwd = createProject(t);
  fs.mkdirSync(path.join(cwd, 'my bin'));
  fs.symlinkSync(BUILDS.jar[0], path.join(cwd, 'first'));
  fs.symlinkSync('../first', path.join(cwd, 'my bin/second'));
  assert.deepEqual(await run(['my bin/second', '--version'], { cwd }), await succeed([...BUILDS.jar, '--version']));
});

test('the launcher starts the JVM from its class-data archive', async () => {
  const { stdout } = await succeed([...BUILDS.jar, '--version'], { env: { DECANT_JAVA_OPTS: '-Xlog:class+load' } });
  assert.match(stdout, /dev\.decant\.cli\.Cli source: shared objects file/);
});

test('the launcher says when Java is missing', async () => {
  const { status, stderr } = await run([...BUILDS.jar, '--version'], { env: { JAVA_HOME: '/nowhere' } });
  assert.equal(status, 2);
  assert.match(stderr, /Java 17 or later is needed/);
});

test('the launcher builds once for concurrent runs, and again after an edit', async (t) => {
  const cwd = path.join(createProject(t), 'chéck out');
  for (const name of ['decant', '.mvn', 'pom.xml', 'engine/pom.xml', 'engine/src/main', 'cli/pom.xml', 'cli/src/main', 'node/pom.xml', 'node/classlib/pom.xml', 'report']) {
    fs.cpSync(path.join(CHECKOUT, name), path.join(cwd, name), { recursive: true });
  }
  const version = () => succeed(['./decant', '--version'], { cwd, env: { LC_ALL: 'POSIX' } });

  const results = await Promise.all([version(), version(), version()]);
  assert.deepEqual(results.map(({ stderr }) => stderr).toSorted(), ['', '', 'decant: building...\n']);
  assert.equal(new Set(results.map(({ stdout }) => stdout)).size, 1);

  const main = path.join(cwd, 'cli/src/main/java/dev/decant/cli/jvm/Main.java');
  fs.writeFileSync(main, fs.readFileSync(main, 'utf8').replace('thread.start();', 'System.out.print("edited "); $&'));
  assert.equal((await version()).stdout, `edited ${results[0].stdout}`);
});
