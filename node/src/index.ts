// The JavaScript API. It runs the commands in-process, so its results are those of `--format json`.
import { engine } from './engine';
import { enginePath } from './files';
import { host } from './host';
import { terminal, toBuffer } from './terminal';
import type { CheckResult, FixOptions, Options, Result, TransformOptions, TransformResult } from './types';

export type * from './types';

/** A path, an option or the configuration is wrong. A fault in a source file is a message in the result instead. */
export class DecantError extends Error {
  override name = 'DecantError';
}

function run<T extends Result>(command: string[], paths: string | readonly string[], options: Options): T {
  const args = [...command, '--format=json'];
  if (options.config !== undefined) args.push(`--config=${options.config}`);
  if (options.sideEffects !== undefined) args.push(`--side-effects=${options.sideEffects}`);

  const output: Record<1 | 2, Buffer[]> = { 1: [], 2: [] };
  const captured: typeof terminal = {
    ...terminal,
    write: (descriptor, data) => void output[descriptor].push(toBuffer(data)),
    isTty: () => false,
    workingDirectory: () => enginePath(options.cwd ?? '.'),
  };
  const exitCode = engine.run(host, captured, args.concat('--', paths));
  if (exitCode === 2 || output[1].length === 0) throw new DecantError(Buffer.concat(output[2]).toString().trimEnd());
  return JSON.parse(Buffer.concat(output[1]).toString()) as T;
}

/** Works out the findings and what `fix` would do, and writes nothing. No path means all of `cwd`, less what .gitignore lists. */
export function check(paths: string | readonly string[] = [], options: Options = {}): CheckResult {
  return run(['check'], paths, options);
}

/** Rewrites source files in place. No path means all of `cwd`, less what .gitignore lists. */
export function fix(paths: string | readonly string[] = [], options: FixOptions = {}): Result {
  const command = ['fix'];
  if (options.dryRun) command.push('--dry-run');
  for (const barrel of options.barrels ?? []) command.push(`--barrel=${barrel}`);
  if (options.mocks) command.push('--mocks');
  if (options.flatten) command.push('--flatten');
  if (options.removeUnusedExports) command.push('--remove-unused-exports');
  if (options.deleteUnusedBarrels) command.push('--delete-unused-barrels');
  return run(command, paths, options);
}

/** The build-time form of one file, with its source map. The file stays as it is. */
export function transform(file: string, options: TransformOptions = {}): TransformResult {
  return run(options.profile === undefined ? ['transform'] : ['transform', `--profile=${options.profile}`], file, options);
}
