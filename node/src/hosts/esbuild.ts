// decant-imports/esbuild
import fs = require('node:fs');
import path = require('node:path');
import { type EsbuildPlugin, type LoadArgs, OtherLoaders } from '../bundlers/esbuild-loaders';
import { Inquiry, type Witness } from '../bundlers/inquiry';
import { report } from '../bundlers/notices';
import type { HostAnswer, HostDescription, PluginOptions, Request, Transformed } from '../session';

interface BuildOptions {
  absWorkingDir?: string;
  bundle?: boolean;
  platform?: 'browser' | 'node' | 'neutral';
  alias?: Record<string, string>;
  resolveExtensions?: string[];
  conditions?: string[];
  mainFields?: string[];
  nodePaths?: string[];
  preserveSymlinks?: boolean;
  loader?: Record<string, string>;
  define?: Record<string, string>;
  minify?: boolean;
  sourcemap?: boolean | string;
  plugins?: EsbuildPlugin[];
}

interface Build {
  initialOptions: BuildOptions;
  onStart(callback: () => void): void;
  onLoad(options: { filter: RegExp; namespace: string }, callback: (args: LoadArgs) => Promise<object | undefined>): void;
  resolve(specifier: string, options: object): Promise<{ path: string; namespace: string; suffix: string; external: boolean }>;
}

const NAME = 'decant';
const SCRIPTS = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const MAP_COMMENT = /\/\/[#@] sourceMappingURL=(\S+)\s*$/;
const MAIN_FIELDS = { browser: ['browser', 'module', 'main'], node: ['main', 'module'], neutral: [] };

function describe(options: BuildOptions): HostDescription {
  const { absWorkingDir: root = process.cwd(), platform = 'browser' } = options;
  const defined = options.define?.['process.env.NODE_ENV']?.slice(1, -1);
  const mode = defined ?? process.env['NODE_ENV'] ?? (options.minify ? 'production' : 'development');
  // Without bundling, the new specifiers are for whoever runs the output.
  if (!options.bundle) return { root, mode, audience: 'source' };
  const aliases = Object.entries(options.alias ?? {}).map(([key, target]) => ({
    kind: 'prefix' as const,
    key,
    targets: [(target.startsWith('.') ? path.resolve(root, target) : target).replaceAll('\\', '/')],
  }));
  const resolve = {
    aliases,
    extensions: options.resolveExtensions ?? ['.tsx', '.ts', '.jsx', '.js', '.css', '.json'],
    conditions: platform === 'neutral' ? (options.conditions ?? []) : [platform, ...(options.conditions ?? ['module'])],
    mainFields: options.mainFields ?? MAIN_FIELDS[platform],
    modules: ['node_modules', ...(options.nodePaths ?? []).map((folder) => path.resolve(root, folder))],
    preserveSymlinks: options.preserveSymlinks,
  };
  return { root, mode, audience: 'host-by-file', resolve };
}

/** Left to itself, esbuild takes such a package's `main` everywhere as soon as one file requires it. */
function maySwitchBuild(file: string, { platform = 'browser', mainFields }: BuildOptions): boolean {
  const folder = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
  if (folder === undefined || platform !== 'browser' || mainFields) return false;
  const { exports, main, module } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  return !exports && Boolean(main && module) && path.join(main) !== path.join(module);
}

async function ask(build: Build, { specifier, importer, kind }: Request): Promise<HostAnswer> {
  const how = { importer, namespace: 'file', resolveDir: path.dirname(importer), kind: kind === 'require' ? 'require-call' : 'import-statement' };
  const found = await build.resolve(specifier, how);
  return found.external || found.namespace !== 'file' || maySwitchBuild(found.path, build.initialOptions) ? null : found.path + found.suffix;
}

/** The map that a file names, with its sources as the file would name them. */
function ownMapOf(file: string, text: string): object | undefined {
  const url = MAP_COMMENT.exec(text.slice(text.trimEnd().lastIndexOf('\n') + 1))?.[1];
  try {
    if (url === undefined) return undefined;
    if (url.startsWith('data:')) return JSON.parse(Buffer.from(url.slice(url.indexOf(',') + 1), 'base64').toString());
    const map = JSON.parse(fs.readFileSync(path.resolve(path.dirname(file), decodeURI(url)), 'utf8'));
    return { ...map, sourceRoot: path.posix.join(path.posix.dirname(url), map.sourceRoot ?? '') };
  } catch {
    return undefined;
  }
}

function withInlineMap(file: string, text: string, result: Transformed): string {
  const earlier = ownMapOf(file, text);
  const map = earlier ? result.map(earlier) : { ...result.map(), sources: [encodeURIComponent(path.basename(file))] };
  return `${result.code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}\n`;
}

/** One build context, which may build many times. */
class Context {
  private inquiry: Inquiry | undefined;
  private readonly watched = new Set<string>();
  private readonly witness: Witness;

  constructor(
    private readonly build: Build,
    private readonly options: PluginOptions,
    private readonly others: OtherLoaders,
  ) {
    this.witness = {
      // Without bundling, esbuild resolves nothing and so cannot disagree.
      resolve: async (request) => (build.initialOptions.bundle ? ask(build, request) : request.file),
      generates: others.isEmpty ? undefined : (file) => others.generates(file),
    };
  }

  /** The options are read only now, since later plugins may change them. */
  start(): void {
    this.watched.clear();
    if (this.inquiry) this.inquiry.refresh();
    else this.inquiry = new Inquiry(this.options, describe(this.build.initialOptions));
  }

  /** Any result at all keeps the file from later plugins, so there is none unless there must be. */
  async load({ path: file, suffix, with: attributes = {} }: LoadArgs): Promise<object | undefined> {
    const { inquiry } = this;
    const { loader, sourcemap } = this.build.initialOptions;
    const isCode = /^[jt]sx?$/.test(loader?.[path.extname(file)] ?? 'js') && !suffix && Object.keys(attributes).length === 0;
    if (!isCode || !inquiry?.session.handles(file)) return undefined;
    let text = fs.readFileSync(file, 'utf8');
    let result = await inquiry.transform(file, text, this.witness);
    if (result.imports.length + result.edits.length + result.notices.length === 0) return undefined;

    const loaded = await this.others.load(file);
    if (loaded) {
      // A transpiler keeps nothing between files, so its work can be built on.
      if (!loaded.byTranspiler || loaded.text === undefined) return undefined;
      text = loaded.text;
      result = await inquiry.transform(file, text, this.witness);
    }
    const { warnings = [], errors = [], watchFiles = [], ...rest } = loaded?.result ?? { loader: 'default' };
    report(inquiry.session, result, { warning: (message) => warnings.push({ text: message }), error: (message) => errors.push({ text: message }) });
    const { files, folders, missing } = result.dependencies();
    const contents = result.code !== undefined && sourcemap ? withInlineMap(file, text, result) : (result.code ?? text);
    return { ...rest, contents, warnings, errors, watchFiles: [...watchFiles, ...this.unwatched([...files, ...missing])], watchDirs: this.unwatched(folders) };
  }

  private unwatched(paths: string[]): string[] {
    return paths.filter((one) => !this.watched.has(one) && this.watched.add(one));
  }
}

async function setUp(build: Build, options: PluginOptions): Promise<void> {
  const others = new OtherLoaders(options);
  await others.learn(build, build.initialOptions.plugins?.filter(({ name }) => name !== NAME) ?? []);
  const context = new Context(build, options, others);
  build.onStart(() => context.start());
  build.onLoad({ filter: SCRIPTS, namespace: 'file' }, (args) => context.load(args));
}

/** The plugin for esbuild. */
function decant(options: PluginOptions = {}): EsbuildPlugin {
  return { name: NAME, setup: (build) => setUp(build as Build, options) };
}

export = Object.assign(decant, { default: decant });
