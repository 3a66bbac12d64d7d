import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    exclude: ['tests/fixtures/**'],
    // These only end a hang. Speed is measured by the benchmark.
    testTimeout: 240_000,
    hookTimeout: 480_000,
    maxWorkers: '100%',
  },
});
