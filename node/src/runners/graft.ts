// Applies edits to a file that Babel has already parsed. The edited text is parsed too, and only the
// nodes that an edit touches are taken from it. All others stay, with whatever plugins did to them,
// and every location is one in the original text.
import type { Edit } from '../session';
import { applyEdits } from '../session/source-map';

interface Position {
  line: number;
  column: number;
  index: number;
}

/** A node or a comment. One that a plugin made has no offsets. */
interface Node {
  [key: string]: unknown;
  type: string;
  start: number;
  end: number;
  loc?: { start: Position; end: Position };
}

interface Tree {
  program: { body: Node[] };
}

/** The part of Babel's API that is used here. */
export interface Babel {
  parseSync(code: string, options: object): Tree;
  types: {
    VISITOR_KEYS: Record<string, string[]>;
    traverseFast(node: Node, enter: (node: Node) => void): void;
  };
}

export interface BabelFile {
  ast: Tree;
  code: string;
  opts: { filename?: string; cwd: string; parserOpts: object; plugins: { parserOverride?: unknown }[] };
  scope: { crawl(): void };
}

const COMMENT_KEYS = ['leadingComments', 'innerComments', 'trailingComments'];

const identity = (type: string, start: number, end: number): string => `${type} ${start} ${end}`;

/** How many of the sorted `items` pass `test`, which holds for those at the start. */
function countWhile<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (test(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Leads from the edited text back to the original. */
class Origins {
  /** Each edit, with the offsets of its text in the edited file. */
  private readonly edits: (Edit & { from: number; to: number })[];
  private readonly lineStarts: number[];

  constructor(original: string, edits: readonly Edit[]) {
    let growth = 0;
    this.edits = edits.map((edit) => {
      const from = edit.start + growth;
      growth += edit.text.length - (edit.end - edit.start);
      return { ...edit, from, to: from + edit.text.length };
    });
    this.lineStarts = [0, ...Array.from(original.matchAll(/\r\n?|[\n\u2028\u2029]/g), (match) => match.index + match[0].length)];
  }

  isTouched({ start, end }: Node): boolean {
    const edit = this.edits[countWhile(this.edits, ({ to }) => to <= start)];
    return edit !== undefined && edit.from < end;
  }

  start({ start }: Node): number {
    const edit = this.edits[countWhile(this.edits, ({ from }) => from <= start) - 1];
    if (!edit) return start;
    return start < edit.to ? edit.start : edit.end + start - edit.to;
  }

  end({ end }: Node): number {
    const edit = this.edits[countWhile(this.edits, ({ from }) => from < end) - 1];
    return edit ? edit.end + Math.max(0, end - edit.to) : end;
  }

  relocate(node: Node): Node {
    const [start, end] = [this.start(node), this.end(node)];
    if (node['range']) node['range'] = [start, end];
    return Object.assign(node, { start, end, loc: { ...node.loc, start: this.position(start), end: this.position(end) } });
  }

  private position(index: number): Position {
    const line = countWhile(this.lineStarts, (start) => start <= index);
    return { line, column: index - this.lineStarts[line - 1]!, index };
  }
}

class Graft {
  private readonly originals = new Map<string, Node>();

  constructor(
    private readonly types: Babel['types'],
    private readonly origins: Origins,
    private readonly statements: Node[],
  ) {
    const add = (node: Node): unknown => this.originals.set(identity(node.type, node.start, node.end), node);
    for (const statement of statements) {
      types.traverseFast(statement, (node) => {
        add(node);
        for (const key of COMMENT_KEYS) (node[key] as Node[] | undefined)?.forEach(add);
      });
    }
  }

  /** The new top level. What other plugins have added there or removed stays so. */
  body(edited: Node[]): Node[] {
    const body = edited.flatMap((statement) => this.survivor(statement, () => this.adopt(statement)));
    let place = 0;
    for (const statement of this.statements) {
      if (typeof statement.start !== 'number') body.splice(place++, 0, statement);
      else while (body[place] && body[place]!.start <= statement.start) place++;
    }
    return body;
  }

  private survivor(node: Node, make: () => Node): Node[] {
    const survivor = this.origins.isTouched(node) ? make() : this.originals.get(this.originalIdentity(node));
    return survivor ? [survivor] : [];
  }

  private adopt(node: Node): Node {
    const key = this.originalIdentity(node);
    const original = this.origins.isTouched(node) ? undefined : this.originals.get(key);
    if (original) {
      // The two halves of a shorthand have one identity, but must not be one node.
      this.originals.delete(key);
      return original;
    }
    for (const name of this.types.VISITOR_KEYS[node.type] ?? []) {
      const child = node[name] as Node | (Node | null)[] | null | undefined;
      if (child) node[name] = Array.isArray(child) ? child.map((item) => item && this.adopt(item)) : this.adopt(child);
    }
    // Neighbours share a comment, and Babel prints it once only if it is one object.
    for (const name of COMMENT_KEYS) {
      node[name] &&= (node[name] as Node[]).flatMap((comment) => this.survivor(comment, () => comment));
    }
    return this.origins.relocate(node);
  }

  private originalIdentity(node: Node): string {
    return identity(node.type, this.origins.start(node), this.origins.end(node));
  }
}

/** Whether the code to be edited is still in the tree: an earlier pass may have compiled it away. */
function holdsEditedCode({ ast, code }: BabelFile, edits: readonly Edit[]): boolean {
  const isHeld = ({ start, end }: Edit): boolean => ast.program.body.some((statement) => statement.start < end && statement.end > start);
  return edits.every((edit) => isHeld(edit) || code.slice(edit.start, edit.end).trim() === '');
}

function parse(babel: Babel, { opts }: BabelFile, code: string): Tree {
  const { filename, cwd, parserOpts } = opts;
  const plugins = opts.plugins.filter((plugin) => plugin.parserOverride);
  return babel.parseSync(code, { filename, cwd, parserOpts, plugins, configFile: false, babelrc: false, browserslistConfigFile: false });
}

/** To be called before any visitor runs. */
export function graft(babel: Babel, file: BabelFile, edits: Edit[]): void {
  if (edits.length === 0 || !holdsEditedCode(file, edits)) return;
  const { program } = file.ast;
  const edited = parse(babel, file, applyEdits(file.code, edits)).program.body;
  program.body = new Graft(babel.types, new Origins(file.code, edits), program.body).body(edited);
  file.scope.crawl();
}
