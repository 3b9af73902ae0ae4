// Rewrites what Node loads. Before Node 22.15, the hooks for ES modules run on a thread of their own.
import { createRequire } from 'node:module';
import path = require('node:path');
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { Session, type Assumption, type HostAnswer, type Transformed } from '../session';
import { splitInlineMap, withInlineMap } from './inline-map';
import { reported } from './notices';

interface Resolved {
  url: string;
}

interface Loaded {
  format?: string | null;
  source?: string | Uint8Array | null;
}

interface Context {
  conditions: string[];
}

type Next<T> = (input: string, context: object) => T;

const OWN_CODE = path.dirname(__dirname) + path.sep;

function describeNode(): { conditions: string[]; preserveSymlinks: boolean } {
  const inherited = process.env['NODE_OPTIONS']?.match(/(?:"[^"]*"|[^\s"])+/g) ?? [];
  const args = [...inherited.map((word) => word.replaceAll('"', '')), ...process.execArgv];
  const { values } = parseArgs({ args, strict: false, options: { conditions: { type: 'string', short: 'C', multiple: true } } });
  const builtIn = ['node', !values['no-addons'] && 'node-addons', process.features.require_module && 'module-sync'];
  return {
    conditions: [...builtIn, ...(values.conditions ?? [])].filter((condition) => typeof condition === 'string'),
    preserveSymlinks: values['preserve-symlinks'] === true || process.env['NODE_PRESERVE_SYMLINKS'] === '1',
  };
}

let session: Session | undefined;
let isWorking = false;

/** What Decant loads while it works, such as its engine or a configuration, is left as it is. */
function withSession<T>(work: (session: Session) => T): T | undefined {
  if (isWorking) return undefined;
  isWorking = true;
  try {
    const mode = process.env['NODE_ENV'];
    const mocks = mode === 'test' || 'NODE_TEST_CONTEXT' in process.env;
    session ??= new Session({}, { root: process.cwd(), audience: 'host-by-file', mode, mocks, resolve: describeNode() });
    return work(session);
  } finally {
    isWorking = false;
  }
}

function codeOf(result: Transformed): string | undefined {
  if (reported(result).code === undefined) return undefined;
  const { code, map } = splitInlineMap(result.code!);
  return withInlineMap(code, result.map(map));
}

const resolveRequire = ({ importer, specifier, kind }: Assumption): HostAnswer =>
  kind === 'require' ? createRequire(path.normalize(importer)).resolve(specifier) : null;

export function rewriteCommonJs(file: string, text: string): string {
  if (file.startsWith(OWN_CODE)) return text;
  return withSession((open) => (open.handles(file) ? codeOf(open.transformAsking(file, text, resolveRequire)) : text)) ?? text;
}

/** A query makes a module of its own, which a path does not name. */
const fileOf = ({ url }: Resolved): string | null => (/^file:[^?#]*$/.test(url) ? fileURLToPath(url) : null);

/** A load hook is given no resolver, so each module is lent the one that found it. */
class Resolvers<T> {
  private readonly byUrl = new Map<string, (step: Assumption) => T>();

  lend<R extends Resolved>(resolved: R, { conditions }: Context, next: Next<T>): R {
    const file = fileOf(resolved);
    if (file && conditions.includes('import') && withSession((open) => open.handles(file))) {
      this.byUrl.set(resolved.url, ({ specifier, importer }) => next(specifier, { conditions, parentURL: pathToFileURL(importer).href }));
    }
    return resolved;
  }

  /** The file, its text and its resolver, if this is an ES module to rewrite. */
  take(url: string, { format, source }: Loaded): [string, string, (step: Assumption) => T] | undefined {
    const resolver = this.byUrl.get(url);
    this.byUrl.delete(url);
    return resolver && source && format?.startsWith('module') ? [fileURLToPath(url), Buffer.from(source).toString(), resolver] : undefined;
  }
}

const resolvers = new Resolvers<Resolved>();

export const synchronousHooks = {
  resolve: (specifier: string, context: Context, next: Next<Resolved>): Resolved => resolvers.lend(next(specifier, context), context, next),

  load(url: string, context: Context, next: Next<Loaded>): Loaded {
    const loaded = next(url, context);
    const job = resolvers.take(url, loaded);
    if (!job) return loaded;
    const [file, text, resolveImport] = job;
    const ask = (step: Assumption): HostAnswer => (step.kind === 'import' ? fileOf(resolveImport(step)) : resolveRequire(step));
    return { ...loaded, source: withSession((open) => codeOf(open.transformAsking(file, text, ask))) ?? text };
  },
};

const asyncResolvers = new Resolvers<Promise<Resolved>>();

export async function resolve(specifier: string, context: Context, next: Next<Promise<Resolved>>): Promise<Resolved> {
  return asyncResolvers.lend(await next(specifier, context), context, next);
}

export async function load(url: string, context: Context, next: Next<Promise<Loaded>>): Promise<Loaded> {
  const loaded = await next(url, context);
  const job = asyncResolvers.take(url, loaded);
  if (!job) return loaded;
  const [file, text, resolveImport] = job;
  // Node gives all calls of one resolver the same context object, so they must take turns.
  let last: Promise<HostAnswer> = Promise.resolve(null);
  const ask = async (step: Assumption): Promise<HostAnswer> =>
    step.kind === 'import' ? (last = last.then(() => resolveImport(step)).then(fileOf, () => null)) : resolveRequire(step);
  return { ...loaded, source: (await withSession((open) => open.transformAskingAsync(file, text, ask).then(codeOf))) ?? text };
}
