import { transform } from 'esbuild';
import { defineConfig } from 'vitest/config';
import { compileComponent } from './scripts/package/astro.mjs';

export default defineConfig({
  plugins: [
    {
      name: 'astro',
      load: async (path) =>
        path.endsWith('.astro') ? transform(await compileComponent(path), { loader: 'ts', sourcemap: true }) : null,
    },
  ],
  test: {
    globalSetup: 'tests/support/build-theme.ts',
    include: ['tests/**/*.test.ts'],
    exclude: ['tests/fixtures/**'],
    // These only end a hang. Speed is measured by the benchmark.
    testTimeout: 240_000,
    hookTimeout: 480_000,
    maxWorkers: '100%',
  },
});
