// Builds the prover in the working directory as one file. That takes in the private kit, whose tuned parts would
// otherwise be exports, and kept for good.
import { build } from 'esbuild';
import { manifestOf } from './workspace.mjs';

await build({
  entryPoints: ['src/index.ts'],
  outfile: 'dist/index.js',
  bundle: true,
  format: 'esm',
  target: 'es2023',
  external: Object.keys(manifestOf('.').dependencies),
  logLevel: 'warning',
});
