import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../../scripts/workspace.mjs';

test('the site has the playground, each page and each exported function, and no link is broken', () => {
  const folder = mkdtempSync(join(tmpdir(), 'craigtab-site-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const built = spawnSync(process.execPath, [join(root, 'apps/site/build.mjs'), folder], { encoding: 'utf8' });
  expect(built.stdout + built.stderr).toBe(`The site is in ${folder}\n`);

  const pages = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.html'));
  const texts = pages.map((page) => readFileSync(join(folder, page), 'utf8'));
  for (const file of readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'))) {
    const [, title] = /^# (.*)/.exec(readFileSync(join(root, 'docs', file), 'utf8'));
    expect(
      texts.some((text) => text.includes(`<title>${title} |`)),
      title,
    ).toBe(true);
  }
  for (const name of ['craigtab.interpolate', 'tableau.runBackend', 'syntax.parseProblem'])
    expect(
      pages.filter((page) => page.endsWith(`${name}.html`)),
      name,
    ).toHaveLength(1);
  const broken = pages.flatMap((page, at) =>
    [...texts[at].matchAll(/(?:href|src)="(?!https?:|data:)([^"#]+)/g)]
      .map(([, link]) => join(dirname(page), decodeURI(link)))
      .filter((path) => page !== 'index.html' && !existsSync(join(folder, path))),
  );
  expect([...new Set(broken)]).toEqual([]);
  expect(pages).toContain('index.html');
});
