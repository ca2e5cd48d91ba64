// Builds the site into dist, or into the folder that is named: the playground at its root, and the rest in manual.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Application } from 'typedoc';
import { build } from 'vite';
import { membersOf, root } from '../../scripts/workspace.mjs';

const PLAYGROUND = 'playground.html';
const folder = resolve(process.argv[2] ?? join(root, 'apps/site/dist'));

process.env.VITE_MANUAL = './manual/index.html';
await build({ root: join(root, 'apps/playground'), logLevel: 'warn', build: { outDir: folder, emptyOutDir: true } });

/** By the source of each entry point, the name that it is imported with. */
const names = new Map(
  membersOf('packages')
    .filter(({ manifest }) => !manifest.private)
    .flatMap(({ folder: own, manifest }) =>
      Object.entries(manifest.exports).flatMap(([subpath, { 'craigtab-source': source }]) =>
        source ? [[join(own, source), manifest.name + subpath.slice(1)]] : [],
      ),
    ),
);
// In the order of the README's last links to them, which is that of its table.
const pages = new Set(
  readFileSync(join(root, 'README.md'), 'utf8')
    .match(/docs\/[\w-]+\.md/g)
    .reverse(),
);
const readmes = [...membersOf('packages'), ...membersOf('apps')].map((member) => join(member.folder, 'README.md'));
const typedoc = await Application.bootstrap({
  name: 'craigtab',
  entryPoints: [...names.keys()],
  tsconfig: join(root, 'apps/site/tsconfig.json'),
  readme: join(root, 'README.md'),
  projectDocuments: [...[...pages].reverse(), 'CONTRIBUTING.md'].map((page) => join(root, page)).concat(readmes),
  useFirstParagraphOfCommentAsSummary: true,
  highlightLanguages: ['ts', 'js', 'json', 'sh', 'console', 'sql', 'lisp', 'prolog'],
  ignoredHighlightLanguages: ['smt2', 'text'],
  headings: { readme: false },
  favicon: join(root, 'apps/playground/src/icon.svg'),
  navigationLinks: { Playground: PLAYGROUND },
  disableSources: true,
  excludePrivate: true,
  skipErrorChecking: true,
  hideGenerator: true,
  validation: { notExported: false },
  logLevel: 'Warn',
});
const project = await typedoc.convert();
if (!project) process.exit(1);
for (const module of project.children)
  module.name = names.get(project.getSymbolIdFromReflection(module).fileName) ?? module.name;
for (const page of project.documents) {
  const title = /^# (.*)/.exec(page.content[0]?.text)?.[1] ?? page.name;
  page.name = title.replace(/^(@craigtab\/|(?=craigtab$))/, 'Packages/');
}
// TypeDoc takes a link of the navigation as it is, on pages of any depth.
typedoc.renderer.on('endPage', (page) => {
  page.contents = page.contents.replaceAll(
    `"${PLAYGROUND}"`,
    `"${'../'.repeat(page.url.split('/').length)}index.html"`,
  );
});
await typedoc.generateDocs(project, join(folder, 'manual'));
console.log(`The site is in ${folder}`);
