import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/seed.ts'],
    testTimeout: 60_000,
    // The default leaves a core free, which on two cores is half of them.
    maxWorkers: '100%',
  },
});
