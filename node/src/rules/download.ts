// Downloads a package's new source. No message holds a header, a query or a password.
import crypto = require('node:crypto');

export interface Download {
  url: string;
  init: { query?: Record<string, string>; headers?: Record<string, string> | [string, string][]; method?: string; body?: string };
  timeout: number;
  maxBytes: number;
  integrity: string;
}

const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** Its message is ours, and so safe to show. */
class Failure extends Error {}

function prepare({ url: text, init }: Download): { url: URL; init: RequestInit } {
  const url = new URL(text);
  const headers = new Headers(init.headers);
  for (const [name, value] of Object.entries(init.query ?? {})) url.searchParams.set(name, value);
  if (url.username) {
    headers.set('authorization', `Basic ${Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString('base64')}`);
    url.username = url.password = '';
  }
  return { url, init: { method: init.method, body: init.body, headers } };
}

/** Follows redirects itself, as `fetch` would hand a header such as PRIVATE-TOKEN to any origin. */
async function follow(url: URL, init: RequestInit, signal: AbortSignal, redirects = 0): Promise<Response> {
  const response = await fetch(url, { ...init, signal, redirect: 'manual' });
  const location = response.headers.get('location');
  if (location === null || !REDIRECTS.has(response.status)) return response;
  await response.body?.cancel();
  const next = new URL(location, url);
  if (redirects === MAX_REDIRECTS) throw new Failure(`more than ${MAX_REDIRECTS} redirects`);
  if (next.protocol !== 'https:' && next.protocol !== url.protocol) throw new Failure(`a redirect to ${next.protocol}`);
  const kept = response.status >= 307 ? init : { headers: init.headers };
  return follow(next, next.origin === url.origin ? kept : {}, signal, redirects + 1);
}

async function read(response: Response, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > maxBytes) throw new Failure(`larger than ${maxBytes} bytes`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function verify(bytes: Buffer, integrity: string): void {
  const algorithm = integrity.slice(0, integrity.indexOf('-'));
  const actual = `${algorithm}-${crypto.createHash(algorithm).update(bytes).digest('base64')}`;
  if (!integrity.split(/\s+/).includes(actual)) throw new Failure(`its integrity is ${actual}, not the one given`);
}

/** Node's own messages may quote a URL or a header, so only their codes are used. */
function causeOf(error: unknown, request: Download): string {
  if (error instanceof Failure) return error.message;
  const { name, code, cause } = error as Error & { code?: string; cause?: { code?: string } };
  if (name === 'TimeoutError') return `timed out after ${request.timeout} ms`;
  return cause?.code ?? code ?? 'the request is not valid';
}

export async function download(request: Download): Promise<string> {
  let shown = 'the URL';
  try {
    const { url, init } = prepare(request);
    shown = url.origin + url.pathname;
    const response = await follow(url, init, AbortSignal.timeout(Math.ceil(request.timeout)));
    if (!response.ok) throw new Failure(`status ${response.status}`);
    const bytes = await read(response, request.maxBytes);
    if (request.integrity) verify(bytes, request.integrity);
    return bytes.toString();
  } catch (error) {
    // oxlint-disable-next-line preserve-caught-error -- a host would print the cause
    throw new Error(`cannot download ${shown}: ${causeOf(error, request)}`);
  }
}
