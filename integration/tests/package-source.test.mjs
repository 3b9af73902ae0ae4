// Packages that get their source from a download or a function. Every server is on the loopback.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import { test } from 'node:test';
import decant from 'decant-imports/vite';
import { build as viteBuild } from 'vite';
import { cleanUp } from '../support/cleanup.mjs';
import { BUILDS, INTEGRATION, run, succeed, tool } from '../support/commands.mjs';
import { createProject, link } from '../support/projects.mjs';

const SOURCE = "export default 'downloaded';";
const TOKEN = 'sesame-4711';

/** A server, with the requests that it has had. */
async function serve(t, respond = (response) => response.end(SOURCE)) {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push(request);
    respond(response, request);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanUp(t, () => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}

/** Builds a program that prints the package's default export, and runs it. */
async function build(t, config, env = {}) {
  const cwd = createProject(t, {
    'package.json': '{ "type": "module" }',
    'decant.config.js': `export default ${typeof config === 'string' ? config : JSON.stringify(config)};`,
    'src/main.js': "import value from 'pkg';\nimport './other.js';\nconsole.log(value, typeof Pkg);\n",
    'src/other.js': "import 'pkg';\n",
    'node_modules/pkg/index.js': "module.exports = 'installed';",
  });
  const { stdout, stderr } = await succeed([...BUILDS.npm, 'transform', 'src', '--out-dir', 'out', '--verbose'], { cwd, env: { GITLAB_TOKEN: TOKEN, ...env } });
  assert.ok(!(stdout + stderr).includes(TOKEN), stderr);
  const printed = await run([process.execPath, 'out/main.js'], { cwd });
  return { value: printed.stdout.replace(' undefined\n', '') + printed.stderr, stderr };
}

const rule = (from, more) => ({ rules: [{ package: 'pkg', from, ...more }] });
const plugin = (replace) => ({ plugins: [['@open-xchange/vite-plugin-replace-pkg', { package: 'pkg', replace }]] });

test('a download that has its integrity is fetched once', async (t) => {
  const { url, requests } = await serve(t);
  const integrity = `sha384-${createHash('sha384').update(SOURCE).digest('base64')}`;
  const built = await build(t, rule(`${url}/{VERSION}.js`, { integrity, headers: { 'x-key': '{GITLAB_TOKEN}' } }), { VERSION: '2' });
  assert.deepEqual(built, { value: 'downloaded', stderr: '' });
  assert.deepEqual(requests.map((request) => [request.url, request.headers['x-key']]), [['/2.js', TOKEN]]);
});

for (const [name, respond, options, cause] of [
  ['an error status', (response) => response.writeHead(404).end(), {}, /status 404/],
  ['a body that stalls', (response) => response.write('export'), { timeout: 300 }, /timed out after 300 ms/],
  ['a body that is too large', undefined, { maxBytes: 10 }, /larger than 10 bytes/],
  ['the wrong integrity', undefined, { integrity: 'sha256-AAAA' }, /its integrity is sha256-/],
  ['endless redirects', (response) => response.writeHead(302, { location: '/again' }).end(), {}, /more than 5 redirects/],
  ['a header that cannot be sent', undefined, { headers: { key: `${TOKEN}\nx` } }, /not valid/],
]) {
  test(`after ${name}, the installed package is used with a warning`, async (t) => {
    const { url } = await serve(t, respond);
    const { value, stderr } = await build(t, rule(`${url.replace('//', `//me:${TOKEN}@`)}/a.js?key=${TOKEN}`, options));
    assert.equal(value, 'installed');
    assert.match(stderr, /src\/main\.js:1:1: warning: cannot replace "pkg"/);
    assert.match(stderr, cause);
  });
}

test("a GitLab token follows a redirect on its own origin, and to no other", async (t) => {
  const storage = await serve(t);
  const gitLab = await serve(t, (response, request) => response.writeHead(302, { location: request.url === '/moved' ? storage.url : '/moved' }).end());
  const { value } = await build(t, plugin({ server: gitLab.url, project: 'group/app', path: 'dist/a.js' }));
  assert.equal(value, 'downloaded');
  assert.deepEqual(gitLab.requests.map((request) => [request.url, request.headers['private-token']]), [
    ['/api/v4/projects/group%2Fapp/repository/files/dist%2Fa.js/raw?ref=HEAD', TOKEN],
    ['/moved', TOKEN],
  ]);
  assert.deepEqual(storage.requests.map((request) => request.rawHeaders.join().includes(TOKEN)), [false]);
});

test("the replaced plugin's fetch options and log level are obeyed", async (t) => {
  const { url, requests } = await serve(t, (response) => response.writeHead(500).end());
  const built = await build(t, plugin({ url, query: { v: 'a b' }, method: 'POST' }), { PLUGIN_REPLACE_PKG_LOGLEVEL: 'silent' });
  assert.deepEqual(built, { value: 'installed', stderr: '' });
  assert.deepEqual(requests.map((request) => `${request.method} ${request.url}`), ['POST /?v=a+b']);
});

test('asynchronous functions make and change a source, whose global becomes its default export', async (t) => {
  const options = `{
    package: 'pkg',
    replace: async (name) => 'text += "' + name + '"',
    transform: (source) => Promise.resolve([source, 'text += " transformed"']),
    prepend: 'var text = "first "',
    append: ['this.Pkg = text + " last"'],
    exportGlobal: 'Pkg',
  }`;
  const built = await build(t, `{ plugins: [['@open-xchange/vite-plugin-replace-pkg', ${options}]] }`);
  assert.deepEqual(built, { value: 'first pkg transformed last', stderr: '' });
});

// The server shares this process, so a host that blocked would wait in vain.
test('an asynchronous host waits for downloads and inline functions, for installed importers too', async (t) => {
  const { url } = await serve(t);
  const root = createProject(t, {
    'package.json': '{}',
    'main.js': "export { default } from 'user';",
    'node_modules/user/package.json': '{ "name": "user", "main": "index.js" }',
    'node_modules/user/index.js': "export { default } from 'pkg';",
  });
  const options = rule(url, { timeout: 5000, transform: async (source) => source.replace('downloaded', 'awaited') });
  const lib = { entry: path.join(root, 'main.js'), formats: ['es'], fileName: 'out' };
  const [{ output }] = await viteBuild({ root, logLevel: 'silent', plugins: [decant(options)], build: { lib, write: false } });
  assert.match(output[0].code, /awaited/);
});

test('Jest, which cannot wait and compiles nothing in node_modules, runs a download and a stub', async (t) => {
  const { url } = await serve(t);
  const babel = ['babel-jest', { plugins: ['@babel/plugin-transform-modules-commonjs'] }];
  const cwd = createProject(t, {
    'package.json': JSON.stringify({
      decant: { rules: [{ package: 'pkg', from: url }, { stub: './heavy.js', when: { mode: 'test' } }] },
      jest: { cacheDirectory: '<rootDir>/.cache', transform: { '\\.js$': ['decant-imports/jest', { transformer: babel }] } },
    }),
    'heavy.js': "throw new Error('loaded');\nexport const draw = 1;",
    'a.test.js': "import value from 'pkg';\nimport { draw } from './heavy.js';\ntest('rules', () => expect([value, draw()]).toEqual(['downloaded', null]));",
  });
  link(path.join(cwd, 'node_modules'), path.join(INTEGRATION, 'node_modules'));
  const { stderr } = await succeed(tool('jest/bin/jest.js'), { cwd });
  assert.match(stderr, /1 passed/);
});
