// node integration/run.mjs [--quick] [TEST_FILE...]
// Packs the built package, installs it here, and runs the tests named, or else all of them.
// With --quick the tests use the checkout as it was last built, and nothing is packed or built.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { BUILDS, CHECKOUT, INTEGRATION, TARBALL, succeed } from './support/commands.mjs';

/** Returns the folder of the installed package. */
async function packAndInstall() {
  const home = path.dirname(TARBALL);
  fs.rmSync(home, { recursive: true, force: true });
  fs.mkdirSync(home);
  const packed = await succeed(['npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', home], { cwd: CHECKOUT });
  fs.renameSync(path.join(home, packed.stdout.trim().split('\n').at(-1)), TARBALL);

  // Installing apart and linking spares npm a pass over the hundreds of packages that are here.
  await succeed(['npm', 'install', '--prefix', home, '--prefer-offline', '--no-audit', '--omit=peer', TARBALL]);
  return path.join(home, 'node_modules/decant-imports');
}

const { values, positionals } = parseArgs({ options: { quick: { type: 'boolean' } }, allowPositionals: true });
const link = path.join(INTEGRATION, 'node_modules/decant-imports');
fs.rmSync(link, { force: true });
fs.symlinkSync(values.quick ? CHECKOUT : await packAndInstall(), link, 'junction');

// The jar is built now, so that no test sees the launcher's message.
if (!values.quick) await succeed([...BUILDS.jar, '--version']);

const tests = path.join(INTEGRATION, 'tests');
const all = fs.readdirSync(tests).filter((name) => name.endsWith('.test.mjs')).map((name) => path.join(tests, name));
const chosen = positionals.length > 0 ? positionals : all;
// The time limit is for a whole file: one that hangs is named and ended, and the others still run.
const flags = [`--test-concurrency=${os.availableParallelism()}`, '--test-timeout=480000', '--test-reporter=spec'];
const { status } = spawnSync(process.execPath, ['--test', ...flags, ...chosen], { stdio: 'inherit' });
process.exitCode = status ?? 1;
