// The loader. With only JSON options and the core of the loader API it also runs in Turbopack and
// behind thread-loader; where the plugin is at hand, it uses the plugin's session.
import path = require('node:path');
import { type HostAnswer, type HostDescription, type PluginOptions, type Request, Session, type Transformed } from '../session';
import { report } from './notices';

export interface LoaderOptions {
  options?: PluginOptions;
  /** The root defaults to the loader's `rootContext`. */
  host?: Partial<HostDescription>;
}

export interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  rootContext?: string;
  mode?: string;
  sourceMap?: boolean;
  loaderIndex?: number;
  loaders?: unknown[];
  _compiler?: { root?: object };
  getOptions(): LoaderOptions;
  getResolve?(options: object): (context: string, request: string) => Promise<string | false | undefined>;
  async(): (error: Error | null, code?: string, map?: unknown, meta?: unknown) => void;
  addDependency(file: string): void;
  addContextDependency(folder: string): void;
  addMissingDependency?(file: string): void;
  emitWarning(warning: Error): void;
  emitError(error: Error): void;
}

/** Whoever runs the session for a loader. */
export interface Driver {
  session: Session;
  transform(loader: LoaderContext, text: string): Promise<Transformed>;
}

/** The plugin's drivers, by root compiler. */
export const drivers = new WeakMap<object, Driver>();

/** A pause this long between two files may be the pause between two builds. */
const PAUSE_MILLIS = 25;

export async function askLoader(loader: LoaderContext, { importer, specifier, kind }: Request): Promise<HostAnswer> {
  const resolve = loader.getResolve?.({ dependencyType: kind === 'require' ? 'commonjs' : 'esm' });
  return (await resolve?.(path.dirname(importer), specifier)) || null;
}

/**
 * Has the host build the module again when something changes that its answer rests on. A file
 * without barrel imports is right as it is, so an edit to what it imports need not rebuild it.
 */
export function addDependencies(loader: LoaderContext, result: Transformed): void {
  if (result.imports.length + result.edits.length + result.notices.length === 0) return;
  const { files, folders, missing } = result.dependencies();
  files.forEach((file) => loader.addDependency(path.normalize(file)));
  folders.forEach((folder) => loader.addContextDependency(path.normalize(folder)));
  missing.forEach((file) => loader.addMissingDependency?.(path.normalize(file)));
}

/** Nothing tells a lone loader that a new build has begun, so it goes by the signs of one. */
class LoneDriver implements Driver {
  readonly session: Session;
  private readonly served = new Set<string>();
  private lastCall = performance.now();

  constructor(loader: LoaderContext, { options = {}, host }: LoaderOptions) {
    this.session = new Session(options, { root: loader.rootContext ?? process.cwd(), audience: 'source', mode: loader.mode, ...host });
  }

  async transform(loader: LoaderContext, text: string): Promise<Transformed> {
    const file = loader.resourcePath;
    if (this.served.has(file) || performance.now() - this.lastCall > PAUSE_MILLIS) {
      this.session.refresh();
      this.served.clear();
    }
    this.served.add(file);
    const result = loader.getResolve
      ? await this.session.transformAskingAsync(file, text, (request) => askLoader(loader, request))
      : this.session.transform(file, text);
    addDependencies(loader, result);
    this.lastCall = performance.now();
    return result;
  }
}

const loneDrivers = new Map<string, Driver>();

function driverOf(loader: LoaderContext): Driver {
  const compiler = Reflect.get(loader, '_compiler') as LoaderContext['_compiler'];
  const ofPlugin = compiler && drivers.get(compiler.root ?? compiler);
  if (ofPlugin) return ofPlugin;
  const options = loader.getOptions();
  const key = JSON.stringify([options, loader.rootContext, loader.mode]);
  if (!loneDrivers.has(key)) loneDrivers.set(key, new LoneDriver(loader, options));
  return loneDrivers.get(key)!;
}

/** A message with its own place, which a stack trace would only bury. */
export const plainError = (message: string): Error => Object.assign(new Error(message), { stack: '', hideStack: true });

export function load(loader: LoaderContext, text: string, map?: object | string | null, meta?: unknown): void {
  const done = loader.async();
  const run = async (): Promise<Parameters<typeof done>> => {
    const driver = driverOf(loader);
    if (!driver.session.handles(loader.resourcePath) || /^\?(?:raw|url|inline)\b/.test(loader.resourceQuery ?? '')) return [null, text, map, meta];
    const result = await driver.transform(loader, text);
    report(driver.session, result, { warning: (message) => loader.emitWarning(plainError(message)), error: (message) => loader.emitError(plainError(message)) });
    // `meta` may hold a syntax tree of the old text.
    return result.code === undefined ? [null, text, map, meta] : [null, result.code, loader.sourceMap === false ? undefined : result.map(map)];
  };
  run().then(
    (results) => done(...results),
    (error: Error) => done(plainError(error.message)),
  );
}
