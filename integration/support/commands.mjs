// The two builds, and a way to run them and other programs.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const INTEGRATION = path.resolve(fileURLToPath(import.meta.url), '../..');
export const CHECKOUT = path.dirname(INTEGRATION);
export const TARBALL = path.join(INTEGRATION, 'target/decant-imports.tgz');

/** The command that runs a script of an installed package. */
export const tool = (script) => [process.execPath, path.join(INTEGRATION, 'node_modules', script)];

export const BUILDS = {
  jar: [path.join(CHECKOUT, 'decant')],
  npm: tool('decant-imports/dist/bin.js'),
};

export async function run([program, ...args], { cwd, env } = {}) {
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, stdout, stderr };
}

export async function succeed(command, options) {
  const result = await run(command, options);
  assert.equal(result.status, 0, `${command.join(' ')} failed:\n${result.stdout}${result.stderr}`);
  return result;
}
