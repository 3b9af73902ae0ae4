// The plugin for Rollup and Rolldown.
import path = require('node:path');
import type { PluginOptions } from '../session';
import { packageFolder } from '../session/disk-cache';
import { type WebpackAliases, aliasesOf } from './aliases';
import { Build, type BuildSettings } from './rollup-build';
import type { OtherPlugin, PluginContext } from './rollup-hooks';

interface InputOptions {
  input?: string | string[] | Record<string, string>;
  preserveSymlinks?: boolean;
  /** Rolldown's. Rollup keeps its way of resolving inside plugins, and so can only be asked. */
  cwd?: string;
  platform?: 'node' | 'browser' | 'neutral';
  resolve?: { alias?: WebpackAliases; extensions?: string[]; conditionNames?: string[]; mainFields?: string[]; modules?: string[]; symlinks?: boolean };
}

/** The working directory, unless a program that runs elsewhere has named the entry by its full path. */
function rootOf({ input, cwd = process.cwd() }: InputOptions): string {
  const [entry] = typeof input === 'string' ? [input] : Object.values(input ?? {});
  return entry !== undefined && path.isAbsolute(entry) && path.relative(cwd, entry).startsWith('..') ? packageFolder(path.dirname(entry)) : path.resolve(cwd);
}

function settingsOf(input: InputOptions, isRolldown: boolean): BuildSettings {
  const { resolve = {}, platform = isRolldown ? 'browser' : 'neutral' } = input;
  const mode = process.env['NODE_ENV'];
  const conditions = isRolldown ? [platform] : ['module', mode === 'development' ? mode : 'production'];
  const mainFields = { browser: ['browser', 'module', 'main'], node: ['main', 'module'], neutral: ['module', 'main'] }[platform];
  return {
    root: rootOf(input),
    mode,
    wantsMaps: true,
    resolve: {
      aliases: aliasesOf(resolve.alias),
      extensions: resolve.extensions,
      conditions: [...conditions, ...(resolve.conditionNames ?? [])].filter((name) => name !== 'import' && name !== 'require'),
      mainFields: resolve.mainFields ?? mainFields,
      modules: resolve.modules,
      preserveSymlinks: input.preserveSymlinks ?? resolve.symlinks === false,
    },
  };
}

export function rollupPlugin(options: PluginOptions = {}): { name: string } {
  let given: InputOptions = {};
  let build: Build;
  let settings = '';
  const plugin = {
    name: 'decant',

    options: { order: 'post', handler: (input: InputOptions): void => void (given = input) },

    buildStart(this: PluginContext, { plugins }: { plugins: OtherPlugin[] }): void {
      const wanted = settingsOf(given, this.meta.rolldownVersion !== undefined);
      if (JSON.stringify(wanted) !== settings) build = new Build(options, wanted);
      settings = JSON.stringify(wanted);
      build.start(plugins);
    },

    shouldTransformCachedModule: ({ id }: { id: string }) => build.isStale(id),

    transform: {
      order: 'pre',
      handler(this: PluginContext, text: string, id: string) {
        return build.transform(this, text, id);
      },
    },

    buildEnd(this: PluginContext): void {
      build?.end(this);
    },
  };
  return plugin;
}
