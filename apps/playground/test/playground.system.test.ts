import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { parseFormula } from '@craigtab/syntax';
import { checkCertificate } from 'craigtab';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { EXAMPLES } from '../src/examples.ts';
import { toFragment } from '../src/link.ts';
import { BLANK } from '../src/question.ts';
import { startBrowser } from './browser.ts';

const session = { running: undefined, page: undefined, complaints: [] };

beforeAll(async () => {
  session.running = await startBrowser();
});
afterAll(() => session.running?.stop());
afterEach(async () => {
  await session.page?.close();
  expect(session.complaints.splice(0)).toEqual([]);
});

/** Opens the page. An error in the console, or a request to another host, fails the test. */
async function open(fragment = '', options = {}) {
  const { browser, address } = session.running;
  const page = await browser.newPage(options);
  page.on('console', (message) => message.type() === 'error' && session.complaints.push(message.text()));
  page.on('pageerror', (error) => session.complaints.push(error.message));
  page.on(
    'request',
    (request) =>
      /^(data|blob):/.test(request.url()) ||
      request.url().startsWith(address) ||
      session.complaints.push(request.url()),
  );
  page.setDefaultTimeout(120_000);
  session.page = page;
  await page.goto(address + fragment);
  return page;
}

const asking = (question) => toFragment({ ...BLANK, ...question });
const result = (page, status) => page.locator(`#result[data-status=${status}]`).innerText();
const node = (page, index) => page.locator(`#picture [data-index="${index}"]`);

test('the whole page is under 400 kB compressed', () => {
  const entries = readdirSync(session.running.outDir, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
  expect(files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0)).toBeLessThan(400_000);
});

test('each example gives its result', async () => {
  const expected = {
    Socrates: /∃x\. \((mortal\(x\) ∧ wise|wise\(x\) ∧ mortal)\(x\)\).*Shared vocabulary.*mortal\/1 \+/s,
    Lifting: /∀x\..*∃y\. .*p\(x, y\)/,
    Equality: /p\(f\(a\)\)/,
    Arithmetic: /2 · x \+ 1 ≤ y/,
    'Array loop': /∀x: int\. .*b\[x\] = 0/,
    Countermodel: /F is true and G is false.*loves/s,
    Horn: /Horn interpolant.*→ sent\(x\)/s,
    Access: /∀x\. \(staff\(x\) → ∃y\. phone\(y, x\)\).*\+phone\(out, in\)/s,
    Conversions: /∀x\. \(r\(x\) → ∃y\. s\(x, y\)\)/,
    'Prolog proof': /proof from import.*∃x\. q\(x\)/s,
    Definition: /mother\(x, y\) ↔ .*female\(x\)/,
    'Numeric view': /large\(x\) ↔ .*invoice/,
    Projection: /greek\(x\) → mortal\(x\)/,
    'SMT-LIB script': /unsat\n\(\(= \(mod y 2\) 0\)\)/,
    'Query plan': /access stock via stock_list/,
  };
  expect(Object.keys(expected)).toEqual(EXAMPLES.map(({ name }) => name));
  const page = await open();
  for (const [name, text] of Object.entries(expected)) {
    await page.getByRole('button', { name, exact: true }).click();
    expect(await result(page, name === 'Countermodel' ? 'disproved' : 'proved')).toMatch(text);
    if (!/Countermodel|SMT/.test(name)) await node(page, 0).waitFor();
  }
});

test('the conversions go step by step to a tableau that needs none, and back', async () => {
  const page = await open(toFragment(EXAMPLES.find(({ name }) => name === 'Conversions').question));
  await page.getByText('As found').waitFor();
  const titles = [];
  while ((await page.getAttribute('#forward', 'aria-disabled')) === 'false') {
    await page.click('#forward');
    titles.push(await page.getByText(`Step ${titles.length + 1}:`).innerText());
  }
  expect(titles[0]).toBe('Step 1: leaf-only');
  await node(page, 0).getByText('∀x.').waitFor();
  await page.click('#back');
  await page.getByText(titles.at(-2)).waitFor();
});

test('Stop ends a search, and the next one runs', async () => {
  // Only an infinite structure refutes this.
  const f = 'forall x. exists y. r(x, y)\nforall x y z. (r(x, y) & r(y, z) -> r(x, z))';
  const page = await open(asking({ f, g: 'exists x. r(x, x)', prover: 'connection' }));
  await page.getByText('inferences').waitFor();
  await page.getByRole('button', { name: 'Stop' }).click();
  expect(await result(page, 'undecided')).toContain('Stopped');
  await page.getByRole('button', { name: 'Equality' }).click();
  expect(await result(page, 'proved')).toContain('p(f(a))');
});

test('a syntax error is marked in place while typing, and named on Ctrl+Enter', async () => {
  const page = await open();
  await page.getByRole('textbox', { name: 'G, the right side' }).fill('p(a) &\n  ) q');
  expect(await page.locator('#g .cm-lintRange-error').innerText()).toBe(')');
  await page.keyboard.press('Control+Enter');
  expect(await result(page, 'error')).toContain('G, line 2, column 3');
});

test.each([
  ['PIE', 'all(x, p(x) -> q(x)), p(a).', 'ex(y, q(y)).'],
  ['TPTP', 'fof(a, axiom, ![X]: (p(X) => q(X))). fof(b, axiom, p(a)).', 'fof(c, conjecture, ?[Y]: q(Y)).'],
])('the editors take %s', async (_, f, g) => {
  expect(await result(await open(asking({ f, g })), 'proved')).toMatch(/∃x\. q\(x\)/i);
});

const GROUP = readFileSync(new URL('../../../examples/group.p', import.meta.url), 'utf8');

test('a file in UTF-16 is opened, its sides are chosen by name, and its clauses are shown', async () => {
  const page = await open();
  await result(page, 'proved');
  await page.setInputFiles('#file', {
    name: 'group.p',
    mimeType: 'text/plain',
    buffer: Buffer.from(`\uFEFF${GROUP}`, 'utf16le'),
  });
  await page.locator('#f').getByText('group_').first().waitFor();
  await page.getByLabel('Or choose F by name').fill('group_*');
  await page.keyboard.press('Enter');
  await page.locator('#result .formula').getByText('product').waitFor();
  await page.getByText(/^Clauses/).press('Enter');
  expect(await page.innerText('#result details')).toMatch(/^F +group_\w+: .*product/m);
});

test('a script that is dropped on the page is run', async () => {
  const page = await open();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['(declare-const x Int)(assert (< 2 x 4))(check-sat)(get-value (x))'], 'a.smt2'));
    return transfer;
  });
  await page.dispatchEvent('#g', 'drop', { dataTransfer });
  await page.getByText('((x 3))').waitFor();
});

test('the result is copied and downloaded in each form, by keyboard on a phone', async () => {
  const options = { viewport: { width: 360, height: 700 }, permissions: ['clipboard-read', 'clipboard-write'] };
  const page = await open(asking({ f: 'p(a) & q', g: 'exists x. p(x)' }), options);
  await result(page, 'proved');
  await page.getByText('Lifted terms (1)').press('Enter');
  await page.getByText('∃x for a').waitFor();
  await page.getByRole('button', { name: 'Copy' }).press('Enter');
  await page.getByText('Copied').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^exists x\. p\(x\)\s*$/);
  const files = {};
  for (const form of await page.locator('.exports option').allInnerTexts()) {
    await page.getByLabel('Export as').selectOption(form);
    const [saved] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download' }).press('Enter'),
    ]);
    files[form] = readFileSync(await saved.path(), 'utf8');
  }
  for (const form of ['Text', 'JSON', 'LaTeX']) expect(parseFormula(files[form])).toBe(parseFormula('exists x. p(x)'));
  expect([files.TPTP, files['SMT-LIB'], files.Prolog, files.Picture]).toEqual(
    ['?[X]: p(X)', '(exists ((x ', 'ex(x, p(x))', '<svg'].map((part) => expect.stringContaining(part)),
  );
  expect((await checkCertificate('p(a) & q |= exists x. p(x)', JSON.parse(files.Certificate))).status).toBe('valid');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('a link of version 1 opens, and sharing gives it again', async () => {
  const fragment = readFileSync(new URL('fixtures/link-v1.txt', import.meta.url), 'utf8').trim();
  const page = await open(fragment, { permissions: ['clipboard-read', 'clipboard-write'] });
  expect(await result(page, 'proved')).toContain("p → 'café & co'");
  await page.getByRole('button', { name: 'Share link' }).click();
  await page.getByText('Link copied').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(session.running.address + fragment);
});

test('a symbol named like markup stays text', async () => {
  const page = await open(asking({ f: "'<img src=x>' & q", g: "'<img src=x>' | r" }));
  expect(await result(page, 'proved')).toContain("'<img src=x>'");
  await node(page, 1).click();
  expect(await page.innerText('#selected')).toContain('<img src=x>');
  expect(await page.locator('main img').count()).toBe(0);
});

test('the keyboard walks and folds the tableau, on a phone in the dark too', async () => {
  const phone = { viewport: { width: 360, height: 700 }, colorScheme: 'dark' };
  const page = await open(asking({ f: 'p & (p -> q)', g: 'q', prover: 'hyper' }), phone);
  await node(page, 4).waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await page.getByRole('application').focus();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return page.innerText('#selected');
  };
  expect(await press('ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowDown')).toContain(
    '¬q is on the right side. Its target q is on the left',
  );
  expect(await press('t', 'Enter')).toContain('It is folded');
  await node(page, 4).waitFor({ state: 'detached' });
});

test('of ten thousand nodes only those in view are in the page', async () => {
  const rules = [...Array(5000).keys()].map((at) => `p${at} -> p${at + 1}`);
  const page = await open(asking({ f: ['p0', ...rules].join('\n'), g: 'p5000', prover: 'hyper' }));
  await page.getByText('Tableau, 10,002 nodes').waitFor();
  await node(page, 1).waitFor();
  expect(await page.locator('#picture *').count()).toBeLessThan(500);
  await page.getByRole('button', { name: 'Fit' }).click();
  await node(page, 1).waitFor({ state: 'detached' });
  const edges = (await page.getAttribute('#picture .edges', 'd')).split('M').length;
  expect(edges).toBeGreaterThan(50);
  expect(edges).toBeLessThan(1000);
});
