// Packs what is to be published, and nothing else: npm run pack [FOLDER]
import { readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { membersOf, root, run } from './workspace.mjs';

const folder = resolve(process.argv[2] ?? join(root, 'packs'));
const published = [...membersOf('packages'), ...membersOf('apps')].filter(({ manifest }) => !manifest.private);
if (!process.argv[2]) rmSync(folder, { recursive: true, force: true });
const filters = published.flatMap(({ manifest }) => ['--filter', manifest.name]);
run(join(root, 'node_modules/.bin/pnpm'), [...filters, 'pack', '--pack-destination', folder], {
  stdio: ['ignore', 'ignore', 2],
});
console.log(`${readdirSync(folder).length} tarballs in ${folder}`);
