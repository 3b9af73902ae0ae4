// decant-imports/vite, for Vite and Vitest.
import { Build } from '../bundlers/rollup-build';
import type { OtherPlugin, PluginContext } from '../bundlers/rollup-hooks';
import { type ViteConfig, resolveOptionsOf } from '../bundlers/vite-config';
import { type Container, DevEnvironment, type Watcher } from '../bundlers/vite-dev';
import type * as Preload from '../preload/vite';
import type { PluginOptions } from '../session';

interface Environment extends Container {
  name: string;
  config: ViteConfig;
}

interface Server extends Container {
  watcher: Watcher;
  environments?: Record<string, Environment>;
}

/** Vite 5 has no environments. */
type Context = PluginContext & { environment?: Environment };

const SCANNED = /\.(?:[cm]?[jt]s|[jt]sx)$/;

/** Has the scanner for dependencies see the new imports, so that it pre-bundles those and not the barrels. */
function scannerOptions(scan: (file: string) => Promise<string | undefined>, usesRolldown: boolean): object {
  if (usesRolldown) {
    return { rolldownOptions: { plugins: [{ name: 'decant', load: { filter: { id: SCANNED }, handler: scan } }] } };
  }
  const onLoad = async ({ path }: { path: string }): Promise<object | undefined> => {
    const contents = await scan(path);
    return contents === undefined ? undefined : { contents, loader: 'default' };
  };
  const setup = (build: { onLoad(options: object, callback: typeof onLoad): void }): void => build.onLoad({ filter: SCANNED, namespace: 'file' }, onLoad);
  return { esbuildOptions: { plugins: [{ name: 'decant', setup }] } };
}

/** The plugin for Vite and Vitest. */
function decant(options: PluginOptions = {}): { name: string } {
  let config: ViteConfig;
  let server: Server | undefined;
  const builds = new Map<string, Build>();
  const served = new Map<string, DevEnvironment>();

  function buildOf({ environment }: Context): Build {
    const own = environment?.config ?? config;
    const name = environment?.name ?? '';
    if (!builds.has(name)) {
      const isServer = own.consumer ? own.consumer === 'server' : Boolean(own.build.ssr);
      const resolve = resolveOptionsOf(own, isServer);
      builds.set(name, new Build(options, { root: own.root, mode: own.mode, resolve, wantsMaps: Boolean(own.build.sourcemap), hookOptions: { ssr: isServer } }));
    }
    return builds.get(name)!;
  }

  function devOf(running: Server, environment: Environment | undefined, ssr = false): DevEnvironment {
    const name = environment?.name ?? (ssr ? 'ssr' : 'client');
    if (!served.has(name)) {
      const isServer = environment ? environment.config.consumer === 'server' : ssr;
      served.set(name, new DevEnvironment(options, environment?.config ?? config, isServer, environment ?? running, running.watcher));
    }
    return served.get(name)!;
  }

  /** A fault is for the server to report, when it gets to the file. */
  async function scan(file: string): Promise<string | undefined> {
    try {
      return server && (await devOf(server, server.environments?.['client']).scan(file));
    } catch {
      return undefined;
    }
  }

  const withAffected = (name: string, modules: object[]): object[] | undefined => {
    const affected = served.get(name)?.affected ?? [];
    return affected.length > 0 ? [...new Set([...modules, ...affected])] : undefined;
  };

  const plugin = {
    name: 'decant',
    enforce: 'pre',

    config(this: Partial<Context> | undefined, _: unknown, { command }: { command: string }): object | undefined {
      return command === 'serve' ? { optimizeDeps: scannerOptions(scan, this?.meta?.rolldownVersion !== undefined) } : undefined;
    },

    configResolved(resolved: ViteConfig): void {
      config = resolved;
      builds.clear();
    },

    configureServer(started: Server): void {
      server = started;
      served.clear();
    },

    buildStart(this: Context, { plugins }: { plugins: OtherPlugin[] }): void {
      if (config.command === 'build') buildOf(this).start(plugins);
    },

    shouldTransformCachedModule(this: Context, { id }: { id: string }) {
      return buildOf(this).isStale(id);
    },

    transform: {
      order: 'pre',
      handler(this: Context, text: string, id: string, { ssr }: { ssr?: boolean } = {}) {
        const target = server && config.command === 'serve' ? devOf(server, this.environment, ssr) : buildOf(this);
        return target.transform(this, text, id);
      },
    },

    buildEnd(this: Context): void {
      if (config.command === 'build') builds.get(this.environment?.name ?? '')?.end(this);
    },

    generateBundle: {
      order: 'post',
      async handler(this: Context & Preload.Context, _: unknown, output: Preload.Output): Promise<void> {
        const { session } = buildOf(this).inquiry;
        if (session.preloads) await (require('../preload/vite') as typeof Preload).preloadRoutes(this, output, config, session);
      },
    },

    async watchChange(file: string): Promise<void> {
      await Promise.all(Array.from(served.values(), (environment) => environment.update(file)));
    },

    hotUpdate(this: { environment: Environment }, { modules }: { modules: object[] }) {
      return withAffected(this.environment.name, modules);
    },

    // Only Vite 5 calls this, as later versions prefer `hotUpdate`.
    handleHotUpdate: ({ modules }: { modules: object[] }) => withAffected('client', modules),
  };
  return plugin;
}

export = Object.assign(decant, { default: decant });
