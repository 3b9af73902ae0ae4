// Functions and downloads, as dev.decant.host.JavaScript expects them: each call blocks.
import { type Marker, invoke, lookUp } from './functions';
import { type Job, type Outcome, messageOf, perform, performBlocking } from './job';

/** By job. A download or an asynchronous function that has succeeded is not repeated. */
const answers = new Map<string, string>();

/** What `prefetch` found to fail. Each is told once, and after that tried again. */
const failures = new Map<string, string>();

/** The jobs under way, while `prefetch` has the engine ask for them. */
let started: Promise<void>[] | null = null;

function start(key: string, job: Job, pending: Promise<void>[]): Outcome {
  if (!failures.has(key)) {
    pending.push(perform(job).then((outcome) => void ('answer' in outcome ? answers.set(key, outcome.answer) : failures.set(key, outcome.failure))));
  }
  return { failure: 'it is under way' };
}

function finish(key: string, job: Job): Outcome {
  const failure = failures.get(key);
  if (failure !== undefined && failures.delete(key)) return { failure };
  if ('marker' in job && !('script' in job.marker) && job.marker.file === undefined) {
    return { failure: 'it is asynchronous, and this host cannot wait for it; move it to decant.config.js' };
  }
  return performBlocking(job);
}

function waitFor(job: Job): string {
  const key = JSON.stringify(job);
  const known = answers.get(key);
  if (known !== undefined) return known;
  const outcome = started ? start(key, job, started) : finish(key, job);
  if ('failure' in outcome) throw new Error(outcome.failure);
  answers.set(key, outcome.answer);
  return outcome.answer;
}

/** Those that have been seen to return a promise. */
const asynchronous = new WeakSet<object>();

export function call(markerJson: string, argsJson: string): string {
  const marker = JSON.parse(markerJson) as Marker;
  try {
    const callee = lookUp(marker);
    if (!started && !asynchronous.has(callee) && callee.constructor.name !== 'AsyncFunction') {
      const answer = invoke(marker, JSON.parse(argsJson) as unknown[]);
      if (typeof answer === 'string') return answer;
      answer.catch(() => {});
      asynchronous.add(callee);
    }
    return waitFor({ marker, args: JSON.parse(argsJson) as unknown[] });
  } catch (error) {
    throw new Error(messageOf(error), { cause: error });
  }
}

export const download = (request: string): string => waitFor({ download: JSON.parse(request) });

/**
 * Lets an asynchronous host get package sources without blocking. `ask` has the engine ask for
 * each, and is called again whenever an answer may lead to another question.
 */
export async function prefetch(ask: () => void): Promise<void> {
  const pending: Promise<void>[] = [];
  started = pending;
  try {
    ask();
  } finally {
    started = null;
  }
  await Promise.all(pending);
  if (pending.length > 0) await prefetch(ask);
}
