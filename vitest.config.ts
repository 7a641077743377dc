import { defineConfig } from 'vitest/config';
import { INK_PACKAGES, inkTestPlugin } from './scripts/build/ink.js';

const shared = {
  setupFiles: ['test/support/scratch-home.ts'],
  testTimeout: 120_000,
  hookTimeout: 300_000,
  server: { deps: { inline: [INK_PACKAGES] } },
};
const plugins = [inkTestPlugin];

export default defineConfig({
  test: {
    projects: [
      {
        plugins,
        test: {
          ...shared,
          name: 'unit',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: ['test/corpora/**', 'test/system/**', 'test/release/**'],
        },
      },
      { plugins, test: { ...shared, name: 'corpora', include: ['test/corpora/**/*.test.{ts,tsx}'] } },
      // These need programs beside Node: Chromium, hugo, shells, and npm's registry.
      { plugins, test: { ...shared, name: 'system', include: ['test/system/**/*.test.ts'] } },
      // These run what `npm run release` has made, the Windows half under Wine.
      { plugins, test: { ...shared, name: 'release', include: ['test/release/*.test.ts'] } },
    ],
  },
});
