// The body of the one test that Jest or Vitest runs for all generated suites, since starting a test file costs
// more than a whole suite does. Both key a mock by its module's path, and each test file has a folder of its own.
const fs = require('node:fs');
const path = require('node:path');

/* oxlint-disable no-await-in-loop -- suites share `log`, so they take turns */
module.exports = async function runSuites(root, load) {
  const results = {};
  for (const name of fs.readdirSync(root).filter((entry) => entry.endsWith('.test.js'))) {
    const [logged, tests] = [[], []];
    globalThis.log = (text) => logged.push(String(text));
    globalThis.test = (_, body) => tests.push(body);
    const manifest = path.join(root, name, 'package.json');
    const setupFiles = (fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest)).jest.setupFiles) || [];
    try {
      for (const file of [...setupFiles, name.split('+').at(-1)]) await load(path.join(root, name, file));
      for (const body of tests) await body();
      results[name] = { logged };
    } catch (error) {
      results[name] = { error: String(error) };
    }
  }
  fs.writeFileSync(path.join(root, 'results.json'), JSON.stringify(results));
};
