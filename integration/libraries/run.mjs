// node integration/libraries/run.mjs [PACKAGE...]
// Checks the knowledge of the libraries named, or else of all of them, and names each call that changes shared state.
import { check } from './check.mjs';
import { LIBRARIES, knowledgeOf } from './knowledge.mjs';

for (const name of process.argv.length > 2 ? process.argv.slice(2) : LIBRARIES) {
  const faults = check(name, knowledgeOf(name), { blames: true });
  console.log([`${name}: ${faults.length ? 'wrong' : 'right'}`, ...faults].join('\n  '));
  if (faults.length) process.exitCode = 1;
}
