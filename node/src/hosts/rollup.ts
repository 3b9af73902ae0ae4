// decant-imports/rollup
import { rollupPlugin } from '../bundlers/rollup-plugin';
import type { PluginOptions } from '../session';

/** The plugin for Rollup. */
function decant(options?: PluginOptions): { name: string } {
  return rollupPlugin(options);
}

export = Object.assign(decant, { default: decant });
