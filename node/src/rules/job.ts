// Asynchronous work for a synchronous caller. Run as a program, this file does one job: it reads it
// from its standard input, where no other process can see a token, and answers on descriptor 3.
import childProcess = require('node:child_process');
import fs = require('node:fs');
import { type Download, download } from './download';
import { type Marker, invoke } from './functions';

export type Job = { download: Download } | { marker: Marker; args: unknown[] };
export type Outcome = { answer: string } | { failure: string };

const ANSWER = 3;
const FUNCTION_TIMEOUT = 120_000;

export const messageOf = (error: unknown): string => String((error as Partial<Error> | null)?.message ?? error);

export async function perform(job: Job): Promise<Outcome> {
  try {
    return { answer: await ('download' in job ? download(job.download) : invoke(job.marker, job.args)) };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

export function performBlocking(job: Job): Outcome {
  const { output, error } = childProcess.spawnSync(process.execPath, [__filename], {
    input: JSON.stringify(job),
    // What a function prints must not end up in the code that `transform` prints.
    stdio: ['pipe', 2, 2, 'pipe'],
    // A preloaded hook, such as our own `register`, would start this work again.
    env: { ...process.env, NODE_OPTIONS: process.env['NODE_OPTIONS']?.replaceAll(/(?:--import|--require|-r)[= ]\S*decant\S*/g, '') },
    timeout: 'download' in job ? undefined : FUNCTION_TIMEOUT,
    maxBuffer: Infinity,
  });
  const answer = output?.[ANSWER]?.toString();
  return answer ? (JSON.parse(answer) as Outcome) : { failure: error?.message ?? 'its promise never settled' };
}

if (require.main === module) {
  void perform(JSON.parse(fs.readFileSync(0, 'utf8')) as Job).then((outcome) => {
    fs.writeFileSync(ANSWER, JSON.stringify(outcome));
    process.exit();
  });
}
