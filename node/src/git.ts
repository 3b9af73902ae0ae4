import type * as ChildProcess from 'node:child_process';

/** Runs git with no shell between, and returns what it prints. A thrown message is shown to the user. */
export function git(directory: string, args: string[]): string {
  // Few runs need this module, and every run would pay for loading it.
  const { spawnSync } = require('node:child_process') as typeof ChildProcess;
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd: directory, encoding: 'utf8', maxBuffer: Infinity });
  if (error) throw new Error('git is not installed, or not on the PATH', { cause: error });
  if (status !== 0) throw new Error(stderr.split(/\r?\n/)[0] || 'git failed');
  return stdout;
}
