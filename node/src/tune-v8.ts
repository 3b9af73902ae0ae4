// Only for the command, which has its process to itself. It must load before the engine does.
import v8 = require('node:v8');
import { useOwnCache } from './compile-cache';

// The grammar's functions all call each other. With V8's usual budget for inlining, each takes so
// long to optimise that most runs are over first, and the compiler is best kept for the hottest.
v8.setFlagsFromString('--max-inlined-bytecode-size=60 --max-inlined-bytecode-size-cumulative=100 --interrupt-budget=300000');
// V8 would let the heap grow severalfold between full collections, which for 100,000 files is much memory.
v8.setFlagsFromString('--heap-growing-percent=30');
useOwnCache('command');
