// Plans edits in Metro's main process, where its resolver and its watcher are.
import type { EventEmitter } from 'node:events';
import fs = require('node:fs');
import path = require('node:path');
import { Session, type HostAnswer, type PluginOptions, type Request, type ResolveOptions } from '../session';
import { digestOf } from '../session/stamps';
import type { Rewrite } from './metro-worker';
import { reported } from './notices';

export interface TransformOptions {
  customTransformOptions?: object;
  dev: boolean;
  inlineRequires: boolean;
  platform?: string | null;
  type: string;
}

/** Metro's index of files, with the configuration as Metro has completed it. */
export interface DependencyGraph {
  _config: {
    projectRoot: string;
    resolver: {
      nodeModulesPaths: string[];
      resolverMainFields: string[];
      sourceExts: string[];
      unstable_conditionNames?: string[];
      unstable_conditionsByPlatform?: Record<string, string[]>;
    };
  };
  getWatcher(): EventEmitter;
  resolveDependency(from: string, dependency: object, platform: string | null, options: object): { type: string; filePath?: string };
}

function resolveOptions({ resolver }: DependencyGraph['_config'], platform?: string | null): ResolveOptions {
  const starts = [...(platform ? [`.${platform}.`] : []), '.native.', '.'];
  return {
    extensions: resolver.sourceExts.flatMap((end) => starts.map((start) => start + end)),
    conditions: [...(resolver.unstable_conditionNames ?? []), ...(resolver.unstable_conditionsByPlatform?.[platform ?? ''] ?? [])],
    mainFields: resolver.resolverMainFields,
    modules: ['node_modules', ...resolver.nodeModulesPaths],
  };
}

/** An event of Metro's watcher, in both the shapes that its versions read. */
function modification(files: string[], rootDir: string): object {
  const metadata = { type: 'f', isSymlink: false, modifiedTime: Date.now() };
  const modifiedFiles = files.map((file) => [path.relative(rootDir, file), metadata]);
  return {
    rootDir,
    changes: { addedDirectories: [], removedDirectories: [], addedFiles: [], removedFiles: [], modifiedFiles },
    eventsQueue: files.map((file) => ({ type: 'change', filePath: path.normalize(file), metadata })),
  };
}

export class MetroProject {
  private readonly sessions = new Map<string, Session>();

  constructor(
    private readonly graph: DependencyGraph,
    private readonly options: PluginOptions,
  ) {
    graph.getWatcher().on('change', () => this.catchUp());
  }

  rewrite(file: string, options: TransformOptions): Rewrite | undefined {
    const session = this.session(options);
    if (!session.handles(file)) return undefined;
    const text = fs.readFileSync(file, 'utf8');
    const { edits } = reported(session.transform(file, text));
    return { text: digestOf(text), edits };
  }

  /** Metro transforms again only the files that it is told have changed. */
  private catchUp(): void {
    const stale = [...this.sessions.values()].flatMap((session) => session.refresh()).filter((file) => fs.existsSync(file));
    if (stale.length > 0) this.graph.getWatcher().emit('change', modification(stale, this.graph['_config'].projectRoot));
  }

  private session(options: TransformOptions): Session {
    const { platform, dev, inlineRequires, customTransformOptions } = options;
    const key = JSON.stringify([platform, dev, inlineRequires, customTransformOptions]);
    const config = this.graph['_config'];
    const session =
      this.sessions.get(key) ??
      new Session(this.options, {
        root: config.projectRoot,
        audience: 'host-by-file',
        mode: dev ? 'development' : 'production',
        resolve: resolveOptions(config, platform),
        resolveWith: (request) => this.resolve(request, options),
        // An inlined import loads its module when it is first used, if ever: no bare import can stand for that.
        sideEffects: inlineRequires ? 'analyze' : undefined,
      });
    this.sessions.set(key, session);
    return session;
  }

  private resolve({ importer, specifier, kind }: Request, { platform = null, dev, customTransformOptions }: TransformOptions): HostAnswer {
    const dependency = { name: specifier, data: { key: specifier, asyncType: null, isESMImport: kind === 'import', locs: [] } };
    // A transform is not told the resolver's custom options. Expo gives both the same ones.
    return this.graph.resolveDependency(path.normalize(importer), dependency, platform, { dev, customResolverOptions: customTransformOptions }).filePath;
  }
}
