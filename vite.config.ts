import { defineConfig } from 'vitest/config';

/** For `npm run dev` and the tests. What each built file needs besides is in scripts/build.js. */
export default defineConfig({
  test: {
    testTimeout: 180_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 20_000 } },
    // Browsers that draw in software take every core there is.
    fileParallelism: false,
    include: ['test/**/*.test.ts'],
  },
});
