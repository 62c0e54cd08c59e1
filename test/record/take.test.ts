import { afterEach, expect, test, vi } from 'vitest';
import { download } from '../../src/app/services/saving/download';
import { longestInMemory, longestTake } from '../../src/app/services/saving/videoLimits';
import { placeOf, pointingAt } from '../../src/record/pointer';
import { replay, takeFilm } from '../../src/record/Take';
import { DEFAULT_SCENE } from '../../src/scene/scene';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test('a take fills in the frames that a slow machine missed, and holds still where the screen did', () => {
  const sample = (seconds, stub, time, paused = false) => ({
    seconds,
    frame: { scene: { ...DEFAULT_SCENE, stub, paused }, time, dressing: {} },
  });
  const samples = [sample(0, 0.2, 0), sample(0.2, 0.3, 0.05, true), sample(5, 0.4, 0.05)];
  expect(replay(samples, 0.1)).toMatchObject({
    scene: { stub: expect.closeTo(0.25) },
    time: expect.closeTo(0.025),
  });
  expect(replay(samples, 4)).toMatchObject({ scene: { stub: 0.3 }, time: 0.05 });
});

test('a take that follows a lesson has a caption for each step shown, burnt in or not', () => {
  const sample = (seconds, text?) => ({
    seconds,
    frame: { scene: DEFAULT_SCENE, time: 0, dressing: text ? { caption: { text } } : {} },
  });
  const frames = [
    sample(0),
    sample(1, 'One. More'),
    sample(2, 'One. More'),
    sample(3, 'Two'),
    sample(4),
    sample(5, 'One. More'),
  ];
  const take = { seconds: 7, frames, pointer: [] } as any;
  expect(takeFilm(take, false).captions).toEqual([
    { caption: 'One. More', start: 1, end: 3 },
    { caption: 'Two', start: 3, end: 4 },
    { caption: 'One. More', start: 5, end: 7 },
  ]);
  expect(takeFilm(take, true).frameAt(3.5).dressing.caption?.text).toBe('Two');
  expect(takeFilm(take, false).frameAt(3.5).dressing.caption).toBeUndefined();
  expect(takeFilm({ ...take, frames: [sample(0)] }, true).captions).toBeUndefined();
});

test('the pointer points at the same thing in a picture of another shape', () => {
  const box = (x, y, width, height) => ({ x, y, width, height });
  const screen = {
    whole: box(0, 0, 150, 100),
    regions: new Map([
      ['stage', box(0, 0, 100, 100)],
      ['smith', box(100, 0, 50, 50)],
    ]),
    handles: [{ name: 'stub', at: [95, 20] }],
  } as any;
  const video = {
    whole: box(0, 0, 100, 180),
    regions: new Map([
      ['stage', box(0, 0, 100, 80)],
      ['smith', box(10, 100, 80, 80)],
    ]),
    handles: [{ name: 'stub', at: [70, 40] }],
  } as any;
  const moved = (at) => placeOf(pointingAt(at, false, screen)!, video);
  expect(moved([125, 25])).toEqual([50, 140]);
  expect(moved([96, 21])).toEqual([71, 41]);
  expect(moved([50, 50])).toEqual([50, 40]);
  expect(pointingAt([151, 50], false, screen)).toBeNull();
});

test.each([
  [640, 360, 30],
  [1920, 1080, 30],
  [3840, 2160, 60],
])(
  'with no way to stream to disk, a take at %d × %d and %d fps stops where it can still be saved',
  (width, height, fps) => {
    const settings = { width, height, fps, container: 'mp4' } as const;
    expect(longestTake(settings)).toBe(Math.min(900, longestInMemory(settings)));
    if (width === 1920) expect(longestTake(settings)).toBe(633);
    vi.stubGlobal('showSaveFilePicker', () => undefined);
    expect(longestTake(settings)).toBe(900);
  },
);

test('no two downloads start together, and they keep their order', () => {
  vi.useFakeTimers();
  const started: [string, number][] = [];
  const link = () => ({
    download: '',
    click() {
      started.push([this.download, performance.now()]);
    },
  });
  vi.stubGlobal('document', { createElement: link });
  for (const name of ['a.mp4', 'a.vtt', 'a.chapters.vtt']) download('', name);
  vi.runAllTimers();
  expect(started).toEqual([
    ['a.mp4', 0],
    ['a.vtt', 1000],
    ['a.chapters.vtt', 2000],
  ]);
});
