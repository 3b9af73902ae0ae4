// decant-imports/loader, which the plugins for webpack, Rspack and Next.js set up.
import { load } from '../bundlers/webpack-loader';

export = load;
