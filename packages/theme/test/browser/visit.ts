import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { buildSite } from '../../../core/test/site.js';

const mediaTypes = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

function findChromium() {
  const file = process.env.PATH.split(path.delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => path.join(folder, name)))
    .find((one) => fs.existsSync(one));
  if (!file) throw new Error('There is no `chromium` on the PATH. Install it to run these tests.');
  return file;
}

/** Starts Chromium for one file of tests, and returns a function that opens a tab. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
  });
  afterAll(() => browser?.close());

  return async (options = {}) => {
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    page.setDefaultTimeout(30_000);
    return page;
  };
}

/** A list that gains each failed request, script error and request to another host. */
export function watchFaults(page, origin) {
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('requestfailed', (request) => {
    // Leaving a page cancels what it was loading, and with scripts off none is fetched.
    if (!/ERR_ABORTED|csp/.test(request.failure().errorText)) faults.push(request.url());
  });
  page.on('request', (request) => {
    if (!request.url().startsWith(origin)) faults.push(`Elsewhere: ${request.url()}`);
  });
  page.on('response', (response) => {
    if (response.status() >= 400) faults.push(`${response.status()}: ${response.url()}`);
  });
  return faults;
}

/** Builds a site, and serves it on loopback below `base`, as a static host would. */
export async function serveSite(files, { base = '', ...options } = {}) {
  const site = await buildSite(files, { baseUrl: `https://example.org${base}/`, ...options });
  expect(site.ok, site.messages.join('\n')).toBe(true);
  const output = site.files();

  const server = http.createServer((request, response) => {
    const url = decodeURIComponent(request.url.split('?')[0]).replace(/\/$/, '/index.html');
    const content = url.startsWith(`${base}/`) ? output[url.slice(base.length + 1)] : undefined;
    const type = mediaTypes[path.extname(url)] ?? 'application/octet-stream';
    response.writeHead(content === undefined ? 404 : 200, { 'content-type': type });
    response.end(content, 'latin1');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { ...site, address: `http://127.0.0.1:${server.address().port}${base}` };
}
