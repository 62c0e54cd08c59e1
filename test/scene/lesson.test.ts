import Ajv from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toJSONSchema } from 'zod/mini';
import { readTouchstone } from '../../src/api/index';
import { BUILT_IN, builtInLesson } from '../../src/scene/lesson/builtIn';
import { writeWebVtt } from '../../src/scene/lesson/captions';
import { lessonSchema } from '../../src/scene/lesson/format';
import { stepShowing } from '../../src/scene/lesson/lesson';
import { readLesson, writeLesson } from '../../src/scene/lesson/read';
import { lessonAt, timeline } from '../../src/scene/lesson/timeline';
import { withMeasurement } from '../../src/scene/measuredScene';
import { LESSON_NAMES } from '../../src/scene/parameters';
import { DEFAULT_SCENE } from '../../src/scene/scene';
import { SEEDED } from '../physics/networks';
import { differencesBetween, scenes } from './scenes';

const read = (steps, more = {}) =>
  readLesson(JSON.stringify({ version: 1, title: 'T', steps, ...more }), 'my.json');
const published = new Ajv({ allowUnionTypes: true }).compile(
  toJSONSchema(lessonSchema(), { target: 'draft-7' }),
);

test.each(LESSON_NAMES)('the lesson %s fits the published schema, and is the same after saving', (name) => {
  expect(published(BUILT_IN[name])).toBe(true);
  const saved = writeLesson(builtInLesson(name));
  expect(published(JSON.parse(saved))).toBe(true);
  expect(writeLesson(readLesson(saved, name))).toBe(saved);
});

test('the published schema refuses an unknown key', () => {
  expect(published({ version: 1, title: '', steps: [{ caption: '', set: { stubb: 1 } }] })).toBe(false);
});

test('a step keeps what earlier steps set, with its cables as they were cut', () => {
  const { steps } = read([
    { caption: '', set: { line: '0.25λ', helix: true, waves: ['total'] } },
    { caption: '', set: { f: '1GHz' } },
  ]);
  expect(steps[1].scene).toMatchObject({ f: 1e9, line: steps[0].scene.line, helix: 1, waves: ['total'] });
});

test('any scenes, as steps, survive saving', () => {
  fc.assert(
    fc.property(fc.array(scenes, { minLength: 1, maxLength: 4 }), (all) => {
      const { steps } = readLesson(writeLesson({ title: '', steps: all.map(stepShowing) }), 'saved');
      const carried = (scene) => ({ ...scene, time: 0, theme: 'dark' });
      expect(
        differencesBetween(
          all.map(carried),
          steps.map(({ scene }) => carried(scene)),
        ),
      ).toEqual([]);
    }),
    SEEDED,
  );
});

test('a lesson keeps a measured load’s data, through steps with and without it', () => {
  const { measured } = readTouchstone('# MHz S RI\n100 0.5 0\n200 0.1 0.2', 'dipole.s1p');
  const all = [
    withMeasurement(DEFAULT_SCENE, measured),
    DEFAULT_SCENE,
    withMeasurement(DEFAULT_SCENE, measured),
  ];
  const { steps } = readLesson(writeLesson({ title: '', steps: all.map(stepShowing) }), 'saved');
  expect(
    differencesBetween(
      all,
      steps.map(({ scene }) => scene),
    ),
  ).toEqual([]);
});

test.each([
  [[{ caption: '' }, { caption: '', set: { stub: '99λ' } }], 'step 2: stub: “99λ” is out of range'],
  [[{ caption: '', set: { stubb: 1 } }], 'step 1: set: “stubb” is not a key'],
  [[{ caption: '', set: { mode: 'kiosk' } }], 'step 1: set: “mode” is not a key'],
  [[{ caption: '', hold: 'long' }], 'step 1: hold: must be a number'],
  [[{ caption: '', move: -1 }], 'step 1: move: must be at least 0'],
  [[{}], 'step 1: caption: is missing'],
  [[{ caption: 'x'.repeat(241) }], 'step 1: caption: must be at most 240 characters'],
  [[{ caption: '', measurement: 'gone' }], 'step 1: measurement: there is none called “gone”'],
  [[], 'steps: must not be empty'],
])('a faulty lesson names the step and the key: %#', (steps, message) => {
  expect(() => read(steps)).toThrow(`“my.json”: ${message}`);
});

test('a newer version, a large file and broken JSON are each refused for what they are', () => {
  expect(() => read([{ novel: 1 }], { version: 3 })).toThrow('version 3, but this Stubwave reads up to 2');
  expect(() => readLesson(new Uint8Array(64e6 + 1), 'big')).toThrow('may be 64 MB at most');
  expect(() => readLesson('{\n"version": 1,\n}', 'comma')).toThrow('not valid JSON near line 3');
});

test.each(['utf8', 'utf16le'] as const)('a lesson in %s with a byte-order mark is read', (encoding) => {
  const text = `\ufeff${JSON.stringify({ version: 1, title: 'λ/4', steps: [{ caption: '' }] })}`;
  expect(readLesson(Buffer.from(text, encoding), 'marked').title).toBe('λ/4');
});

test.each(LESSON_NAMES)(
  'in %s the scene depends on the time alone, and each glide lands on its step',
  (name) => {
    const steps = timeline(builtInLesson(name), 'dark');
    const times = steps.flatMap(({ start, move }) => [start + move / 2, start + move + 0.01]);
    const forwards = times.map((seconds) => lessonAt(steps, seconds));
    const again = timeline(builtInLesson(name), 'dark');
    const afresh = times.toReversed().map((seconds) => lessonAt(again, seconds));
    expect(afresh.reverse()).toEqual(forwards);
    steps.forEach(({ scene }, index) => expect(forwards[2 * index + 1].moment.scene).toBe(scene));
  },
);

test('running waves carry on from step to step without a jump', () => {
  const steps = timeline(read([{ caption: '' }, { caption: '', set: { speed: 1, stub: 0.1 } }]), 'dark');
  const around = [-1e-6, 1e-6].map((shift) => lessonAt(steps, steps[1].start + shift).moment);
  expect(around[1].time).toBeCloseTo(around[0].time, 4);
  expect(around[1].scene.stub).toBeCloseTo(0.266, 6);
});

test('a caption stays text in WebVTT', () => {
  const { steps } = read([{ caption: '<b>A</b> --> B &\n\nC', move: 1, hold: 1.5 }, { caption: '' }]);
  expect(writeWebVtt(timeline({ title: '', steps }, 'dark'), 10)).toBe(
    'WEBVTT\n\n00:00:00.000 --> 00:00:02.500\n&lt;b&gt;A&lt;/b&gt; --&gt; B &amp; C\n',
  );
});
