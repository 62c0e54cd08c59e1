// npm run soak -- [actions] [seed]
import { launch } from '../browser/browser';
import { soak } from './soak';

const [actions = 10_000, seed = 1] = process.argv.slice(2).map(Number);
const browser = await launch();
const { quarters, faults } = await soak(browser, actions, seed).finally(() => browser.close());
console.table(quarters);
console.log(
  faults.length ? faults.join('\n') : `${actions} actions from seed ${seed}: no error and no growth.`,
);
process.exitCode = Number(faults.length > 0);
