// An ESLint plugin with one rule, whose fix is the edit that `decant fix` would make.
import { reported } from '../runners/notices';
import { UnwatchedSession } from '../runners/unwatched';
import { handles, type BarrelImport, type PluginOptions } from '../session';

interface Position {
  line: number;
  column: number;
}

interface Directive {
  type: 'disable' | 'enable' | 'disable-line' | 'disable-next-line';
  /** The rules, between commas; none stands for all. */
  value: string;
  node: { range: [number, number]; loc: { start: Position; end: Position } };
}

interface Context {
  id: string;
  cwd: string;
  filename: string;
  physicalFilename: string;
  options: [PluginOptions?];
  sourceCode: {
    text: string;
    getLocFromIndex(offset: number): Position;
    getDisableDirectives?(): { directives: Directive[] };
  };
  report(problem: object): void;
}

function isDisabled({ id, sourceCode }: Context, { start }: BarrelImport): boolean {
  const { line } = sourceCode.getLocFromIndex(start);
  const applies = ({ value }: Directive): boolean => !value || value.split(',').some((rule) => rule.replaceAll(/["'\s]/g, '') === id);
  const directives = sourceCode.getDisableDirectives?.().directives.filter(applies) ?? [];
  const isOnLine = ({ type, node }: Directive): boolean =>
    (type === 'disable-line' && node.loc.start.line === line) || (type === 'disable-next-line' && node.loc.end.line + 1 === line);
  const lastSwitch = directives.findLast(({ type, node }) => !type.endsWith('line') && node.range[0] < start);
  return lastSwitch?.type === 'disable' || directives.some(isOnLine);
}

function check(context: Context): void {
  const { cwd, filename, options, sourceCode } = context;
  const session = UnwatchedSession.for(options[0] ?? {}, { root: cwd, audience: 'source', editsSource: true, mocks: true });
  const whole = session.transform(filename, sourceCode.text);
  reported({ ...whole, notices: whole.notices.filter(({ severity }) => severity !== 'note') });
  const exempt = whole.imports.filter((site) => site.rewritten && isDisabled(context, site));
  const { imports, edits } = exempt.length === 0 ? whole : session.transform(filename, sourceCode.text, exempt.map(({ specifier }) => specifier));
  // The edits are safe only together, so each problem's fix is all of them. ESLint applies one.
  const fix = (): object[] => edits.map(({ start, end, text }) => ({ range: [start, end], text }));
  // The exempt imports are reported too, or ESLint would call their comments unused.
  for (const { start, end, specifier } of [...exempt, ...imports.filter(({ rewritten }) => rewritten)]) {
    const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
    context.report({ loc, messageId: 'barrel', data: { specifier }, fix });
  }
}

const directImports = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Import from the module that declares a name, where that is safe', recommended: true },
    fixable: 'code',
    schema: [{ type: 'object' }],
    messages: { barrel: "This import goes through the barrel '{{specifier}}', and can be direct." },
  },
  create(context: Context): { Program?(): void } {
    // A block that a processor has cut out of another file has no place from which to resolve.
    const isFile = context.filename === context.physicalFilename && handles(context.filename);
    return isFile ? { Program: () => check(context) } : {};
  },
} as const;

const { name, version } = require('../../package.json') as { name: string; version: string };

const recommended = { name: 'decant/recommended', plugins: {}, rules: { 'decant/direct-imports': 'error' } as const };
const plugin = { meta: { name, version, namespace: 'decant' }, rules: { 'direct-imports': directImports }, configs: { recommended } };
recommended.plugins = { decant: plugin };

export = Object.assign(plugin, { default: plugin });
