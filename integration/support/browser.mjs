// Headless Chromium, and a server for the pages that it opens.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { cleanUp } from './cleanup.mjs';
import { findChromium } from './programs.mjs';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.mjs': 'text/javascript', '.css': 'text/css' };

/** These keep the browser off the network. */
const FLAGS = ['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync'];

/** A Playwright browser that lasts until the test `t` ends. */
export async function launchBrowser(t) {
  const browser = await chromium.launch({ ...(await findChromium()), args: FLAGS, chromiumSandbox: false });
  cleanUp(t, () => browser.close());
  return browser;
}

/** Serves a folder on this machine until the test `t` ends, and returns its URL. */
export async function serveFolder(t, folder) {
  const server = http.createServer((request, response) => {
    const name = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    fs.readFile(path.join(folder, name), (error, content) => {
      response.writeHead(error ? 404 : 200, { 'content-type': TYPES[path.extname(name)] ?? 'application/octet-stream' });
      response.end(content);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanUp(t, () => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}
