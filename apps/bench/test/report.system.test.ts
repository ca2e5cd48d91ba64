import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { expect, test } from 'vitest';
import { bench, FIXTURE, folderWith, resultsIn } from './bench.ts';

/** Opens the report on a file of results. It may load nothing, and complain of nothing. */
async function withReport(results, use) {
  const folder = folderWith();
  bench(folder, 'report', results, '--html', 'run.html');
  const browser = await chromium.launch({
    executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
  });
  try {
    const page = await browser.newPage();
    const [complaints, requests] = [[], []];
    page.on('console', (message) => complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('request', (request) => requests.push(request.url()));
    const url = pathToFileURL(join(folder, 'run.html')).href;
    await page.goto(url);
    await use(page);
    expect([complaints, requests]).toEqual([[], [url]]);
  } finally {
    await browser.close();
  }
}

test('the report opens in Chromium, loads nothing, and keeps names as text', () =>
  withReport(FIXTURE, async (page) => {
    const table = page.locator('table').last();
    const names = () => table.locator('td:first-child').allTextContents();
    expect(await names()).toEqual(['=1+1', '</script><img src=x>']);
    for (let clicks = 0; clicks < 2; clicks++) await table.getByRole('button', { name: 'sat' }).click();
    expect(await names()).toEqual(['</script><img src=x>', '=1+1']);
    await page.getByLabel('Backend across').selectOption('hyper');
    expect(await page.locator('[aria-label="x-axis label"]').nth(1).textContent()).toContain('hyper');
    expect(await page.locator('img').count()).toBe(0);
  }));

test('small sizes keep their labels beside a very large one', () => {
  const results = readFileSync(FIXTURE, 'utf8').replace(/(?<="interpolantAtoms":)\d+/, '20000');
  return withReport(join(folderWith({ 'large.jsonl': results }), 'large.jsonl'), async (page) => {
    const labels = page.locator('[aria-label="x-axis tick label"]').last().locator('text');
    expect(await labels.allTextContents()).toEqual(['0', '1', '3', '10', '30', '100', '1K', '10K']);
  });
});

test('E agrees with the known status of each bundled problem that it decides', () => {
  const folder = folderWith();
  expect(bench(folder, 'run', '--backends', ',', '--reference', 'eprover', '--timeout', '1').status).toBe(0);
  expect(resultsIn(folder).filter(({ status }) => status === 'proved').length).toBeGreaterThan(8);
});
