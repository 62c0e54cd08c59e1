import { expect, test } from 'vitest';
import { launch } from '../browser/browser';
import { soak } from './soak';

test('random touches, keys and resizes in every mode, and whole visits to the exhibit, cause no error and no growth', async () => {
  const browser = await launch();
  const { faults, quarters } = await soak(browser, 240, 1).finally(() => browser.close());
  expect(faults, JSON.stringify(quarters)).toEqual([]);
}, 400_000);
