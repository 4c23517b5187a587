// `salamander-vm/engine` in Chromium, from a server with no special headers.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { assemble, translate } from '../../tools/api/index.ts';
import { DIST } from '../../tools/host/paths.ts';
import { launchChromium } from '../support/browser.ts';

const N = 2_000_000n;
const RESULT = [0, `sum ${(N * (N + 1n) * (2n * N + 1n)) / 6n}`, '10000000180 pence'];
const EXPECTED = {
  isIsolated: false,
  results: [RESULT, RESULT, RESULT],
  spinners: ['TimeoutError', 'TimeoutError'],
  dirs: expect.stringContaining('UsageError: dirs needs Node'),
};

let page: object;

beforeAll(async () => {
  const files = {
    '/': ['text/html', '<!doctype html><title>Engine</title>'],
    '/engine.js': ['text/javascript', readFileSync(join(DIST, 'engine.js'))],
    '/checks.js': ['text/javascript', readFileSync(join(import.meta.dirname, 'browser-checks.mjs'))],
    '/Ledger.svm': ['application/octet-stream', assemble(translate(join(import.meta.dirname, 'Ledger.java')).assembly)],
  };
  const server = createServer(({ url }, response) => {
    const [type = 'text/plain', body] = files[url] ?? [];
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launchChromium();
  page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return async () => {
    await browser.close();
    server.close();
  };
});

test('in a page', async () => {
  expect(await page.evaluate("import('./checks.js').then(({ check }) => check())")).toEqual(EXPECTED);
});

test('in a worker', async () => {
  const script = `new Promise((resolve) => {
    const worker = new Worker('checks.js', { type: 'module' });
    worker.onmessage = worker.onerror = ({ data, message }) => resolve(data ?? message);
  })`;
  expect(await page.evaluate(script)).toEqual(EXPECTED);
});
