import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { render } from '../../src/index.js';
import { launch } from './chromium.js';

const CHAIN = '[ Bonn ] --> [ Köln ]';
const folder = mkdtempSync(join(tmpdir(), 'playground-'));
const address = pathToFileURL(join(folder, 'index.html')).href;
let browser: Browser;
let page: Page;
let faults: string[];

beforeAll(async () => {
  execFileSync(process.execPath, ['docs/playground/build.mjs', '--out', folder]);
  browser = await launch();
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

beforeEach(async () => {
  page = await browser.newPage({ offline: true, permissions: ['clipboard-read', 'clipboard-write'] });
  faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.goto(address);
  await settled();
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

const settled = () => page.waitForSelector('#output[aria-busy=false]');
const labels = () => page.locator('#output .eg-label').allTextContents();
const press = (name) => page.getByRole('button', { name, exact: true }).click();
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

async function type(source) {
  await page.getByLabel('Graph source').fill(source);
  await expect.poll(() => new URLSearchParams(new URL(page.url()).hash.slice(1)).get('source')).toBe(source);
  await settled();
}

async function choose(name) {
  await page.getByRole('tab', { name }).click();
  await settled();
}

test('opens from a file, offline, and draws in a worker as one types', async () => {
  expect(page.workers()).toHaveLength(1);
  await type(CHAIN);
  await page.keyboard.type(' --> [ Ulm ]');
  await expect.poll(labels).toEqual(['Bonn', 'Köln', 'Ulm']);
});

test('underlines an error in place, keeps the last picture, and recovers', async () => {
  await type(CHAIN);
  await type(`${CHAIN}\n[ a ] { colr: red; }`);
  expect(await page.locator('.cm-lintRange-error').allTextContents()).toEqual(['colr']);
  expect(await page.locator('#problems').textContent()).toMatch(/^2:9 error: .*color/);
  expect(await labels()).toEqual(['Bonn', 'Köln']);
  await type('[ a ]');
  expect(await page.locator('.cm-lintRange-error, #problems li').count()).toBe(0);
});

test('each tab copies and downloads what the library gives', async () => {
  await type(CHAIN);
  for (const tab of await page.getByRole('tab').all()) {
    const as = (await tab.getAttribute('id')).replace('tab-', '');
    await tab.click();
    await settled();
    await press('Copy');
    await expect.poll(clipboard).toBe(render(CHAIN, { as }));
    const [download] = await Promise.all([page.waitForEvent('download'), press('Download')]);
    expect(readFileSync(await download.path(), 'utf8')).toBe(render(CHAIN, { as }));
  }
});

test('every example draws without a problem', async () => {
  const count = await page.locator('#examples option').count();
  expect(count).toBeGreaterThan(3);
  const pictures = new Set();
  for (let index = 1; index < count; index++) {
    await page.getByLabel('Examples').selectOption({ index });
    await settled();
    expect(await page.locator('#problems').textContent()).toBe('');
    pictures.add(String(await labels()));
  }
  expect(pictures.size).toBe(count - 1);
});

test('a link carries the source, the tab and the seed', async () => {
  const source = '[ 50% & 東京 + "x" ] --> [ b ]\n# note';
  await type(source);
  await choose('Box art');
  await press('Another seed');
  await press('Copy link');
  await expect.poll(clipboard).toContain('seed=2');
  const link = await clipboard();
  await page.goto('about:blank');
  await page.goto(link);
  await settled();
  expect(await page.locator('#output').textContent()).toBe(render(source, { as: 'boxart', seed: 2 }));
  expect(await page.locator('#status').textContent()).toContain('seed 2');
});

test('a long layout gives way to the next edit', async () => {
  const edges = Array.from({ length: 6000 }, (_, i) => `[${i % 1500}]->[${(i * i + 7 * (i >> 4)) % 1499}]`);
  await page.evaluate((source) => {
    location.hash = String(new URLSearchParams({ source }));
  }, edges.join('\n'));
  await page.waitForSelector('#output[aria-busy=true]');
  await page.getByLabel('Examples').selectOption({ index: 1 });
  await settled();
  expect(await labels()).toContain('Gateway');
});

test('works by keyboard alone', async () => {
  const focused = () => page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel);
  const stops = [];
  for (let step = 0; step < 9; step++) {
    await page.keyboard.press('Tab');
    stops.push(await focused());
  }
  expect(stops.join(' ')).toBe('examples share Graph source tab-svg output fit reseed copy download');
  await page.locator('#tab-svg').press('ArrowRight');
  await expect.poll(() => page.locator('#output').textContent()).toMatch(/│ +Gateway +│/);
  await page.keyboard.press('End');
  expect(await focused()).toBe('tab-json');
});

test('fits a phone', async () => {
  await page.setViewportSize({ width: 360, height: 700 });
  for (const selector of ['#editor', '#output > *', '#share', '#download'])
    await expect
      .poll(async () => {
        const { x, y, width, height } = await page.locator(selector).boundingBox();
        return x >= 0 && x + width <= 360 && y + height <= 700 && height > 30;
      })
      .toBe(true);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
