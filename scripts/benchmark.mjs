// Runs benchmarks/NAME.ts, bundled from source as the command is: npm run benchmark NAME [ARGUMENTS]
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { numbersInPlace } from './bundle-program.mjs';

const folder = fileURLToPath(new URL('../benchmarks/', import.meta.url));
const [name, ...rest] = process.argv.slice(2);
if (!existsSync(`${folder}${name}.ts`)) {
  const names = readdirSync(folder).flatMap((file) => (file.endsWith('.ts') ? [file.slice(0, -3)] : []));
  console.error(`Name a benchmark: ${names.join(', ')}`);
  process.exit(2);
}
const outfile = `${folder}dist/${name}.mjs`;
await build({
  entryPoints: [`${folder}${name}.ts`],
  outfile,
  bundle: true,
  minifySyntax: true,
  platform: 'node',
  format: 'esm',
  plugins: [numbersInPlace],
  conditions: ['craigtab-source'],
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
});
process.exit(spawnSync(process.execPath, ['--expose-gc', outfile, ...rest], { stdio: 'inherit' }).status ?? 1);
