import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { INK_PACKAGES, inkTestPlugin } from './scripts/build/ink.js';

const shared = {
  setupFiles: ['test/support/scratch-home.ts'],
  testTimeout: 120_000,
  hookTimeout: 300_000,
  server: { deps: { inline: [INK_PACKAGES] } },
};
const plugins = [inkTestPlugin];

const quick = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .map((file) => `test/${file.replaceAll('\\', '/')}`)
  .filter((file) => /\.test\.tsx?$/.test(file) && !/^test\/(?:corpora|system|release)\//.test(file));
const mocking = quick.filter((file) => readFileSync(file, 'utf8').includes('vi.mock('));

export default defineConfig({
  test: {
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      // Loading the source again for every file would take longer than the tests. A mock needs that, though.
      { plugins, test: { ...shared, name: 'unit', include: quick, exclude: mocking, isolate: false } },
      { plugins, test: { ...shared, name: 'unit:mocks', include: mocking } },
      { plugins, test: { ...shared, name: 'corpora', include: ['test/corpora/**/*.test.{ts,tsx}'] } },
      // These are slow, or need programs beside Node: Chromium, hugo, shells, and npm's registry.
      { plugins, test: { ...shared, name: 'system', include: ['test/system/**/*.test.ts'] } },
      // These run what `npm run release` has made, the Windows half under Wine.
      { plugins, test: { ...shared, name: 'release', include: ['test/release/*.test.ts'] } },
    ],
  },
});
