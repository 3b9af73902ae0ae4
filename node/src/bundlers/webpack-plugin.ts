// The plugin for webpack and Rspack. It adds the loader, and runs one session for each compiler.
import fs = require('node:fs');
import path = require('node:path');
import { enginePath } from '../files';
import type * as Preload from '../preload/webpack';
import { type HostAnswer, type HostDescription, INSTALLED, type PluginOptions, type Request, SCRIPT, Session, type Transformed } from '../session';
import { digestOf } from '../session/stamps';
import { type WebpackConfig, isExternal, isGenerated, resolveOptionsOf } from './webpack-config';
import { type Driver, type LoaderContext, addDependencies, askLoader, drivers, plainError } from './webpack-loader';

const NAME = 'decant';
const LOADER = require.resolve('../hosts/loader');

type Audience = HostDescription['audience'];

interface Hook<Args extends unknown[]> {
  tap(name: string, callback: (...args: Args) => void): void;
  tapPromise(name: string, callback: (...args: Args) => Promise<unknown>): void;
}

interface Module {
  identifier(): string;
  resource?: string;
  layer?: string | null;
  resolveOptions?: object;
  buildInfo: { decant?: { file: string; digest: string } };
}

interface Factory {
  create(data: object, done: (error: unknown, result?: { module?: Module }) => void): void;
}

type Compilation = Record<'fileDependencies' | 'contextDependencies' | 'missingDependencies', { addAll(paths: string[]): void }>;

interface Compiler {
  root: Compiler;
  name?: string;
  options: WebpackConfig;
  hooks: Record<'beforeRun' | 'watchRun', Hook<[]>> & {
    compilation: Hook<[Compilation, { normalModuleFactory: Factory }]>;
    thisCompilation: Hook<[Preload.Compilation]>;
    afterCompile: Hook<[Compilation]>;
  };
  rspack?: unknown;
  webpack: {
    dependencies: { ModuleDependency: new (request: string) => object };
    NormalModule: { getCompilationHooks(compilation: Compilation): { needBuild: Hook<[Module]> } };
  };
}

const dependencyTypeOf = ({ kind }: Request): string => (kind === 'require' ? 'commonjs' : 'esm');

/** Rspack can be asked only through a loader, and learns what an answer rests on only as a list of files. */
class RspackDriver implements Driver {
  constructor(
    readonly session: Session,
    private readonly compiler: Compiler,
  ) {}

  start(): void {
    this.session.refresh();
  }

  async transform(loader: LoaderContext, text: string): Promise<Transformed> {
    const result = await this.session.transformAskingAsync(loader.resourcePath, text, async (request) => {
      const contextInfo = { issuer: request.importer, issuerLayer: null };
      const data = { context: path.dirname(request.importer), contextInfo, dependencyType: dependencyTypeOf(request), getResolve: loader.getResolve?.bind(loader) };
      return (await isExternal(this.compiler.options.externals, request, data)) ? null : askLoader(loader, request);
    });
    addDependencies(loader, result);
    return result;
  }
}

const digestOfResult = ({ edits, notices }: Transformed): string => (edits.length + notices.length === 0 ? '' : digestOf(JSON.stringify([edits, notices])));

/**
 * webpack lets a plugin say whether a module needs building. So a module lists no files: when one
 * of them changes, its answer is worked out again, and it is rebuilt only if that differs.
 */
class WebpackDriver implements Driver {
  /** The digests of the answers that still hold, by file and then by module, as layers may differ. */
  private readonly current = new Map<string, Map<string, string>>();
  private factory: Factory | undefined;

  constructor(
    readonly session: Session,
    private readonly compiler: Compiler,
  ) {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      this.factory ??= normalModuleFactory;
      compiler.webpack.NormalModule.getCompilationHooks(compilation).needBuild.tapPromise(NAME, (module) => this.isStale(module));
    });
    compiler.hooks.afterCompile.tap(NAME, (compilation) => {
      const { files, folders, missing } = session.dependencies();
      compilation.fileDependencies.addAll(files.map(path.normalize));
      compilation.contextDependencies.addAll(folders.map(path.normalize));
      compilation.missingDependencies.addAll(missing.map(path.normalize));
    });
  }

  start(): void {
    this.factory = undefined;
    this.session.refresh().forEach((file) => this.current.delete(file));
  }

  async transform(loader: LoaderContext, text: string): Promise<Transformed> {
    const module = Reflect.get(loader, '_module') as Module;
    const file = enginePath(loader.resourcePath);
    const result = await this.answer(module, file, text);
    // The text of an earlier loader cannot be had again without building the module.
    if (loader.loaderIndex === (loader.loaders?.length ?? 0) - 1) {
      module.buildInfo.decant = { file, digest: digestOfResult(result) };
      this.digestsOf(file).set(module.identifier(), module.buildInfo.decant.digest);
    } else {
      addDependencies(loader, result);
    }
    return result;
  }

  private async isStale(module: Module): Promise<true | undefined> {
    if (!module.buildInfo.decant) return undefined;
    const { file, digest } = module.buildInfo.decant;
    const digests = this.digestsOf(file);
    if (!digests.has(module.identifier())) {
      if (!fs.existsSync(file)) return true;
      const text = fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
      digests.set(module.identifier(), digestOfResult(await this.answer(module, file, text)));
    }
    return digests.get(module.identifier()) === digest ? undefined : true;
  }

  private digestsOf(file: string): Map<string, string> {
    if (!this.current.has(file)) this.current.set(file, new Map());
    return this.current.get(file)!;
  }

  private answer(module: Module, file: string, text: string): Promise<Transformed> {
    const ask = (request: Request): Promise<HostAnswer> => this.ask(request, request.importer === file ? module : { layer: module.layer });
    return this.session.transformAskingAsync(file, text, ask, module.layer ?? '');
  }

  /** The factory knows what no resolver does: externals, replaced and shared modules. It builds nothing. */
  private ask(request: Request, importer: Pick<Module, 'layer' | 'resolveOptions'>): Promise<HostAnswer> {
    const dependency = new this.compiler.webpack.dependencies.ModuleDependency(request.specifier);
    const data = {
      context: path.dirname(path.normalize(request.importer)),
      contextInfo: { issuer: path.normalize(request.importer), issuerLayer: importer.layer ?? null, compiler: this.compiler.name },
      resolveOptions: importer.resolveOptions,
      dependencies: [Object.defineProperty(dependency, 'category', { value: dependencyTypeOf(request) })],
    };
    return new Promise((resolve) => this.factory!.create(data, (error, result) => resolve(error ? null : result?.module?.resource)));
  }
}

/** Done at the first build, when webpack has filled in its defaults and other plugins have had their say. */
function install(compiler: Compiler, options: PluginOptions, audience: Audience): RspackDriver | WebpackDriver {
  const config = compiler.options;
  const host: HostDescription = { root: config.context, mode: config.mode ?? 'production', audience, resolve: resolveOptionsOf(config) };
  let session: Session;
  try {
    session = new Session(options, { ...host, isGenerated: (file) => isGenerated(config, path.normalize(file), LOADER, options) });
  } catch (error) {
    throw plainError((error as Error).message);
  }
  // Loaders run from the last to the first, so this one sees the text on disk.
  config.module.rules.push({ test: SCRIPT, ...(!session.hasRules && { exclude: INSTALLED }), enforce: 'pre', loader: LOADER, options: { options, host } });
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    if (session.preloads) (require('../preload/webpack') as typeof Preload).preloadRoutes(compilation, session);
  });
  const driver = compiler.rspack ? new RspackDriver(session, compiler) : new WebpackDriver(session, compiler);
  drivers.set(compiler.root, driver);
  return driver;
}

export function webpackPlugin(options: PluginOptions = {}, audience: Audience = 'host-by-file'): { apply(compiler: unknown): void } {
  return {
    apply(given) {
      const compiler = given as Compiler;
      let driver: RspackDriver | WebpackDriver | undefined;
      const start = async (): Promise<void> => {
        if (driver) driver.start();
        else driver = install(compiler, options, audience);
      };
      compiler.hooks.beforeRun.tapPromise(NAME, start);
      compiler.hooks.watchRun.tapPromise(NAME, start);
    },
  };
}
