// The session that every plugin uses. It is synchronous, and lives as long as its host.
import { enginePath } from './files';
import type { Constants, Routes } from './preload/types';
import type * as JavaScript from './rules/javascript';
import { Answers } from './session/answers';
import { nameOf } from './session/ledger';
import { attempt } from './session/observer';
import { applyEdits, mapOf } from './session/source-map';
import type { Answer, Assumption, Dependencies, HostAnswer, HostDescription, Notice, PluginOptions, Request, Transformed } from './session/types';

export type * from './session/types';

/** The names of scripts, and of the components that hold them. */
export const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/;

export const INSTALLED = /[\\/]node_modules[\\/]/;

/** Whether this is a script of the project's own. With rules, {@link Session.handles} knows better. */
export const handles = (file: string): boolean => SCRIPT.test(file) && !INSTALLED.test(file);

export class Session {
  private readonly answers: Answers;
  private readonly said = new Set<string>();
  /** What the host has answered, by scope and request. */
  private readonly hostAnswers = new Map<string, string | null>();
  private prefetched: Promise<void> | undefined;

  /** Throws if an option or the configuration is wrong. */
  constructor(options: PluginOptions, host: HostDescription) {
    this.answers = new Answers(options, host);
    const { refusal } = this.answers;
    if (refusal !== undefined) throw new Error(refusal);
  }

  /** Changes with Decant's version, the options, the host's description and the configuration. */
  get fingerprint(): string {
    return this.answers.fingerprint;
  }

  /** Whether there are rules, some of which may be for installed files. */
  get hasRules(): boolean {
    return this.answers.traits.hasRules;
  }

  /** Whether route preloading is on. */
  get preloads(): boolean {
    return this.answers.traits.preloads;
  }

  /** What each URL will load. It is read anew on each call, from the files as of the last {@link refresh}. */
  routes(constants: Constants): Routes {
    const engine = this.answers.engine();
    return engine?.preloads() ? JSON.parse(engine.routes(constants)) : { warnings: [] };
  }

  /** False only if {@link transform} would leave any text of this file alone. */
  handles(file: string): boolean {
    return handles(file) || (this.hasRules && (this.answers.engine()?.handles(enginePath(file)) ?? false));
  }

  /** Never throws. `text` need not be what is on disk. The imports of `kept` specifiers stay. */
  transform(file: string, text: string, kept: string[] = []): Transformed {
    const path = enginePath(file);
    const { edits, imports, notices } = this.answers.get(path, text, kept);
    return {
      edits,
      imports,
      notices,
      code: edits.length > 0 ? applyEdits(text, edits) : undefined,
      map: (earlier) => mapOf(file, text, edits, earlier),
      dependencies: () => {
        const all = this.answers.dependenciesOf(path, kept);
        return { ...all, files: all.files.filter((other) => other !== path) };
      },
    };
  }

  /** As {@link transform}, but leaves each import for which the host would load other files than we think. */
  transformAsking(file: string, text: string, ask: (request: Assumption) => HostAnswer): Transformed {
    const dialogue = this.confirm(file, text, '');
    for (let step = dialogue.next(); ; step = dialogue.next()) {
      if (step.done) return step.value;
      for (const question of step.value) this.hear('', question, attempt(ask, question));
    }
  }

  /** A host that resolves in several ways, such as by layer, names the one that `ask` stands for as its `scope`. */
  async transformAskingAsync(file: string, text: string, ask: (request: Assumption) => Promise<HostAnswer>, scope = ''): Promise<Transformed> {
    if (this.hasRules) await (this.prefetched ??= this.prefetch());
    const dialogue = this.confirm(file, text, scope);
    for (let step = dialogue.next(); ; step = dialogue.next()) {
      if (step.done) return step.value;
      await Promise.all(step.value.map(async (question) => this.hear(scope, question, await ask(question).catch(() => null))));
    }
  }

  /** The notices of a result that this session has not yet handed out. Errors are said every time. */
  unsaid({ notices }: Answer): Notice[] {
    return notices.filter(({ severity, text }) => severity === 'error' || (!this.said.has(text) && this.said.add(text)));
  }

  /** What all answers so far rest on. */
  dependencies(): Dependencies {
    return this.answers.allDependencies();
  }

  /**
   * Checks all that was read against the disk, which costs a `stat` each, and drops what has changed.
   * Returns the files whose answers may now differ.
   */
  refresh(): string[] {
    const stale = this.answers.refresh();
    if (stale) this.hostAnswers.clear();
    return stale ?? [];
  }

  /** Writes new answers to the disk cache. It also happens by itself, now and then and at exit. */
  save(): void {
    this.answers.save();
  }

  /** Gets the sources that rules download or compute, which would otherwise block the host. */
  private prefetch(): Promise<void> {
    const { prefetch } = require('./rules/javascript') as typeof JavaScript;
    return prefetch(() => this.answers.engine()?.prefetch());
  }

  /** Yields the questions that the host has yet to answer, until it agrees with every rewrite that is left. */
  private *confirm(file: string, text: string, scope: string): Generator<Assumption[], Transformed, void> {
    const kept = new Set<string>();
    const isRefused = (step: Assumption): boolean => this.hostAnswers.get(scope + nameOf(step)) !== step.file;
    for (;;) {
      const result = this.transform(file, text, [...kept].toSorted());
      const open = result.imports.flatMap(({ assumptions }) => assumptions).filter((step) => !this.hostAnswers.has(scope + nameOf(step)));
      const refused = result.imports.filter(({ assumptions }) => assumptions.some(isRefused));
      if (open.length > 0) yield open;
      else if (refused.length > 0) refused.forEach(({ specifier }) => kept.add(specifier));
      else return result;
    }
  }

  private hear(scope: string, question: Request, answer: HostAnswer): void {
    this.hostAnswers.set(scope + nameOf(question), answer ? enginePath(answer) : null);
  }
}
