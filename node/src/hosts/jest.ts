// A Jest transformer that rewrites each file and hands it to another transformer.
import { claimed } from '../runners/claims';
import { Edited, checksTypes, loadTransformer, type Output, type TransformOptions, type Transformer } from '../runners/jest-inner';
import { JestProject } from '../runners/jest-project';
import { reported, shareWithWorkers } from '../runners/notices';
import type { PluginOptions, Transformed } from '../session';
import { digestOf } from '../session/stamps';

interface Options extends PluginOptions {
  /** The transformer to wrap, as Jest's `transform` would name it. The default is babel-jest. */
  transformer?: string | [name: string, options?: unknown];
}

/** One entry of a project's `transform`. Jest makes a transformer for each test file, but this lasts. */
class Wrapper {
  readonly inner: Transformer;
  readonly project: JestProject;
  private readonly innerOptions: Pick<TransformOptions, 'configString' | 'transformerConfig'>;

  constructor({ transformer = 'babel-jest', ...options }: Options, { config, configString }: TransformOptions) {
    const [name, transformerConfig = {}] = typeof transformer === 'string' ? [transformer] : transformer;
    this.inner = loadTransformer(name, transformerConfig, config);
    this.innerOptions = { configString, transformerConfig };
    // Edited text that is type-checked may name only modules that have types.
    this.project = new JestProject(config, options, checksTypes(this.inner) ? 'source' : 'host-by-file');
  }

  getCacheKey(text: string, file: string, jest: TransformOptions): string {
    const edited = this.rewrite(text, file, jest)?.code;
    return this.key(this.inner.getCacheKey?.(edited ?? text, file, { ...jest, ...this.innerOptions }), text, edited, file, jest);
  }

  async getCacheKeyAsync(text: string, file: string, jest: TransformOptions): Promise<string> {
    const edited = (await this.rewriteAsync(text, file, jest))?.code;
    const step: Transformer['getCacheKeyAsync'] = this.inner.getCacheKeyAsync ?? this.inner.getCacheKey;
    return this.key(await step?.call(this.inner, edited ?? text, file, { ...jest, ...this.innerOptions }), text, edited, file, jest);
  }

  process(text: string, file: string, jest: TransformOptions): Output {
    const step = this.inner.process;
    if (!step) throw new Error(`${file} is loaded by require, but its transformer is asynchronous`);
    const compile = (source: string): Output => step.call(this.inner, source, file, { ...jest, ...this.innerOptions });
    const compileEdited = (edited: Edited): Output => {
      const output = compile(edited.text);
      return edited.traced(edited.wasPassedOver(output) ? compile(edited.text) : output);
    };

    const result = this.rewrite(text, file, jest);
    if (result?.code === undefined) return compile(text);
    const edited = new Edited(this.inner, result);
    try {
      return compileEdited(edited);
    } catch {
      // If the fault is in the original too, this throws it with the right line.
      compile(text);
      return compileEdited(edited.unchecked());
    }
  }

  async processAsync(text: string, file: string, jest: TransformOptions): Promise<Output> {
    const step = this.inner.processAsync ?? this.inner.process!;
    const compile = async (source: string): Promise<Output> => step.call(this.inner, source, file, { ...jest, ...this.innerOptions });
    const compileEdited = async (edited: Edited): Promise<Output> => {
      const output = await compile(edited.text);
      return edited.traced(edited.wasPassedOver(output) ? await compile(edited.text) : output);
    };

    const result = await this.rewriteAsync(text, file, jest);
    if (result?.code === undefined) return compile(text);
    const edited = new Edited(this.inner, result);
    return compileEdited(edited).catch(() => compile(text).then(() => compileEdited(edited.unchecked())));
  }

  private rewrite(text: string, file: string, jest: TransformOptions): Transformed | undefined {
    claimed.add(file);
    return this.project.handles(file, jest.supportsStaticESM) ? reported(this.project.transform(file, text, jest.supportsStaticESM)) : undefined;
  }

  private async rewriteAsync(text: string, file: string, jest: TransformOptions): Promise<Transformed | undefined> {
    claimed.add(file);
    return this.project.handles(file, jest.supportsStaticESM) ? reported(await this.project.transformAsync(file, text, jest.supportsStaticESM)) : undefined;
  }

  /** The edited text sums up all that other files have to do with this one, so the key cannot go stale. */
  private key(innerKey: string | undefined, text: string, edited: string | undefined, file: string, jest: TransformOptions): string {
    return digestOf(JSON.stringify([innerKey ?? [file, this.innerOptions.configString, jest.instrument, jest.supportsStaticESM], text, edited]));
  }
}

/** Jest's own command, not watching. Any other program may run the tests again. */
const IS_SINGLE_RUN = /jest(\.js)?$/.test(process.argv[1] ?? '') && !process.argv.some((argument) => argument.startsWith('--watch'));

const wrappers = new Map<string, Wrapper>();
const wrapperOf = new WeakMap<Options, Wrapper>();

/**
 * In band, Jest keeps each file's code in memory from one run of watch mode to the next, and asks
 * for no cache key. It files that code under its configuration as JSON, which it writes anew for
 * each test file. So these options, a part of it, read differently once an answer has changed.
 */
function expireWithAnswers(options: Options): void {
  if (IS_SINGLE_RUN || Object.hasOwn(options, 'toJSON') || !Object.isExtensible(options)) return;
  let generation = 0;
  Object.defineProperty(options, 'toJSON', {
    value() {
      if (wrapperOf.get(options)?.project.refresh()) generation++;
      return generation === 0 ? { ...options } : { ...options, generation };
    },
  });
}

function createTransformer(options: Options = {}): Required<Transformer> {
  shareWithWorkers();
  expireWithAnswers(options);
  // The project's configuration arrives only with the first file.
  function wrapper(jest: TransformOptions): Wrapper {
    if (!wrapperOf.has(options)) {
      const { generation: _, ...settings } = options;
      const key = JSON.stringify(settings) + jest.configString;
      if (!wrappers.has(key)) wrappers.set(key, new Wrapper(settings, jest));
      wrapperOf.set(options, wrappers.get(key)!);
    }
    return wrapperOf.get(options)!;
  }
  return {
    get canInstrument() {
      return wrapperOf.get(options)?.inner.canInstrument === true;
    },
    getCacheKey: (text, file, jest) => wrapper(jest).getCacheKey(text, file, jest),
    getCacheKeyAsync: (text, file, jest) => wrapper(jest).getCacheKeyAsync(text, file, jest),
    process: (text, file, jest) => wrapper(jest).process(text, file, jest),
    processAsync: (text, file, jest) => wrapper(jest).processAsync(text, file, jest),
  };
}

const factory = { createTransformer };

export = Object.assign(factory, { default: factory });
