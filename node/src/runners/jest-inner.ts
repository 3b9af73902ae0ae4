// The transformer that decant-imports/jest wraps, and how it is given edited text.
import { createRequire } from 'node:module';
import path = require('node:path');
import type { SourceMap, Transformed } from '../session';
import { through } from '../session/source-map';
import { splitInlineMap, withInlineMap } from './inline-map';
import { requireFromJest, type JestConfig } from './jest-project';

export interface TransformOptions {
  config: JestConfig;
  configString: string;
  instrument: boolean;
  supportsStaticESM: boolean;
  transformerConfig: unknown;
}

export interface Output {
  code: string;
  map?: object | string | null;
}

type Step<T> = (text: string, file: string, options: TransformOptions) => T;

export interface Transformer {
  canInstrument?: boolean;
  getCacheKey?: Step<string>;
  getCacheKeyAsync?: Step<string | Promise<string>>;
  process?: Step<Output>;
  processAsync?: Step<Output | Promise<Output>>;
}

interface Exports extends Transformer {
  default?: Exports;
  createTransformer?(options: unknown): Transformer;
}

function locate(name: string, config: JestConfig): string {
  const request = name.replace(/^<rootDir>/, () => config.rootDir);
  for (const { resolve } of [createRequire(path.join(config.rootDir, 'package.json')), requireFromJest(config)]) {
    try {
      return resolve(request);
    } catch {
      // babel-jest comes with Jest.
    }
  }
  throw new Error(`decant-imports/jest cannot find the transformer ${JSON.stringify(name)} from ${config.rootDir}: install it, or correct the "transformer" option`);
}

export function loadTransformer(name: string, options: unknown, config: JestConfig): Transformer {
  const exported = require(locate(name, config)) as Exports;
  const found = exported.default ?? exported;
  const transformer = found.createTransformer?.(options) ?? found;
  if (transformer.process ?? transformer.processAsync) return transformer;
  throw new Error(`decant-imports/jest cannot wrap ${JSON.stringify(name)}, which is no transformer or is created asynchronously`);
}

/** Whether this is ts-jest, or a transformer that extends it. */
export const checksTypes = (transformer: Transformer): boolean => 'processWithTs' in transformer;

function mapOf(output: Output): SourceMap | undefined {
  const map = output.map || splitInlineMap(output.code).map;
  return (typeof map === 'string' ? JSON.parse(map) : map) as SourceMap | undefined;
}

/** Edited text on its way through a transformer. */
export class Edited {
  readonly text: string;
  private readonly map: SourceMap;

  constructor(
    private readonly transformer: Transformer,
    private readonly result: Transformed,
    firstLine = '',
  ) {
    const { code, map: earlier } = splitInlineMap(result.code!);
    const map = result.map(earlier);
    this.map = firstLine ? { ...map, mappings: `;${map.mappings}` } : map;
    // One that adds coverage counters must know the original places while it does so.
    this.text = firstLine + (transformer.canInstrument ? withInlineMap(code, this.map) : code);
  }

  /** For a file whose original has passed the type check, which a stub or a constant may fail. */
  unchecked(): Edited {
    return new Edited(this.transformer, this.result, '// @ts-nocheck\n');
  }

  /** ts-jest reads a file from disk the first time that it sees it, whatever text it is given. */
  wasPassedOver(output: Output): boolean {
    return checksTypes(this.transformer) && mapOf(output)?.sourcesContent?.[0] !== this.text;
  }

  /** The output, with a map that leads past the edits. */
  traced(output: Output): Output {
    const outer = mapOf(output);
    const followedInlineMap = this.transformer.canInstrument && outer?.sourcesContent?.[0] !== this.text;
    if (outer?.sources.length !== 1 || followedInlineMap) return output;
    const map = through(outer, this.map);
    return { ...output, code: withInlineMap(splitInlineMap(output.code).code, map), map };
  }
}
