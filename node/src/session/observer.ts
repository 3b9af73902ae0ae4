// Gives each kind of input a stamp: a short text that changes when the input does.
import fs = require('node:fs');
import { enginePath, files } from '../files';
import { requestOf, split } from './ledger';
import { WatchedFiles, digestOf, isAbsent } from './stamps';
import type { HostAnswer, HostDescription, Request } from './types';

const THIS_PROCESS = String(Math.random());

/** A resolver throws for what it cannot find. */
export function attempt<T extends Request>(ask: (request: T) => HostAnswer, request: T): HostAnswer {
  try {
    return ask(request);
  } catch {
    return null;
  }
}

export class Observer {
  readonly watched = new WatchedFiles();

  constructor(
    private readonly host: HostDescription,
    private readonly mocks: () => string,
  ) {}

  isCurrent(key: string, stamp: string): boolean {
    return key.startsWith('absence:') ? isAbsent(split(key)[1]) : this.stampOf(key) === stamp;
  }

  stampOf(key: string): string {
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
      case 'resolution': {
        const answer = attempt((request) => this.host.resolveWith?.(request), requestOf(name));
        return answer ? enginePath(answer) : '';
      }
      case 'variable':
        // It may be a secret.
        return digestOf(JSON.stringify([process.env[name]]));
      case 'mocks':
        return digestOf(this.mocks());
      case 'process':
        return THIS_PROCESS;
      default:
        return '';
    }
  }
}
