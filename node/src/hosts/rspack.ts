// decant-imports/rspack
import { webpackPlugin } from '../bundlers/webpack-plugin';
import type { PluginOptions } from '../session';

/** The plugin for Rspack. */
function decant(options?: PluginOptions): { apply(compiler: unknown): void } {
  return webpackPlugin(options);
}

export = Object.assign(decant, { default: decant });
