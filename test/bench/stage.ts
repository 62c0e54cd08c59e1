import { launch } from '../browser/browser';
import { openParts, report } from './measure';

const [HD, UHD] = [
  [1920, 1080],
  [3840, 2160],
];

export async function stage() {
  const browser = await launch();
  const page = await openParts(browser);
  const compare = (frames, ...cases) =>
    page.evaluate(([all, count]) => window.compareStages(all, count), [cases, frames]);
  const longer = { input: '10 λ', line: '2.16 m', stub: '2.66 m' };

  const [ours, obvious, long] = await compare(
    150,
    { pixels: HD },
    { pixels: HD, obvious: true },
    { pixels: HD, settings: longer },
  );
  report('the stage’s script time, against the baseline', ours.script, obvious.script, 1 / 50);
  report('the stage’s whole frame at 1080p, against the baseline', ours.whole, obvious.whole, 0.5);
  const [large, obviousLarge] = await compare(50, { pixels: UHD }, { pixels: UHD, obvious: true });
  report('the same at 4K', large.whole, obviousLarge.whole, 0.5);
  report('a network ten times as long', long.whole, ours.whole, 3);
  await browser.close();
}
