import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { membersOf, root } from '../scripts/workspace.mjs';

export const PAGES = [
  join(root, 'README.md'),
  ...readdirSync(join(root, 'docs')).flatMap((file) => (file.endsWith('.md') ? join(root, 'docs', file) : [])),
  ...[...membersOf('packages'), ...membersOf('apps')].map(({ folder }) => join(folder, 'README.md')),
];

export const blocksOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, body]) => ({
    language,
    body,
  }));
