// Each folder here holds what a release saved or printed. Add folders, and never change one.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { solve, trace } from '../../src/api';
import { readLesson } from '../../src/scene/lesson/read';
import { readLink } from '../../src/scene/link';
import { sceneFrom } from '../../src/scene/scene';

const text = (name) => readFileSync(`test/released/0.1.0/${name}`, 'utf8');
const json = (name) => JSON.parse(text(name));

/** A matcher for all that `value` holds, with its numbers good to nine figures. */
function holding(value) {
  if (typeof value === 'number') return expect.closeTo(value, 9 - Math.log10(Math.max(1, Math.abs(value))));
  if (Array.isArray(value)) return value.map(holding);
  if (!value || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, holding(item)]));
}

test.each(json('links.json'))('the link #$typed opens as it did', ({ typed, written, scene }) => {
  // A built-in lesson's steps may be rewritten, so such a link promises only its place in the lesson.
  const { mode, lesson, step, theme, quality } = scene;
  const promised = lesson === 'none' ? scene : { mode, lesson, step, theme, quality };
  for (const link of [typed, written]) expect(sceneFrom(readLink(link))).toMatchObject(holding(promised));
});

test.each([
  ['a saved lesson', text('lesson.json')],
  ['the editor’s stored draft', json('storage.json')['stubwave.draft']],
  ['the lesson in a handout page', /id="stubwave-lesson">([^]*?)<\/script>/.exec(text('handout.html'))![1]],
])('%s opens whole', (_, file) => {
  const opened = json('lesson-opened.json');
  // Where the editor stood is no part of a lesson.
  for (const { scene } of opened.steps) for (const key of ['step', 'time']) delete scene[key];
  expect(readLesson(file, 'lesson.json')).toMatchObject(holding(opened));
});

test.each(json('solve.json'))('solve reports $settings as it did', ({ settings, report }) => {
  expect(solve(settings)).toMatchObject(holding(report));
});

test.each(json('trace.json'))('trace gives $settings as it did', ({ settings, periods, csv }) => {
  const [columns, ...rows] = csv
    .trim()
    .split('\n')
    .map((row) => row.split(','));
  const traced = trace(settings, periods);
  expect(traced.map(Object.keys)).toEqual(rows.map(() => columns));
  const errors = rows.flatMap((row, at) => row.map((cell, k) => Math.abs(traced[at][columns[k]] - cell)));
  // Waves in time are promised to 5 mV, as they are against ngspice.
  expect(Math.max(...errors)).toBeLessThan(settings.drive === 'steady' ? 1e-7 : 5e-3);
});
