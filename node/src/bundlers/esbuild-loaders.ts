// The `onLoad` callbacks of a build's other plugins. In esbuild the first to answer for a file has it
// to itself, and no plugin can see another's, so each is set up once more to learn which files it takes.
import fs = require('node:fs');
import type { PluginOptions } from '../session';
import { isTranspilingPlugin } from './transpilers';

export interface LoadArgs {
  path: string;
  namespace: string;
  suffix: string;
  with?: Record<string, string>;
}

type LoadResult = { contents?: string | Uint8Array; loader?: string; watchFiles?: string[]; warnings?: object[]; errors?: object[] };
type OnLoad = (args: LoadArgs) => LoadResult | null | undefined | Promise<LoadResult | null | undefined>;

/** What another plugin makes of a file. */
export interface Loaded {
  result: LoadResult;
  text: string | undefined;
  byTranspiler: boolean;
}

export interface EsbuildPlugin {
  name: string;
  setup(build: unknown): void | Promise<void>;
}

interface Claim {
  plugin: string;
  filter: RegExp;
  callback: OnLoad;
}

const ignore = (): void => {};

export class OtherLoaders {
  private readonly claims: Claim[] = [];

  constructor(private readonly options: PluginOptions) {}

  /** The plugins get a copy of the options, and only their `onDispose` reaches the build. */
  async learn(build: { initialOptions: object }, plugins: EsbuildPlugin[]): Promise<void> {
    const copy = Object.entries(build.initialOptions).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value?.constructor === Object ? { ...value } : value]);
    const rehearsals = plugins.map((plugin) => {
      const onLoad = ({ filter, namespace }: { filter: RegExp; namespace?: string }, callback: OnLoad): void => {
        if (!namespace || namespace === 'file') this.claims.push({ plugin: plugin.name, filter, callback });
      };
      return plugin.setup({ ...build, initialOptions: Object.fromEntries(copy), onLoad, onResolve: ignore, onStart: ignore, onEnd: ignore });
    });
    await Promise.all(rehearsals);
  }

  get isEmpty(): boolean {
    return this.claims.length === 0;
  }

  /** Undefined if no plugin takes the file. One that fails on it is left to fail in the build. */
  async load(path: string, claims = this.claims): Promise<Loaded | undefined> {
    try {
      for (const { plugin, filter, callback } of claims) {
        const result = path.search(filter) >= 0 ? await callback({ path, namespace: 'file', suffix: '', with: {} }) : undefined;
        const text = result?.contents === undefined ? undefined : Buffer.from(result.contents).toString();
        if (result) return { result, text, byTranspiler: isTranspilingPlugin(plugin, this.options) };
      }
      return undefined;
    } catch {
      return { result: {}, text: '', byTranspiler: false };
    }
  }

  async generates(file: string): Promise<boolean> {
    const loaded = await this.load(file, this.claims.filter(({ plugin }) => !isTranspilingPlugin(plugin, this.options)));
    return loaded?.text !== undefined && loaded.text !== fs.readFileSync(file, 'utf8');
  }
}
