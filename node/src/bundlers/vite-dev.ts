// One environment of Vite's dev server, which Vitest also runs on.
import fs = require('node:fs');
import path = require('node:path');
import { enginePath } from '../files';
import { type HostAnswer, INSTALLED, type PluginOptions, type Request, SCRIPT, type Transformed } from '../session';
import { Inquiry, type Witness } from './inquiry';
import { type PluginContext, type Resolved, type TransformResult, fileOf, finish, generationTest, resolveOptionsOf, scriptFileOf } from './rollup-hooks';
import { type ViteConfig, isInlined, isVitest, packageOf, resolveOptionsOf as resolverOf } from './vite-config';

/** An environment, or in Vite 5 the server itself. */
export interface Container {
  pluginContainer: { resolveId(specifier: string, importer: string, options: object): Promise<Resolved> };
  moduleGraph: { getModulesByFile(file: string): Set<object> | undefined; invalidateModule(module: object): void };
}

export interface Watcher {
  add(files: string[]): void;
}

/** What the server has been given for one text. */
interface Served {
  text: string;
  code: string | undefined;
  witness: Witness;
}

export class DevEnvironment {
  readonly inquiry: Inquiry;
  private readonly isVitest: boolean;
  /** By file, and then by id. */
  private readonly served = new Map<string, Map<string, Served>>();
  private readonly watched = new Set<string>();
  /** The modules that the last change has made stale, though their own files are as they were. */
  affected: object[] = [];

  constructor(
    private readonly options: PluginOptions,
    private readonly config: ViteConfig,
    private readonly isServer: boolean,
    private readonly container: Container,
    private readonly watcher: Watcher,
  ) {
    this.isVitest = isVitest(config);
    const setupFiles = [config.test?.setupFiles ?? []].flat().map((file) => path.resolve(config.root, file));
    const resolve = resolverOf(config, isServer);
    // Only a package's public paths are pre-bundled. A path to one of its files would load a second copy.
    this.inquiry = new Inquiry(options, { root: config.root, mode: config.mode, audience: 'host', resolve, mocks: this.isVitest && setupFiles });
  }

  async transform(context: PluginContext, text: string, id: string): Promise<TransformResult> {
    const file = scriptFileOf(id);
    if (file === null || !path.isAbsolute(file) || !this.inquiry.session.handles(file)) return null;
    const witness: Witness = {
      resolve: (request) => this.resolve(request),
      generates: generationTest(this.config.plugins, this.options, context, { ssr: this.isServer }),
    };
    const result = await this.inquiry.transform(file, text, witness);
    const texts = this.served.get(enginePath(file)) ?? new Map<string, Served>();
    this.served.set(enginePath(file), texts.set(id, { text, code: result.code, witness }));
    if (result.imports.length > 0) this.watch(context, result);
    return finish(context, this.inquiry, result, true);
  }

  /** A file as the scanner for dependencies should see it, or undefined if it does not change. */
  async scan(file: string): Promise<string | undefined> {
    if (INSTALLED.test(file)) return undefined;
    const text = fs.readFileSync(file, 'utf8');
    // The scanner has its own way with these.
    if (text.includes('import.meta.glob')) return undefined;
    return (await this.inquiry.transform(file, text, { resolve: (request) => this.resolve(request) })).code;
  }

  /** Works out the answers that a change may have touched, and invalidates only the modules that differ. */
  async update(changed: string): Promise<void> {
    this.served.delete(enginePath(changed));
    const stale = this.inquiry.refresh();
    const differing = await Promise.all(stale.map(async (file) => ((await this.differs(file)) ? [file] : [])));
    const { moduleGraph } = this.container;
    this.affected = differing.flat().flatMap((file) => [...(moduleGraph.getModulesByFile(file) ?? [])]);
    this.affected.forEach((module) => moduleGraph.invalidateModule(module));
  }

  private async differs(file: string): Promise<boolean> {
    const checks = Array.from(this.served.get(file)?.values() ?? [], async ({ text, code, witness }) => {
      const result = await this.inquiry.transform(file, text, witness);
      return result.code !== code || result.notices.some(({ severity }) => severity === 'error');
    });
    return (await Promise.all(checks)).includes(true);
  }

  /** Asks as the scanner does, since any other question would have the barrel pre-bundled. */
  private async resolve(request: Request): Promise<HostAnswer> {
    const options = { ...resolveOptionsOf(request), scan: true, ssr: this.isServer };
    const file = fileOf(await this.container.pluginContainer.resolveId(request.specifier, request.importer, options));
    const entersPackage = file && INSTALLED.test(file) && !INSTALLED.test(request.importer);
    if (!entersPackage || this.isVitest) return file;
    if (this.isServer) return isInlined(this.config, packageOf(request.specifier)) ? file : null;
    const escapesPreBundling = SCRIPT.test(file) && !/\.[cm]?[jt]s$/.test(file);
    return escapesPreBundling ? null : file;
  }

  /** Vite watches its root and what it has loaded. Vitest also needs to know which tests to run again. */
  private watch(context: PluginContext, result: Transformed): void {
    const own = result.dependencies().files.filter((file) => !INSTALLED.test(file));
    if (this.isVitest) {
      for (const file of own) if (SCRIPT.test(file)) context.addWatchFile(file);
      return;
    }
    const outside = own.filter((file) => !file.startsWith(`${this.config.root}/`) && !this.watched.has(file));
    outside.forEach((file) => this.watched.add(file));
    if (outside.length > 0) this.watcher.add(outside);
  }
}
