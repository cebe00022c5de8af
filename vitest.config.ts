import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

function project(name: string, folder: string, testTimeout: number, options = {}) {
  const include = [`packages/*/${folder}/*.test.ts`];
  const test = { name, include, testTimeout, hookTimeout: testTimeout, ...options };
  return { extends: true as const, test };
}

export default defineConfig({
  resolve: {
    alias: [{ find: /^@stampwork\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` }],
  },
  test: {
    isolate: false,
    maxWorkers: '100%',
    projects: [
      project('unit', 'test', 120_000),
      // These start processes, or take seconds each.
      project('process', 'test/process', 180_000),
      // These need more than Node: a browser; tools such as Hugo and nginx; the npm registry.
      project('browser', 'test/browser', 180_000),
      project('peers', 'test/peers', 120_000),
      // Packing makes `dist/` afresh, so these take turns.
      project('install', 'test/install', 600_000, { fileParallelism: false }),
    ],
  },
});
