// Only for the command, which has its process to itself. It must load before the engine does.
import v8 = require('node:v8');
import { useOwnCache } from './compile-cache';

/** V8 prints an error for a flag that it does not know, so each is set only up to the last release known to have it. */
function setUpTo(lastMajor: number, lastMinor: number, flags: string): void {
  const [major = Infinity, minor = 0] = process.versions.v8.split('.').map(Number);
  if (major < lastMajor || (major === lastMajor && minor <= lastMinor)) v8.setFlagsFromString(flags);
}

// The grammar's functions all call each other. With V8's usual budget for inlining, each takes so
// long to optimise that most runs are over first, and the compiler is best kept for the hottest.
setUpTo(14, 6, '--max-inlined-bytecode-size=60 --max-inlined-bytecode-size-cumulative=100');
setUpTo(11, 3, '--interrupt-budget=300000');
// V8 would let the heap grow severalfold between full collections, which for 100,000 files is much memory.
setUpTo(14, 6, '--heap-growing-percent=30');
useOwnCache('command');
