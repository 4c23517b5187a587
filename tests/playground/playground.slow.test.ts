import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { DEMO_IMAGES, PLAYGROUND } from '../../tools/host/paths.ts';
import { launchChromium } from '../support/browser.ts';
import { SVM } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';
import { floodThenSpin } from '../support/output-programs.ts';

const folder = temporaryFolder();
const servers = [];
let browser: Browser;
let page: Page;
let address: string;
let errors: string[];

async function serve(...args) {
  const server = spawn(process.execPath, [SVM, 'playground', ...args]);
  servers.push(server);
  return /http:\S+/.exec(String((await once(server.stdout, 'data'))[0]))[0];
}

const press = (name) => page.getByRole('button', { name, exact: true }).click();
const textOf = (id) => expect.poll(() => page.locator(`#${id}`).textContent(), { timeout: 30_000 });

beforeAll(async () => {
  browser = await launchChromium();
  address = await serve();
});
afterAll(async () => {
  for (const server of servers) server.kill();
  await browser?.close();
});
beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
  errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(address);
  await textOf('verdict').toContain('native instructions');
  return async () => {
    await page.close();
    expect(errors).toEqual([]);
  };
});

test('an instruction that is unticked grows back, at a cost', async () => {
  await page.getByLabel('DMM32:DIV').uncheck();
  await textOf('binding-rows').toMatch(/DMM32:DIV.*SUB.*SHR/);
  await page.keyboard.press('Control+Enter');
  await textOf('output').toMatch(/^02 03 05 07 11 .* 89 97 $/);
  await textOf('status').toContain('Halted with status 0');
});

test('an insufficient set says what is missing, and can be mended', async () => {
  await press('13 instructions');
  await page.getByLabel('DMM32:JMPGR').uncheck();
  await textOf('verdict').toContain('enough to add DMM32:JMPGR');
  await press('Tick it');
  await textOf('verdict').toContain('native instructions');
});

test.each(['13 instructions', 'REG16', 'STK32', 'Everything'])('the calculator answers on %s', async (preset) => {
  await press('Calculator');
  await textOf('name').toBe('Calculator.java');
  await press(preset);
  await press('Run');
  await textOf('status').toContain('Waiting');
  await page.keyboard.type('912T\n');
  await textOf('output').toContain('288');
  await press('End input');
  await textOf('status').toContain('Halted');
});

test('Life is animated, and the nested demo passes', async () => {
  await press('Life');
  await textOf('name').toBe('Life.java');
  await press('13 instructions');
  await press('Run');
  await textOf('output').toMatch(/Generation [4-9]\d/);
  expect(await page.locator('#board').isVisible()).toBe(true);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
  await press('Nested');
  await textOf('name').toBe('Reg16Interpreter.java');
  await press('Everything');
  await press('Run');
  await textOf('output').toBe('passed\n');
});

test('errors are shown in place', async () => {
  await page.getByLabel('Source').fill('uni out\ndmm32 ad 1 2 3');
  await textOf('problems').toContain('Line 2: DMM32 has no instruction "ad"; did you mean');
  expect(await page.locator('#coloured mark').textContent()).toBe('ad');
});

test.each(['again: stk32 goto again', 'again: uni out\nstk32 goto again'])('Stop ends %j', async (source) => {
  await page.getByLabel('Source').fill(source);
  await press('Run');
  await page.waitForTimeout(1000);
  await press('Stop');
  await textOf('status').toBe('Stopped.');
});

test('the end of a flood shows while the program goes on computing', async () => {
  await page.getByLabel('Source').fill(floodThenSpin());
  await press('Run');
  await textOf('output').toMatch(/x\n\?$/);
});

test('output is text, never markup', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  const path = join(folder, 'markup.sasm');
  writeFileSync(
    path,
    [...markup].map((letter) => `stk32 const ${letter.charCodeAt(0)}\nstk32 accset\nuni out`).join('\n'),
  );
  await page.locator('#file').setInputFiles(path);
  await textOf('name').toBe('markup.sasm');
  await press('Run');
  await textOf('output').toBe(markup);
  expect(await page.locator('img').count()).toBe(0);
});

test('an image can be dropped on the page', async () => {
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], 'check.svm'));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    [...readFileSync(join(DEMO_IMAGES, 'reg16.svm'))],
  );
  await textOf('name').toBe('check.svm');
  await press('Run');
  await textOf('output').toBe('passed\n');
});

test('it fits a narrow screen', async () => {
  await page.setViewportSize({ width: 360, height: 700 });
  await press('REG16');
  await textOf('binding-rows').toContain('REG16');
  if (process.env.SCREENSHOT) await page.screenshot({ path: `${process.env.SCREENSHOT}.narrow.png`, fullPage: true });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});

test('it opens the program that it is given', async () => {
  await page.goto(await serve(join(DEMO_IMAGES, 'Life.svm')));
  await textOf('name').toBe('Life.svm');
});

test('it works from a folder of any static host', async () => {
  const host = createServer(({ url }, response) =>
    response.end(readFileSync(join(PLAYGROUND, url.replace('/some/folder/', '') || 'index.html'))),
  );
  await once(host.listen(0, '127.0.0.1'), 'listening');
  await page.goto(`http://127.0.0.1:${host.address().port}/some/folder/`);
  await textOf('verdict').toContain('native instructions');
  host.close();
});

test.each([
  [{ path: '/../package.json' }, 404],
  [{ headers: { host: 'elsewhere.example' } }, 403],
])('its server refuses %j', async (options, status) => {
  const [response] = await once(get(address, options), 'response');
  expect(response.resume().statusCode).toBe(status);
});
