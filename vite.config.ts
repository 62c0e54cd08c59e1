import { defineConfig } from 'vitest/config';

/** The tests that need the built files, and mostly a browser too. */
const BUILT = ['test/{api,browser,cli,engines,soak}/**/*.test.ts'];
/** Packing builds those files again, so it is over before anything else reads them. */
const PACKING = ['test/api/package.test.ts'];

/** For `npm run dev` and the tests. What each built file needs besides is in scripts/build.js. */
export default defineConfig({
  test: {
    testTimeout: 180_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 20_000 } },
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'packed', include: PACKING } },
      { extends: true, test: { name: 'quick', include: ['test/**/*.test.ts'], exclude: BUILT } },
      {
        extends: true,
        // A browser that draws in software takes every core there is, so a second only fills its waits.
        test: { name: 'built', include: BUILT, exclude: PACKING, maxWorkers: 2, sequence: { groupOrder: 1 } },
      },
    ],
  },
});
