// decant-imports/loader, which the plugins for webpack, Rspack and Next.js set up.
import { type LoaderContext, load } from '../bundlers/webpack-loader';

function decantLoader(this: LoaderContext, text: string, map?: object | string | null, meta?: unknown): void {
  load(this, text, map, meta);
}

export = decantLoader;
