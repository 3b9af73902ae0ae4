// The data that dev.decant.analysis.report writes into the page, and the shapes that its scripts share.

interface Size {
  modules: number;
  bytes: number;
}

interface Saving {
  before: Size;
  after: Size;
}

type State = keyof Saving;

interface Place {
  path: string;
  line: number;
}

interface Statement extends Place {
  source: string;
}

/** An entry, a lazy chunk or a test file. */
interface Load extends Saving {
  path: string;
  roots?: string[];
  rootsAfter?: string[];
  withLazy?: Saving;
  calls?: Place[];
  entries?: string[];
}

interface BarrelImport extends Place {
  excess: number;
  rewritten: boolean;
  /** An index into the report's blockers. */
  blocker?: number;
}

interface Barrel {
  path: string;
  loads: Size;
  cost: Size;
  imports: BarrelImport[];
}

interface Blocker extends Statement {
  rule: string;
  cause: string;
  remedy: string | null;
  imports: number;
  cost: Size;
}

interface HeavyImport extends Statement {
  tests: number;
  /** Summed over those tests. */
  modules: number;
}

interface Cycle {
  modules: string[];
  loop: Statement[];
}

interface CycleWithFate extends Cycle {
  after: Cycle[];
}

/** A module's bytes, then the numbers of those that it imports, with a lazy import's bits flipped. */
type ModuleRow = [bytes: number, ...imports: number[]];

interface ReportData {
  project: string;
  platform: 'browser' | 'node' | 'configured';
  summary: { files: number; imports: number; rewritten: number; left: number; errors: number };
  entries: Load[];
  lazyChunks: Load[];
  tests: Load[];
  barrels: Barrel[];
  blockers: Blocker[];
  heavyImports: HeavyImport[];
  cycles: CycleWithFate[];
  unresolved: string[];
  graph: { paths: [shared: number, rest: string][]; before: ModuleRow[]; after: Record<number, ModuleRow> };
}

type Content = Node | string | false | undefined;

/** A tab: a list of items, and a pane for the chosen one. */
interface View<T> {
  id: string;
  title: string;
  items: readonly T[];
  /** What stands in for an empty list. */
  none: string;
  /** Ways to order the list, by name. The first is the default. */
  orders: Record<string, (a: T, b: T) => number>;
  searchText(item: T): string;
  row(item: T): Content[];
  detail(item: T): Content[];
}

/** A file, a folder, or a run of a folder's members that are too small to draw one by one. */
interface Branch extends Size {
  name: string;
  /** A file's number in the graph. */
  module?: number;
  children: Branch[];
  /** The part of it that fix removes. */
  removed: Size;
  installed: boolean;
}
