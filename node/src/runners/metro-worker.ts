// The Babel transformer that Metro's workers run: the project's own, with the edits that the main process sent.
import fs = require('node:fs');
import path = require('node:path');
import type { Edit } from '../session';
import { digestOf } from '../session/stamps';
import { claimed } from './claims';
import { graft, type Babel, type BabelFile } from './graft';

/** Names the project's own transformer. Workers inherit the environment, but are shown no configuration. */
export const UPSTREAM = 'DECANT_METRO_TRANSFORMER';

export interface Rewrite {
  /** A digest of the text that the edits are for. */
  text: string;
  edits: Edit[];
}

interface Job {
  filename: string;
  options: { projectRoot: string; customTransformOptions?: { decant?: Rewrite } };
  plugins?: unknown[];
}

interface Transformer {
  transform(job: Job): unknown;
  getCacheKey?(options: unknown): string;
}

const upstream = (): Transformer => require(process.env[UPSTREAM]!) as Transformer;

function applyEdits(babel: Babel, { text, edits }: Rewrite): object {
  // The project's transformer may give Babel other text than the file's.
  return { name: 'decant-imports', visitor: {}, pre: (file: BabelFile) => void (digestOf(file.code) === text && graft(babel, file, edits)) };
}

export function transform(job: Job): unknown {
  const rewrite = job.options.customTransformOptions?.decant;
  if (!rewrite) return upstream().transform(job);
  claimed.add(path.resolve(job.options.projectRoot, job.filename));
  return upstream().transform({ ...job, plugins: [[applyEdits, rewrite], ...(job.plugins ?? [])] });
}

export function getCacheKey(options: unknown): string {
  const { version } = require('../../package.json') as { version: string };
  return digestOf([version, upstream().getCacheKey?.(options), fs.readFileSync(process.env[UPSTREAM]!, 'utf8')].join('\n'));
}
