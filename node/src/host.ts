// The machine, as dev.decant.node.NodeHost expects it.
import fs = require('node:fs');
import path = require('node:path');
import { files } from './files';
import { git } from './git';
import type * as JavaScript from './rules/javascript';

interface Match {
  start: number;
  groups: string[];
  /** Each named group's name, then its text. */
  named: string[];
}

function compile(pattern: string, flags: string): RegExp {
  try {
    const { global } = new RegExp(pattern, flags);
    // Only a global expression searches from `lastIndex`.
    return new RegExp(pattern, global ? flags : `${flags}g`);
  } catch (error) {
    const cause = (error as Error).message.replace(/^Invalid regular expression: .*: | supplied to RegExp constructor/s, '');
    throw new Error(cause, { cause: error });
  }
}

export const host = {
  files,
  git,

  /** A file that ships with the package, such as a part of the report's page. */
  asset: (name: string): string => fs.readFileSync(path.join(__dirname, 'assets', name), 'utf8'),

  environment: (variable: string): string | null => process.env[variable] ?? null,

  // Loaded on demand, since few projects have a function or a download among their rules.
  javaScript: () => require('./rules/javascript') as typeof JavaScript,

  regex(pattern: string, flags: string): { find(text: string, from: number): Match | null } {
    const expression = compile(pattern, flags);
    return {
      find(text, from) {
        expression.lastIndex = from;
        const match = expression.exec(text);
        if (!match) return null;
        const named = Object.entries(match.groups ?? {}).flatMap(([name, group]) => [name, group ?? '']);
        return { start: match.index, groups: Array.from(match, (group) => group ?? ''), named };
      },
    };
  },
};

export type Host = typeof host;
