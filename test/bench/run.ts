// Prints the table in docs/performance.md. Name some parts to run only those: npm run bench -- stage screen
import { cpus } from 'node:os';
import { launch } from '../browser/browser';
import { scaling } from './scaling';
import { screen, start } from './screen';
import { stage } from './stage';
import { memory, sync, video } from './video';

const PARTS = { stage, screen, start, scaling, video, memory, sync };

const browser = await launch();
console.log(
  `${cpus().length} cores of ${cpus()[0].model}; Chromium ${browser.version()}, drawing in software\n`,
);
await browser.close();
console.log('| measure | figures | ratio | target, at most |\n| --- | --- | --- | --- |');
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) await PARTS[name]();
