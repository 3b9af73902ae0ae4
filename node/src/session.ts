// The session that every plugin uses. The engine works answers out; this remembers them, in memory
// and on disk, for as long as nothing that they rest on has changed.
import fs = require('node:fs');
import { evaluateConfig, serializeConfig } from './config-script';
import { ENGINE_FILE, engine, saveCompileCache } from './engine';
import { enginePath, files } from './files';
import { host as machine } from './host';
import { type Adapter, AnswerWriter, type EngineSession } from './session/bridge';
import { DiskCache, cacheFolder } from './session/disk-cache';
import { type Entry, Ledger, split } from './session/ledger';
import { applyEdits, mapOf } from './session/source-map';
import { WatchedFiles, digestOf, isAbsent } from './session/stamps';
import type { Answer, Assumption, Dependencies, HostAnswer, HostDescription, Notice, PluginOptions, Request, Transformed } from './session/types';

export type * from './session/types';

const CONFIGURATION = 'shared:configuration';
const THIS_PROCESS = String(Math.random());
const SAVE_DELAY_MILLIS = 1000;

/** The names of scripts, and of the components that hold them. */
export const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/;

/** Whether this is a script of the project's own. With rules, {@link Session.handles} knows better. */
export const handles = (file: string): boolean => SCRIPT.test(file) && !/[\\/]node_modules[\\/]/.test(file);

const unsaved = new Set<Session>();
process.once('exit', () => unsaved.forEach((session) => session.save()));

const keyOf = ({ kind, importer, specifier }: Request): string => `${kind}\n${importer}\n${specifier}`;

export class Session {
  /** Changes with Decant's version, the options, the host's description and the configuration. */
  fingerprint = '';

  private readonly root: string;
  private readonly watched = new WatchedFiles();
  private readonly said = new Set<string>();
  /** What the host has answered, by request. */
  private readonly hostAnswers = new Map<string, string | null>();
  private ledger = new Ledger();
  private cache: DiskCache | undefined;
  /** The engine's half, or else why the configuration is now wrong. */
  private engine: EngineSession | string;
  private saveDelay = SAVE_DELAY_MILLIS;

  /** Throws if an option or the configuration is wrong. */
  constructor(
    private readonly options: PluginOptions,
    private readonly host: HostDescription,
  ) {
    this.root = files.realPath(host.root) ?? enginePath(host.root);
    this.engine = this.open();
    if (typeof this.engine === 'string') throw new Error(this.engine);
  }

  /** Whether there are rules, some of which may be for installed files. */
  get hasRules(): boolean {
    return typeof this.engine !== 'string' && this.engine.hasRules();
  }

  handles(file: string): boolean {
    return typeof this.engine === 'string' ? handles(file) : this.engine.handles(enginePath(file));
  }

  /** Never throws. `text` need not be what is on disk. The imports of `kept` specifiers stay. */
  transform(file: string, text: string, kept: string[] = []): Transformed {
    const path = enginePath(file);
    const key = ['answer:' + path, ...kept].join('\n');
    const { edits, imports, notices } = this.answer(key, path, text, kept);
    return {
      edits,
      imports,
      notices,
      code: edits.length > 0 ? applyEdits(text, edits) : undefined,
      map: (earlier) => mapOf(file, text, edits, earlier),
      dependencies: () => {
        const all = this.ledger.dependenciesOf([key, CONFIGURATION]);
        return { ...all, files: all.files.filter((other) => other !== path) };
      },
    };
  }

  /** As {@link transform}, but leaves each import for which the host would load other files than we think. */
  transformAsking(file: string, text: string, ask: (request: Assumption) => HostAnswer): Transformed {
    const dialogue = this.confirm(file, text);
    for (let step = dialogue.next(); ; step = dialogue.next()) {
      if (step.done) return step.value;
      for (const question of step.value) this.hear(question, attempt(ask, question));
    }
  }

  async transformAskingAsync(file: string, text: string, ask: (request: Assumption) => Promise<HostAnswer>): Promise<Transformed> {
    const dialogue = this.confirm(file, text);
    for (let step = dialogue.next(); ; step = dialogue.next()) {
      if (step.done) return step.value;
      await Promise.all(step.value.map(async (question) => this.hear(question, await ask(question).catch(() => null))));
    }
  }

  /** The notices of a result that this session has not yet handed out. */
  unsaid({ notices }: Answer): Notice[] {
    return notices.filter(({ severity, text }) => severity === 'error' || (!this.said.has(text) && this.said.add(text)));
  }

  /** What all answers so far rest on. */
  dependencies(): Dependencies {
    return this.ledger.dependenciesOf([CONFIGURATION, ...this.ledger.entries.keys()]);
  }

  /**
   * Checks all that was read against the disk, which costs a `stat` each, and drops what has changed.
   * Returns the files whose answers may now differ.
   */
  refresh(): string[] {
    const changed = this.watched.takeChanges();
    const mocksChanged = typeof this.engine !== 'string' && this.engine.mocksHaveChanged();
    const answered = Array.from(this.ledger.entries.values(), (entry) => entry.file);
    const dropped = this.ledger.dropStale((key, stamp) => this.isCurrent(key, stamp));
    if (dropped.size === 0 && changed.length === 0 && !mocksChanged) return [];

    this.hostAnswers.clear();
    if (typeof this.engine === 'string' || dropped.has(CONFIGURATION)) {
      this.engine = this.open();
      return [...new Set(answered)];
    }
    this.engine.forget(changed);
    return [...new Set([...dropped.values()].flatMap((entry) => (entry ? [entry.file] : [])))];
  }

  /** Writes new answers to the disk cache. It also happens by itself, now and then and at exit. */
  save(): void {
    if (!unsaved.delete(this)) return;
    const start = performance.now();
    this.cache?.write(this.ledger);
    saveCompileCache();
    this.saveDelay = Math.max(SAVE_DELAY_MILLIS, 200 * (performance.now() - start));
  }

  private answer(key: string, path: string, text: string, kept: string[]): Answer {
    const digest = digestOf(text);
    const known = this.ledger.entries.get(key);
    if (known?.digest === digest) return known;

    const writer = new AnswerWriter();
    if (typeof this.engine === 'string') {
      writer.notice('error', this.engine);
      writer.input(CONFIGURATION);
    } else {
      this.engine.transform(path, text, kept, writer);
      this.saveSoon();
    }
    writer.inputs.forEach((input) => this.note(key, input));
    const entry: Entry = { ...writer.answer, file: path, digest };
    this.ledger.entries.set(key, entry);
    return entry;
  }

  /** Yields the questions that the host has yet to answer, until it agrees with every rewrite that is left. */
  private *confirm(file: string, text: string): Generator<Assumption[], Transformed, void> {
    const kept = new Set<string>();
    for (;;) {
      const result = this.transform(file, text, [...kept].toSorted());
      const steps = result.imports.flatMap(({ assumptions }) => assumptions);
      const open = steps.filter((step) => !this.hostAnswers.has(keyOf(step)));
      const refused = result.imports.filter(({ assumptions }) => assumptions.some((step) => this.hostAnswers.get(keyOf(step)) !== step.file));
      if (open.length > 0) yield open;
      else if (refused.length > 0) refused.forEach(({ specifier }) => kept.add(specifier));
      else return result;
    }
  }

  private hear(question: Request, answer: HostAnswer): void {
    this.hostAnswers.set(keyOf(question), answer ? enginePath(answer) : null);
  }

  private saveSoon(): void {
    if (unsaved.has(this)) return;
    unsaved.add(this);
    setTimeout(() => this.save(), this.saveDelay).unref();
  }

  /** Opens the engine's half with a new ledger, and adds to that what earlier runs left and still holds. */
  private open(): EngineSession | string {
    const { isGenerated, resolveWith, mocks, ...rest } = this.host;
    const mockFiles = Array.isArray(mocks) ? mocks.map(enginePath) : mocks ? [] : undefined;
    const description = JSON.stringify({ ...rest, root: this.root, mocks: mockFiles, generates: !!isGenerated, resolves: !!resolveWith });
    const options = serializeConfig(this.options);
    const build = `${require('../package.json').version} ${files.stat(ENGINE_FILE)?.size}`;
    const identity = [build, description, options];
    const folder = cacheFolder(this.root, this.options.cache);
    let refusal = '';
    const adapter: Adapter = {
      evaluateConfig: (path) => (identity.push(evaluateConfig(path)), identity.at(-1)!),
      depends: (dependent, input) => this.note(dependent, input),
      isGenerated: (path) => this.stampOf(`generated:${path}`) === 'true',
      resolve: (specifier, importer, kind) => this.stampOf(`resolution:${keyOf({ specifier, importer, kind })}`) || null,
      refuse: (message) => void (refusal = message.trimEnd()),
    };
    this.ledger = new Ledger();
    this.cache = undefined;
    const mockCache = folder && `${folder}/mocks-${digestOf(build + this.root)}`;
    const opened = engine.openSession({ ...machine, files: this.watched.files }, adapter, description, options, mockCache);
    if (!opened) return refusal;

    this.engine = opened;
    const configuration = this.ledger.dependenciesOf([CONFIGURATION]).files.map((file) => fs.readFileSync(file, 'utf8'));
    this.fingerprint = digestOf([...identity, ...configuration].join('\n'));
    if (folder) {
      this.cache = new DiskCache(`${folder}/answers-${digestOf(identity.join('\n'))}`);
      const earlier = this.cache.read();
      earlier.dropStale((key, stamp) => this.isCurrent(key, stamp));
      earlier.merge(this.ledger);
      this.ledger = earlier;
    }
    return opened;
  }

  private note(dependent: string, input: string): void {
    this.ledger.link(dependent, input);
    if (!/^(?:module|lookups|shared):/.test(input)) this.stampOf(input);
  }

  /** What an input was when it was first used. */
  private stampOf(key: string): string {
    let stamp = this.ledger.stamps.get(key);
    if (stamp === undefined) this.ledger.stamps.set(key, (stamp = this.observe(key)));
    return stamp;
  }

  private isCurrent(key: string, stamp: string): boolean {
    const [kind, name] = split(key);
    if (kind === 'absence') return isAbsent(name);
    return kind === 'presence' ? fs.existsSync(name) === (stamp === 'true') : this.observe(key) === stamp;
  }

  private observe(key: string): string {
    const [kind, name] = split(key);
    switch (kind) {
      case 'text':
      case 'listing':
        return this.watched.stampOf(name);
      case 'presence':
        return String(fs.existsSync(name));
      case 'link':
        return files.realPath(name) ?? '';
      case 'generated':
        return String(this.host.isGenerated?.(name) ?? false);
      case 'resolution':
        return this.resolveWithHost(name);
      case 'variable':
        // It may be a secret.
        return digestOf(JSON.stringify(machine.environment(name)));
      case 'mocks':
        return typeof this.engine === 'string' ? '' : digestOf(this.engine.mocks());
      case 'process':
        return THIS_PROCESS;
      default:
        return '';
    }
  }

  private resolveWithHost(key: string): string {
    const [kind, importer, ...specifier] = key.split('\n') as [Request['kind'], string, string];
    const answer = attempt((request) => this.host.resolveWith?.(request), { kind, importer, specifier: specifier.join('\n') });
    return answer ? enginePath(answer) : '';
  }
}

/** A resolver throws for what it cannot find. */
function attempt<T extends Request>(ask: (request: T) => HostAnswer, request: T): HostAnswer {
  try {
    return ask(request);
  } catch {
    return null;
  }
}
