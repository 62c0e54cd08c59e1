import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLesson, writeLesson } from '../../src/scene/lesson/read';

const released = (name) => readFileSync(`test/released/0.1.0/${name}`, 'utf8');
const read = (version, step, more = {}) =>
  readLesson(JSON.stringify({ version, title: 'T', steps: [{ caption: '', ...step }], ...more }), 'my.json');
const resaved = (lesson) => JSON.parse(writeLesson(lesson));
const SOUND = 'data:audio/wav;base64,AAAA';

test('a lesson that 0.1.0 saved is saved again as it was', () => {
  expect(resaved(readLesson(released('lesson.json'), 'old'))).toEqual(JSON.parse(released('lesson.json')));
});

test('a lesson with every setting of version 1 stays version 1', () => {
  // prettier-ignore
  const set = {
    f: '1.5GHz', z0: 75, 'line-z0': 60, 'stub-z0': 90, vf: 0.66, loss: 1e-7, load: '300-250j', input: 0.4,
    line: 0.1, stub: 0.2, end: 'short', drive: 'pulse', quantity: 'current', waves: 'none', cables: 'input,stub',
    helix: 1, smith: false, grid: 'both', instruments: 'scope,map', enlarge: 'map', probe: 'stub',
    'probe-at': 0.25, azimuth: -20, elevation: 10, zoom: 2, theme: 'light', speed: 1, time: 3, paused: true, repeat: true,
  };
  const saved = resaved(read(2, { caption: '\\lambda/4 in file\\_name', set }));
  expect(saved).toMatchObject({ version: 1, steps: [{ caption: 'λ/4 in file_name' }] });
  expect(Object.keys(saved.steps[0].set).sort()).toEqual(Object.keys(set).sort());
});

test.each([
  ['a script', { caption: 'Z_0' }],
  ['a question', { question: { kind: 'match', vswr: 2 } }],
  ['a sound', { audio: SOUND }],
  ['an author', {}, { author: 'The author' }],
  ['a new parameter', { set: { highlight: 'stub' } }],
  ['hidden answers', { set: { answers: 'off' } }],
  ['a load made of parts', { set: { load: '50||20pF' } }],
])('%s makes a lesson version 2, and survives saving', (_, step, more?) => {
  const lesson = read(2, step, more);
  expect(resaved(lesson).version).toBe(2);
  expect(writeLesson(readLesson(writeLesson(lesson), 'saved'))).toBe(writeLesson(lesson));
});

test('the text of version 1 stays plain when the lesson becomes version 2', () => {
  const caption = 'x_1 ^2 \\lambda '.padEnd(240, '_');
  const credited = { ...read(1, { caption }), author: 'The author' };
  const [step] = readLesson(writeLesson(credited), 'saved').steps;
  expect([resaved(credited).version, step.caption, step.markup]).toEqual([2, caption, undefined]);
});

test('a saved page opens as its lesson, whatever the app’s script in it says', () => {
  const decoy = '<script type="application/json" id="stubwave-lesson">{}';
  const page = released('handout.html').replace(
    'crossorigin="">',
    `$&const tag = '${decoy}';${'x<y;'.repeat(5e5)}`,
  );
  const lesson = readLesson(released('lesson.json'), 'lesson.json');
  for (const text of [released('handout.html'), page])
    expect(readLesson(Buffer.from(text), 'week-3.html')).toEqual(lesson);
  expect(() => readLesson('<!doctype html><p>Hello', 'a.html')).toThrow(
    '“a.html”: this page holds no lesson',
  );
});
