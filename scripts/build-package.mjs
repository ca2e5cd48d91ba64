// Builds the package in the working directory. A prover that uses the private kit becomes one file that takes the kit in,
// since its tuned parts would otherwise be exports, and kept for good.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { manifestOf, run } from './workspace.mjs';

const { dependencies, devDependencies = {} } = manifestOf('.');
const usesKit = '@craigtab/prover-kit' in devDependencies;

// What was built from a file that has gone since would be published too.
rmSync('dist', { recursive: true, force: true });
run('tsc', ['-p', '.', ...(usesKit ? ['--emitDeclarationOnly'] : [])], { cwd: '.' });
if (usesKit) {
  await build({
    entryPoints: ['src/index.ts'],
    outfile: 'dist/index.js',
    bundle: true,
    format: 'esm',
    target: 'es2023',
    external: Object.keys(dependencies),
    logLevel: 'warning',
  });
}
