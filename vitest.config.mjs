import { defineConfig } from 'vitest/config';

// Two kinds of test form steps of their own: those that need Debian packages, and those that need the npm registry.
const system = '**/*.system.test.{ts,mjs}';
const install = '**/*.install.test.mjs';
const conditions = ['craigtab-source', 'node', 'default'];
const project = (name, include, exclude) => ({
  extends: true,
  test: { name, include: [include], exclude: ['**/node_modules/**', '**/dist/**', ...exclude] },
});

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    maxWorkers: '100%',
    // Only a test that hangs is to reach these, however busy the machine is.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    projects: [
      project('unit', '**/*.test.{ts,mjs}', [system, install]),
      project('system', system, []),
      project('install', install, []),
    ],
  },
});
