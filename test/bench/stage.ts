import { launch } from '../browser/browser';
import { openParts, report } from './measure';

const HD = [1920, 1080];
const UHD = [3840, 2160];
const TEN_TIMES = { input: '10 λ', line: '2.16 m', stub: '2.66 m', shorten: 'off' };
const SIXTEEN_PARTS = {
  parts: Array(4).fill('shunt open 0.46λ 90Ω; line 0.3λ 60Ω; series 9nH; line 0.25λ 45Ω').join('; '),
};

export async function stage() {
  const browser = await launch();
  const page = await openParts(browser);
  const compare = (frames, ...cases) =>
    page.evaluate(([all, count]) => window.compareStages(all, count), [cases, frames]);

  const [ours, obvious, long, chain, fields] = await compare(
    150,
    { pixels: HD },
    { pixels: HD, obvious: true },
    { pixels: HD, settings: TEN_TIMES },
    { pixels: HD, settings: SIXTEEN_PARTS },
    { pixels: HD, settings: { quantity: 'fields' } },
  );
  report('the stage’s script time, against the baseline', ours.script, obvious.script, 1 / 20);
  report('the stage’s whole frame at 1080p, against the baseline', ours.whole, obvious.whole, 1 / 8);
  const [large, obviousLarge] = await compare(50, { pixels: UHD }, { pixels: UHD, obvious: true });
  report('the same at 4K', large.whole, obviousLarge.whole, 1 / 8);
  report('a network ten times as long', long.whole, ours.whole, 2);
  report('a chain of 16 parts, against the single stub', chain.whole, ours.whole, 2);
  report('the fields, against the waves', fields.whole, ours.whole, 2);
  await browser.close();
}
