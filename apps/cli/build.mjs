import { rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundleProgram, WARM_UP } from '../../scripts/bundle-program.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

rmSync(here('dist'), { recursive: true, force: true });
await bundleProgram({
  entry: here('src/main.ts'),
  folder: here('dist'),
  name: 'craigtab',
  warmUp: { args: ['interpolate', '-e', WARM_UP] },
});
// For clients that pass no arguments to their solver.
writeFileSync(
  here('dist/craigtab-smt.js'),
  "#!/usr/bin/env node\nprocess.argv.splice(2, 0, 'smt');\nrequire('./launch.js').main();\n",
  { mode: 0o755 },
);
