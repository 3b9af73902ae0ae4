// Preloaded into the npm build, this lists each file on standard error as it is replaced.
const fs = require('node:fs');

const { renameSync } = fs;
fs.renameSync = (from, to) => {
  renameSync(from, to);
  process.stderr.write(`wrote ${to}\n`);
};
