// The engine's answers, remembered in memory and on disk for as long as nothing that they rest on
// has changed. While the disk has them all, the engine is not even loaded.
import fs = require('node:fs');
import { evaluateConfig, serializeConfig } from '../config-script';
import { ENGINE_FILE } from '../compile-cache';
import { enginePath, files } from '../files';
import { host as machine } from '../host';
import { type Adapter, AnswerWriter, type EngineSession, loadEngine } from './bridge';
import { DiskCache, cacheFolder } from './disk-cache';
import { type Dropped, Ledger, type Traits, nameOf } from './ledger';
import { Observer } from './observer';
import { digestOf } from './stamps';
import type { Answer, Dependencies, HostDescription, PluginOptions } from './types';

/** Every answer rests on these two. */
const CONFIGURATION = 'shared:configuration';
const RULES = 'shared:rules';

const MOCKS = 'mocks:';
const MOCK_SEARCH = 'shared:mock search';

const SAVE_DELAY_MILLIS = 1000;

const unsaved = new Set<Answers>();
process.once('exit', () => unsaved.forEach((answers) => answers.save()));

const keyOf = (path: string, kept: string[]): string => [`answer:${path}`, ...kept].join('\n');

export class Answers {
  private readonly observer: Observer;
  private readonly description: string;
  private readonly options: string;
  /** Stands for Decant's version, the host's description and the options. */
  private readonly identity: string;
  private readonly mockCache: string | null;
  private readonly cache: DiskCache | null;
  private ledger = new Ledger();
  /** The engine's half once it is needed, or else why the configuration is wrong. */
  private opened: EngineSession | string | undefined;
  private saveDelay = SAVE_DELAY_MILLIS;

  constructor(options: PluginOptions, host: HostDescription) {
    const { isGenerated, resolveWith, mocks, ...rest } = host;
    const root = files.realPath(host.root) ?? enginePath(host.root);
    const mockFiles = Array.isArray(mocks) ? mocks.map(enginePath) : mocks ? [] : undefined;
    const build = `${require('../../package.json').version} ${files.stat(ENGINE_FILE)?.size}`;
    const folder = cacheFolder(root, options.cache);
    this.description = JSON.stringify({ ...rest, root, mocks: mockFiles, generates: !!isGenerated, resolves: !!resolveWith });
    this.options = serializeConfig(options);
    this.identity = digestOf([build, this.description, this.options].join('\n'));
    this.mockCache = folder && `${folder}/mocks-${digestOf(build + root)}`;
    this.cache = folder === null ? null : new DiskCache(`${folder}/answers-${this.identity}`);
    this.observer = new Observer(host, () => this.engine()?.mocks() ?? '');
    this.load();
  }

  get traits(): Traits {
    if (!this.ledger.traits) this.engine();
    return this.ledger.traits ?? { hasRules: false, preloads: false, isScript: false, configuration: '' };
  }

  get fingerprint(): string {
    return digestOf(this.identity + this.traits.configuration);
  }

  /** Why the configuration is wrong, if it is. */
  get refusal(): string | undefined {
    if (!this.ledger.traits) this.engine();
    return typeof this.opened === 'string' ? this.opened : undefined;
  }

  /** Undefined while the configuration is wrong. */
  engine(): EngineSession | undefined {
    this.opened ??= this.open();
    return typeof this.opened === 'string' ? undefined : this.opened;
  }

  get(path: string, text: string, kept: string[]): Answer {
    const key = keyOf(path, kept);
    const digest = digestOf(text);
    const known = this.ledger.entries.get(key);
    if (known?.digest === digest) return known;

    const writer = new AnswerWriter();
    this.engine()?.transform(path, text, kept, writer);
    if (typeof this.opened === 'string') writer.notice('error', this.opened);
    for (const input of [CONFIGURATION, ...writer.inputs]) this.note(key, input);
    this.ledger.entries.set(key, { ...writer.answer, file: path, digest });
    this.saveSoon();
    return writer.answer;
  }

  dependenciesOf(path: string, kept: string[]): Dependencies {
    return this.ledger.dependenciesOf([CONFIGURATION, keyOf(path, kept)]);
  }

  allDependencies(): Dependencies {
    return this.ledger.dependenciesOf([CONFIGURATION, ...this.ledger.entries.keys()]);
  }

  /** Drops what has changed. Returns the files whose answers went with it, or null if nothing has changed. */
  refresh(): string[] | null {
    const engine = typeof this.opened === 'object' ? this.opened : undefined;
    const changed = this.observer.watched.takeChanges();
    const dropped = this.dropStale(this.ledger);
    const mocksChanged = !this.ledger.has(MOCK_SEARCH) && engine?.mocksHaveChanged();
    if (dropped.has(MOCK_SEARCH) || mocksChanged) this.dropStaleMocks(this.ledger).forEach((entry, key) => dropped.set(key, entry));
    if (dropped.size === 0 && changed.length === 0 && !mocksChanged) return null;

    if (dropped.has(CONFIGURATION)) {
      this.opened = undefined;
      this.ledger = new Ledger();
    } else {
      engine?.forget(changed);
    }
    return [...new Set([...dropped.values()].flatMap((entry) => (entry ? [entry.file] : [])))];
  }

  save(): void {
    if (!unsaved.delete(this)) return;
    const start = performance.now();
    if (typeof this.opened !== 'string') this.cache?.write(this.ledger, [MOCK_SEARCH]);
    loadEngine().saveCompileCache();
    this.saveDelay = Math.max(SAVE_DELAY_MILLIS, 200 * (performance.now() - start));
  }

  private saveSoon(): void {
    if (unsaved.has(this)) return;
    unsaved.add(this);
    setTimeout(() => this.save(), this.saveDelay).unref();
  }

  /** A configuration that is a script may say something else each time, so it is run to see. */
  private load(): void {
    const earlier = this.cache?.read();
    if (!earlier?.traits) return;
    if (earlier.traits.isScript) this.engine();
    const dropped = this.dropStale(earlier);
    if (dropped.has(CONFIGURATION) || dropped.has(RULES) || typeof this.opened === 'string') return;
    if (this.opened && this.ledger.traits?.configuration !== earlier.traits.configuration) return;
    if (!earlier.has(MOCK_SEARCH)) this.dropStaleMocks(earlier);
    earlier.merge(this.ledger);
    this.ledger = earlier;
  }

  /** Leaves the mocks aside, since only the engine can tell them. */
  private dropStale(ledger: Ledger): Dropped {
    return ledger.dropStale((key, stamp) => key === MOCKS || this.observer.isCurrent(key, stamp));
  }

  /** For when the search for mocks no longer holds. Most changes to a project leave its mocks as they are. */
  private dropStaleMocks(ledger: Ledger): Dropped {
    if (!ledger.has(MOCKS)) return new Map();
    this.saveSoon();
    const now = this.observer.stampOf(MOCKS);
    return ledger.dropStale((key, stamp) => key !== MOCKS || stamp === now);
  }

  private open(): EngineSession | string {
    const scripts: string[] = [];
    let refusal = '';
    const adapter: Adapter = {
      evaluateConfig: (path) => (scripts.push(evaluateConfig(path)), scripts.at(-1)!),
      depends: (dependent, input) => this.note(dependent, input),
      isGenerated: (path) => this.stampOf(`generated:${path}`) === 'true',
      resolve: (specifier, importer, kind) => this.stampOf(`resolution:${nameOf({ specifier, importer, kind })}`) || null,
      refuse: (message) => void (refusal = message.trimEnd()),
    };
    const host = { ...machine, files: this.observer.watched.files };
    const engine = loadEngine().engine.openSession(host, adapter, this.description, this.options, this.mockCache);
    if (!engine) return refusal;

    const texts = this.ledger.dependenciesOf([CONFIGURATION]).files.map((file) => (files.stat(file)?.isFile() ? fs.readFileSync(file, 'utf8') : ''));
    const configuration = digestOf([...scripts, ...texts].join('\n'));
    this.ledger.traits = { hasRules: engine.hasRules(), preloads: engine.preloads(), isScript: scripts.length > 0, configuration };
    return engine;
  }

  private note(dependent: string, input: string): void {
    this.ledger.link(dependent, input);
    if (!/^(?:module|lookups|shared):/.test(input)) this.stampOf(input);
  }

  /** What an input was when it was first used. */
  private stampOf(key: string): string {
    let stamp = this.ledger.stamps.get(key);
    if (stamp === undefined) this.ledger.stamps.set(key, (stamp = this.observer.stampOf(key)));
    return stamp;
  }
}
