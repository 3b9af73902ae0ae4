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

type OnLoad = (args: LoadArgs) => { contents?: string | Uint8Array } | null | undefined | Promise<{ contents?: string | Uint8Array } | null | undefined>;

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

  /** Whether another plugin loads this file. One that fails is left to fail in the build. */
  async takes(file: string): Promise<boolean> {
    return (await this.contentsOf(file, this.claims).catch(() => '')) !== undefined;
  }

  async generates(file: string): Promise<boolean> {
    const contents = await this.contentsOf(file, this.claims.filter(({ plugin }) => !isTranspilingPlugin(plugin, this.options)));
    return contents !== undefined && contents !== fs.readFileSync(file, 'utf8');
  }

  private async contentsOf(path: string, claims: Claim[]): Promise<string | undefined> {
    for (const { filter, callback } of claims) {
      const contents = path.search(filter) >= 0 ? (await callback({ path, namespace: 'file', suffix: '', with: {} }))?.contents : undefined;
      if (contents !== undefined) return Buffer.from(contents).toString();
    }
    return undefined;
  }
}
