#!/usr/bin/env node
import { host } from './host';
import { OutputError, terminal } from './terminal';
import './tune-v8';
import { engine, saveCompileCache } from './engine';

const args = process.argv.slice(2);
try {
  process.exitCode = engine.run(host, terminal, args);
  // The cache holds only the functions that ran, so one from a run that did no work is of no use.
  const worked = process.exitCode !== 2 && !args.some((arg) => /^(-[hv]|--help|--version)$/.test(arg));
  if (worked) saveCompileCache();
} catch (error) {
  if (!(error instanceof OutputError)) throw error;
  console.error(`decant: ${error.message}`);
  process.exitCode = 1;
}
// All output is written, so there is no need to wait for V8's compiler threads. A Windows console may lag.
if (process.platform !== 'win32') process.exit();
