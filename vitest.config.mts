import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,scripts,bin,bench}/**/*.test.{ts,tsx,js,mjs}'],
    testTimeout: 60_000,
    maxWorkers: '100%',
  },
});
