// A build of Rollup's kind, which may be repeated in watch mode or from a cache.
import path = require('node:path');
import { enginePath } from '../files';
import { INSTALLED, type PluginOptions, type ResolveOptions } from '../session';
import { Inquiry, type Witness } from './inquiry';
import {
  type OtherPlugin,
  type PluginContext,
  type TransformResult,
  excuseCommonJs,
  fileOf,
  finish,
  generationTest,
  resolveOptionsOf,
  scriptFileOf,
} from './rollup-hooks';

export interface BuildSettings {
  root: string;
  mode: string | undefined;
  resolve: ResolveOptions;
  wantsMaps: boolean;
  /** The last argument of other plugins' hooks. */
  hookOptions?: object;
}

export class Build {
  readonly inquiry: Inquiry;
  /** The files whose cached output is still right. */
  private readonly current = new Set<string>();
  private plugins: readonly OtherPlugin[] = [];

  constructor(
    private readonly options: PluginOptions,
    private readonly settings: BuildSettings,
  ) {
    const { root, mode, resolve } = settings;
    this.inquiry = new Inquiry(options, { root, mode, resolve, audience: 'host-by-file' });
  }

  start(plugins: readonly OtherPlugin[]): void {
    this.plugins = plugins;
    excuseCommonJs(plugins);
    if (this.current.size > 0) this.inquiry.refresh().forEach((file) => this.current.delete(file));
  }

  /** Whether a module from the host's cache must be transformed again. Null leaves it to other plugins. */
  isStale(id: string): true | null {
    const file = scriptFileOf(id);
    return file !== null && this.inquiry.session.handles(file) && !this.current.has(enginePath(file)) ? true : null;
  }

  async transform(context: PluginContext, text: string, id: string): Promise<TransformResult> {
    const file = scriptFileOf(id);
    if (file === null || !path.isAbsolute(file) || !this.inquiry.session.handles(file)) return null;
    const witness: Witness = {
      resolve: async (request) => fileOf(await context.resolve(request.specifier, request.importer, resolveOptionsOf(request))),
      generates: generationTest(this.plugins, this.options, context, this.settings.hookOptions),
    };
    const result = await this.inquiry.transform(file, text, witness);
    this.current.add(enginePath(file));
    return finish(context, this.inquiry, result, this.settings.wantsMaps);
  }

  /** The host watches only what it has loaded, which no skipped barrel is. */
  end(context: PluginContext): void {
    if (!context.meta.watchMode) return;
    const { files, folders, missing } = this.inquiry.session.dependencies();
    const inside = `${enginePath(this.settings.root)}/`;
    const expected = missing.filter((file) => file.startsWith(inside) && !INSTALLED.test(`${file}/`));
    for (const file of [...files, ...folders, ...expected]) context.addWatchFile(file);
  }
}
