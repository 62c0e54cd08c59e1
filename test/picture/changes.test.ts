import { expect, test } from 'vitest';
import { fitTo, mixFits } from '../../src/picture/fit';
import { onTheWay } from '../../src/picture/frame';
import { lessonDressing, lessonFrames } from '../../src/picture/lessonFrame';
import { planOf } from '../../src/picture/plan';
import { captionShowing } from '../../src/picture/wording';
import { expandLesson } from '../../src/scene/lesson/lesson';
import { timeline } from '../../src/scene/lesson/timeline';
import { sceneFrom } from '../../src/scene/scene';
import { glideAt } from '../../src/scene/transition';

const lesson = expandLesson({
  version: 1,
  title: 'Two steps',
  steps: [
    { caption: 'Before', set: {}, move: 0, hold: 1 },
    { caption: 'After', set: { enlarge: 'sweep', end: 'short' }, move: 2, hold: 1 },
  ],
});
const frameAt = lessonFrames(timeline(lesson, 'dark'), (index) => lessonDressing(lesson, index));

test('in a lesson’s film, a card slides and the old picture fades over the step’s move', () => {
  const plans = [0.9, 1.01, 2, 2.99, 3.1]
    .map(frameAt)
    .map(({ scene, dressing }) => planOf(scene, dressing, 177.8, 100));
  const [before, start, half, end, after] = plans.map(({ layout }) => layout.cards.get('sweep')!.width);
  expect(after).toBeGreaterThan(2 * before);
  expect([start, half, end]).toEqual(
    [before, (before + after) / 2, after].map((width) => expect.closeTo(width, 1)),
  );
  expect(plans.map(({ fading }) => Boolean(fading))).toEqual([false, true, true, true, false]);
  expect(plans.map(({ labels }) => Math.round(labels))).toEqual([1, 1, 0, 1, 1]);
});

test.each([
  [{ network: 'l-section' }, true],
  [{ drive: 'step' }, true],
  [{ end: 'short' }, false],
  [{ waves: 'total' }, false],
])('whether old labels go before new ones come, on the way to %j: %s', (changes, apart) => {
  const { scene, leaving } = glideAt(sceneFrom({}), sceneFrom(changes), 0.5, 1);
  expect(planOf(scene, onTheWay({}, leaving, {}), 177.8, 100).relabelled).toBe(apart);
});

test('an old caption goes before the new one comes', () => {
  const showing = [1, 1.15, 1.45, 1.7].map((seconds) => captionShowing(frameAt(seconds).dressing));
  expect(showing.map(({ caption, strength }) => [caption!.text, strength])).toEqual([
    ['Before', 1],
    ['Before', expect.closeTo(0.5)],
    ['After', expect.closeTo(0.5)],
    ['After', 1],
  ]);
});

test('a camera that eases past the back takes the short way', () => {
  const stage = { x: 0, y: 0, width: 100, height: 60 };
  const [from, to] = [170, -170].map((azimuth) => fitTo(sceneFrom({ azimuth }), {}, stage));
  expect(mixFits(from, to, 0.25).azimuth).toBeCloseTo(175);
});
