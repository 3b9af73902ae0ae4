// A Babel plugin. Babel does not know who will resolve its output, so the new specifiers suit anyone.
import { claimed } from '../runners/claims';
import { Generation } from '../runners/generation';
import { graft, type Babel, type BabelFile } from '../runners/graft';
import { printOnce, reported } from '../runners/notices';
import { UnwatchedSession } from '../runners/unwatched';
import { handles, type PluginOptions, type Session } from '../session';
import { cacheFolder } from '../session/disk-cache';

interface Api extends Babel {
  assertVersion(range: string): void;
  addExternalDependency(paths: string[]): void;
  cache: { never(): void };
  caller<T>(read: (caller?: { name?: string }) => T): T;
  env(): string;
}

/** The callers whose caches nothing in a Babel plugin can expire, each with the entry point that can. */
const BETTER_ENTRY_POINTS = new Map([
  ['babel-jest', 'decant-imports/jest'],
  ['metro', 'decant-imports/metro'],
]);

const generations = new WeakMap<Session, Generation>();

function generationOf(session: Session, root: string, options: PluginOptions): Generation {
  if (!generations.has(session)) generations.set(session, new Generation(session, cacheFolder(root, options.cache)));
  return generations.get(session)!;
}

function decant(api: Api, options: PluginOptions, root: string): object {
  api.assertVersion('^7.17.0 || ^8.0.0-0');
  const caller = api.caller((data) => data?.name) ?? '';
  const mode = api.env();
  const better = BETTER_ENTRY_POINTS.get(caller);
  const isRegister = caller === '@babel/register';
  const open = (): UnwatchedSession =>
    UnwatchedSession.for(better ? { ...options, barrels: false } : options, { root, audience: 'source', mode, mocks: mode === 'test' || isRegister });
  const generation = isRegister ? generationOf(open().session, root, options) : undefined;

  // Babel takes dependencies only now, but reads the list after the file is done. An uncached plugin
  // is made anew for each file, so each file has a list of its own.
  const dependencies: string[] = [];
  api.cache.never();
  api.addExternalDependency(dependencies);

  return {
    name: generation ? `decant-imports ${generation.name}` : 'decant-imports',
    visitor: {},
    pre(file: BabelFile): void {
      const { filename } = file.opts;
      if (!filename || claimed.has(filename)) return;
      if (better && handles(filename) && options['barrels'] !== false) {
        printOnce(`warning: the Babel plugin leaves barrel imports under ${caller}, whose cache would go stale\n  help: use ${better}`);
      }
      if (!open().session.handles(filename)) return;
      const result = reported(open().transform(filename, file.code));
      graft(api, file, result.edits);
      generation?.record(filename, file.code, result);
      const { files, folders, missing } = result.dependencies();
      // Only a rewrite can be made wrong by a new file, and babel-loader caches nothing that names a missing one.
      for (const path of result.edits.length > 0 ? [...files, ...folders, ...missing] : files) dependencies.push(path);
    },
  };
}

export = Object.assign(decant, { default: decant });
