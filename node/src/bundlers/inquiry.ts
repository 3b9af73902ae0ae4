// A session for a host whose other plugins can resolve, make or change any module, and that can only
// be asked asynchronously. Each answer is checked against the host; what the host turns out to know
// better is learned, and the answer is worked out again.
import fs = require('node:fs');
import path = require('node:path');
import { enginePath } from '../files';
import { type Alias, type HostAnswer, type HostDescription, type PluginOptions, type Request, SCRIPT, Session, type Transformed } from '../session';

export interface Witness {
  /** `file` is where we think the request leads, if anywhere. */
  resolve(request: Request & { file?: string }): Promise<HostAnswer>;
  /** Whether some plugin makes or changes the module. Left out if none could. */
  generates?(file: string): Promise<boolean>;
}

const withoutEnding = (name: string): string => name.replace(SCRIPT, '').replace(/\/index$/, '');

/** From `@/ui/menu` at `/app/src/ui/menu/index.ts`, it guesses that `@` stands for `/app/src`. */
function aliasFor(specifier: string, file: string): Alias {
  const [key, target] = [withoutEnding(specifier).split('/'), withoutEnding(file).split('/')];
  const length = key.length;
  while (key.length > (specifier.startsWith('/') ? 2 : 1) && key.at(-1) === target.at(-1)) {
    key.pop();
    target.pop();
  }
  if (key.length === length) return { kind: 'exact', key: specifier, targets: [file] };
  return { kind: 'prefix', key: key.join('/'), targets: [target.join('/')] };
}

export class Inquiry {
  session: Session;

  private readonly aliases: Alias[] = [];
  private readonly generated = new Set<string>();
  private readonly probes = new Map<string, Promise<void>>();
  private readonly questions = new Map<string, Promise<void>>();
  /** Counts what has been learned, and how much of that the session knows. */
  private lessons = 0;
  private applied = { lessons: 0, aliases: 0 };
  /** The files that were answered for, and whose answers have gone since. */
  private readonly answered = new Set<string>();
  private readonly stale = new Set<string>();

  constructor(
    private readonly options: PluginOptions,
    private readonly host: HostDescription,
  ) {
    this.session = this.open();
  }

  async transform(file: string, text: string, witness: Witness): Promise<Transformed> {
    for (;;) {
      this.applyLessons();
      const { lessons } = this;
      const result = await this.session.transformAskingAsync(file, text, (request) => witness.resolve(request));
      const { files, unresolved } = result.dependencies();
      const read = result.imports.length > 0 && witness.generates ? files.filter((other) => SCRIPT.test(other)) : [];
      await Promise.all([...unresolved.map((request) => this.question(request, witness)), ...read.map((other) => this.probe(other, witness))]);
      if (lessons !== this.lessons) continue;
      this.answered.add(enginePath(file));
      this.stale.delete(enginePath(file));
      return result;
    }
  }

  /** As {@link Session.refresh}. */
  refresh(): string[] {
    // A plugin may treat a file otherwise once it has changed, and an alias may lead to a new file.
    this.probes.clear();
    this.questions.clear();
    const stale = [...new Set([...this.stale, ...this.session.refresh()])];
    this.stale.clear();
    return stale;
  }

  private open(): Session {
    const aliases = [...this.aliases, ...(this.host.resolve?.aliases ?? [])];
    const resolve = this.host.resolve && { ...this.host.resolve, aliases };
    return new Session(this.options, { ...this.host, resolve, isGenerated: (file) => this.generated.has(file) });
  }

  private applyLessons(): void {
    if (this.applied.aliases < this.aliases.length) {
      this.session = this.open();
      this.answered.forEach((file) => this.stale.add(file));
    } else if (this.applied.lessons < this.lessons) {
      this.session.refresh().forEach((file) => this.stale.add(file));
    }
    this.applied = { lessons: this.lessons, aliases: this.aliases.length };
  }

  private question(request: Request, witness: Witness): Promise<void> {
    return once(this.questions, request.specifier, async () => {
      const answer = await witness.resolve(request).catch(() => null);
      if (!answer || !path.isAbsolute(answer) || !SCRIPT.test(answer) || !fs.existsSync(answer)) return;
      const guess = aliasFor(request.specifier, enginePath(answer));
      const isKnown = (alias: Alias): boolean => this.aliases.some((known) => JSON.stringify(known) === JSON.stringify(alias));
      if (isKnown(guess)) return;
      this.aliases.unshift(guess);
      this.lessons++;
    });
  }

  private probe(file: string, witness: Witness): Promise<void> {
    return once(this.probes, file, async () => {
      const generated = (await witness.generates?.(file).catch(() => true)) ?? false;
      if (generated === this.generated.has(file)) return;
      this.generated[generated ? 'add' : 'delete'](file);
      this.lessons++;
    });
  }
}

function once(started: Map<string, Promise<void>>, key: string, start: () => Promise<void>): Promise<void> {
  if (!started.has(key)) started.set(key, start());
  return started.get(key)!;
}
