// The engine's half of a session, as dev.decant.node.NodeSession describes it.
import type * as Engine from '../engine';
import type { Host } from '../host';
import type { Answer, Notice, Request } from './types';

export interface Adapter {
  evaluateConfig(path: string): string;
  depends(dependent: string, input: string): void;
  isGenerated(path: string): boolean;
  resolve(specifier: string, importer: string, kind: Request['kind']): string | null;
  refuse(message: string): void;
}

export interface EngineSession {
  hasRules(): boolean;
  prefetch(): void;
  preloads(): boolean;
  routes(constants: (name: string) => string | null): string;
  handles(path: string): boolean;
  transform(path: string, text: string, kept: string[], answer: AnswerWriter): void;
  forget(changed: string[]): void;
  mocks(): string;
  mocksHaveChanged(): boolean;
}

export interface SessionBridge {
  openSession(host: Host, adapter: Adapter, description: string, options: string, mockCache: string | null): EngineSession | null;
  mappings(text: string, offsets: Int32Array, replacements: string[]): string;
}

/** Loaded on first use, since a run that finds its answers on disk has no need of it. */
export const loadEngine = (): typeof Engine => require('../engine');

/** Takes an answer from the engine, piece by piece. */
export class AnswerWriter {
  readonly answer: Answer = { edits: [], imports: [], notices: [] };
  readonly inputs: string[] = [];

  edit(start: number, end: number, text: string): void {
    this.answer.edits.push({ start, end, text });
  }

  barrelImport(start: number, end: number, specifier: string, barrel: string, rewritten: boolean): void {
    this.answer.imports.push({ start, end, specifier, barrel, rewritten, assumptions: [] });
  }

  assumption(importer: string, specifier: string, kind: Request['kind'], file: string): void {
    this.answer.imports.at(-1)?.assumptions.push({ importer, specifier, kind, file });
  }

  notice(severity: Notice['severity'], text: string): void {
    this.answer.notices.push({ severity, text });
  }

  input(key: string): void {
    this.inputs.push(key);
  }
}
