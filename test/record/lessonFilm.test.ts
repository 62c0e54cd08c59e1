import { expect, test } from 'vitest';
import { sidecarsOf } from '../../src/record/chapters';
import { lessonFilm } from '../../src/record/lessonFilm';
import { chapterName } from '../../src/scene/lesson/captions';
import { lessonFrom } from '../../src/scene/lesson/read';

const steps = [
  { caption: 'First. And more.', move: 0, hold: 2 },
  { caption: '', set: { theme: 'light' }, move: 1, hold: 2 },
  { caption: 'Third', move: 1, hold: 5 },
];
const lesson = lessonFrom({ version: 2, title: 'Three', steps });
const sound = (seconds) => ({ file: new Blob([]), seconds });
const media = { sounds: [sound(3.5), undefined, sound(4)] };
const film = (options = {}) =>
  lessonFilm(lesson, media, { theme: 'dark', burnCaptions: true, cards: false, ...options });
const spans = (cues) => cues.map(({ caption, start, end }) => [caption, start, end]);

test('a step holds as long as its sound, and never less than it says; the picture and captions follow', () => {
  const { seconds, captions, clips, frameAt } = film();
  expect(seconds).toBe(12.5);
  expect(spans(captions)).toEqual([
    ['First. And more.', 0, 3.5],
    ['Third', 6.5, 12.5],
  ]);
  expect(clips!.map(({ start }) => start)).toEqual([0, 6.5]);
  expect([3.4, 6.4, 6.5].map((at) => frameAt(at).dressing.caption?.text)).toEqual([
    'First. And more.',
    '',
    'Third',
  ]);
});

test('cards move everything along, and every part of the film has a chapter', () => {
  const { seconds, captions, clips, chapters, frameAt } = film({ cards: true });
  expect(seconds).toBe(20.5);
  expect(spans(captions)).toEqual([
    ['First. And more.', 4, 7.5],
    ['Third', 10.5, 16.5],
  ]);
  expect(clips!.map(({ start }) => start)).toEqual([4, 10.5]);
  expect(frameAt(10.5)).toEqual(film().frameAt(6.5));
  expect(spans(chapters)).toEqual([
    ['Three', 0, 4],
    ['First', 4, 7.5],
    ['Step 2', 7.5, 10.5],
    ['Third', 10.5, 16.5],
    ['Credits', 16.5, 20.5],
  ]);
});

test('a film that is cut short has nothing past its end, and one drawn out still ends on its card', () => {
  const cut = film({ cards: true, seconds: 6 });
  expect([spans(cut.chapters), cut.clips!.length]).toEqual([
    [
      ['Three', 0, 4],
      ['First', 4, 6],
    ],
    1,
  ]);
  expect(spans(film({ cards: true, seconds: 30 }).chapters).slice(-2)).toEqual([
    ['Third', 10.5, 26],
    ['Credits', 26, 30],
  ]);
  expect(sidecarsOf(film({ seconds: 1 })).map(({ ending }) => ending)).toEqual(['vtt']);
});

test.each([
  ['It is 0.5 λ long. Why?', 'It is 0.5 λ long'],
  ['Why, e.g. here? Because.', 'Why, e.g. here?'],
  ['word '.repeat(30), `${'word '.repeat(11)}word…`],
])('the chapter for %j is %j', (caption, name) => expect(chapterName(caption)).toBe(name));

test.each([
  [{ audio: '../secret.wav' }, 'own folder'],
  [{ audio: '/secret.wav' }, 'own folder'],
  [{ audio: 'C:\\secret.wav' }, 'own folder'],
  [{ audio: 'https://example.org/a.wav' }, 'own folder'],
  [{ audio: 'data:audio/wav,plain' }, 'base64'],
])('a step with %j is refused', (more, cause) => {
  const read = () => lessonFrom({ version: 2, title: '', steps: [{ caption: '', ...more }] });
  expect(read).toThrow(new RegExp(`step 1: audio: .*${cause}`));
});

test('sounds of over 40 MB together are refused', () => {
  const step = { caption: '', audio: `data:audio/wav;base64,${'A'.repeat(14e6)}` };
  expect(() => lessonFrom({ version: 2, title: '', steps: Array(4).fill(step) })).toThrow(
    '42 MB, and may be 40 MB',
  );
});
