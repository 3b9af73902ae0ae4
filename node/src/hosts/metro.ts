// Wraps a Metro configuration. Metro caches each file by its own text and its transform options, and
// offers no hook that sees both another file and those options. So the method that starts each
// transform is wrapped: it adds the file's edits to the options, and they become part of the key.
import { createRequire } from 'node:module';
import path = require('node:path');
import { MetroProject, type DependencyGraph, type TransformOptions } from '../runners/metro-project';
import { UPSTREAM } from '../runners/metro-worker';
import type { PluginOptions } from '../session';

interface Config {
  projectRoot?: string;
  transformer?: { babelTransformerPath?: string };
}

interface Bundler {
  getDependencyGraph(): Promise<DependencyGraph>;
  transformFile(file: string, options: TransformOptions, content?: Buffer): Promise<unknown>;
}

const WORKER = require.resolve('../runners/metro-worker');

/** The options for each copy of Metro, by the prototype of its bundler. */
const wrapped = new WeakMap<Bundler, PluginOptions>();
const projects = new WeakMap<DependencyGraph, MetroProject>();

function locateMetro(root: string): string {
  try {
    return createRequire(path.join(root, 'package.json')).resolve('metro');
  } catch (error) {
    // A strict package manager hides it from the project, but whoever reads this configuration has loaded it.
    const loaded = Object.keys(require.cache).find((file) => file.endsWith(path.normalize('/metro/src/index.js')));
    if (loaded) return loaded;
    throw new Error(`decant-imports/metro cannot find the package "metro" from ${root}`, { cause: error });
  }
}

function wrapBundler(fromMetro: NodeJS.Require, settings: PluginOptions): void {
  const exported = fromMetro('./Bundler') as { default?: { prototype: Bundler }; prototype: Bundler };
  const { prototype } = exported.default ?? exported;
  const wasWrapped = wrapped.has(prototype);
  wrapped.set(prototype, settings);
  if (wasWrapped) return;

  const { transformFile } = prototype;
  prototype.transformFile = async function (file, options, content) {
    const graph = await this.getDependencyGraph();
    if (!projects.has(graph)) projects.set(graph, new MetroProject(graph, wrapped.get(prototype)!));
    const decant = content || options.type !== 'module' ? undefined : projects.get(graph)!.rewrite(file, options);
    if (!decant) return transformFile.call(this, file, options, content);
    return transformFile.call(this, file, { ...options, customTransformOptions: { ...options.customTransformOptions, decant } });
  };
}

function withDecant<T extends Config>(config: T, options?: PluginOptions): T;
function withDecant<T extends Config>(config: Promise<T>, options?: PluginOptions): Promise<T>;
function withDecant(config: Config | Promise<Config> = {}, options: PluginOptions = {}): Config | Promise<Config> {
  if (config instanceof Promise) return config.then((settled) => withDecant(settled, options));
  const root = path.resolve(config.projectRoot ?? '.');
  const fromMetro = createRequire(locateMetro(root));
  const upstream = config.transformer?.babelTransformerPath ?? 'metro-babel-transformer';
  if (upstream !== WORKER) process.env[UPSTREAM] = fromMetro.resolve(upstream, { paths: [root, ...fromMetro.resolve.paths('metro')!] });
  wrapBundler(fromMetro, options);
  return { ...config, transformer: { ...config.transformer, babelTransformerPath: WORKER } };
}

export = Object.assign(withDecant, { default: withDecant });
