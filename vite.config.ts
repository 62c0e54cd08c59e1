import { defineConfig } from 'vitest/config';

/** The tests that need the built files, and mostly a browser too. */
const BUILT = ['test/{api,browser,cli,engines,soak}/**/*.test.ts'];

/** For `npm run dev` and the tests. What each built file needs besides is in scripts/build.js. */
export default defineConfig({
  test: {
    testTimeout: 180_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 20_000 } },
    projects: [
      { extends: true, test: { name: 'quick', include: ['test/**/*.test.ts'], exclude: BUILT } },
      {
        extends: true,
        // Browsers that draw in software take every core there is.
        test: { name: 'built', include: BUILT, fileParallelism: false, sequence: { groupOrder: 1 } },
      },
    ],
  },
});
