import { expect, test } from 'vitest';
import { captionHeight, layOutCaption } from '../../src/picture/captionLayout';
import { captionOf } from '../../src/scene/lesson/caption';
import { ANY_NUMBER, readReply, vswrReached } from '../../src/scene/lesson/question';
import { readLesson, writeLesson } from '../../src/scene/lesson/read';
import { sceneFrom } from '../../src/scene/scene';

const read = (...steps) => readLesson(JSON.stringify({ version: 2, title: 'T', steps }), 'my.json');
const asking = (question) => read({ caption: 'Which?', question }, { caption: 'Because.' }).steps;
const CHOICE = { kind: 'choice', choices: ['Z_0', 'It doubles'], answer: 'B' };
const NUMBER = { kind: 'number', answer: 0.3, tolerance: 0.1, unit: 'V' };
const MATCH = { kind: 'match', vswr: 1.2 };

test.each([CHOICE, NUMBER, MATCH])(
  'a $kind question hides the answers for its own step, and is saved',
  (question) => {
    const lesson = read({ caption: 'Before' }, { caption: 'Which?', question }, { caption: 'Because.' });
    expect(lesson.steps.map(({ scene }) => scene.answers)).toEqual([true, false, true]);
    expect(readLesson(writeLesson(lesson), 'saved')).toEqual(lesson);
  },
);

test('a question at the very end gains a step that answers it', () => {
  const { steps } = read({ caption: 'Which?', question: CHOICE, set: { stub: 0.1 } });
  expect(steps[1].scene).toMatchObject({ stub: 0.1, answers: true });
  expect(captionOf(steps, 1).text).toBe('The answer is B: It doubles.');
});

test('a question’s words give the choices, and not which is right', () => {
  expect(captionOf(asking(CHOICE), 0).text).toBe('Which? A: Z₀. B: It doubles.');
  expect(captionOf(asking(NUMBER), 0).text).toBe('Which?');
});

test.each([
  [CHOICE, undefined, 'The answer is B: It doubles. Because.'],
  [CHOICE, 'B', '✓ Right. The answer is B: It doubles. Because.'],
  [CHOICE, 'A', 'You said A. The answer is B: It doubles. Because.'],
  [NUMBER, 0.4, '✓ Right. The answer is 0.3 V. Because.'],
  [NUMBER, 0.2, '✓ Right. The answer is 0.3 V. Because.'],
  [NUMBER, 0.401, 'You said 0.401 V. The answer is 0.3 V. Because.'],
  [NUMBER, 0, 'You said 0 V. The answer is 0.3 V. Because.'],
  [NUMBER, -0.3, 'You said −0.3 V. The answer is 0.3 V. Because.'],
  [MATCH, undefined, 'Because.'],
  [MATCH, 1.1, '✓ You reached a VSWR of 1.10. Because.'],
])('a reply is marked, and told why: %#', (question, reply: any, words) => {
  expect(captionOf(asking(question), 1, reply).text).toBe(words);
});

test.each([
  ['0,25', 'V', 0.25],
  [' −1.5 v', 'V', -1.5],
  ['75%', '%', 75],
  ['-1/4', '', -0.25],
  ['0.125λ', '\\lambda', 0.125],
])('the reply %s is read', (typed, unit, value) => {
  expect(readReply(typed, unit)).toBe(value);
});

test.each(['lots', '1/0', '5 mV', ''])('the reply “%s” is refused rather than marked', (typed) => {
  expect(() => readReply(typed, 'V')).toThrow('cannot be read; use a number');
});

test('trimming the stub makes a match, but changing the load or having a network designed does not', () => {
  const asked = sceneFrom({ line: '0.360423λ' });
  expect(vswrReached(sceneFrom({ line: '0.360423λ', stub: '0.344975λ' }), asked)).toBeCloseTo(1, 4);
  expect(vswrReached(sceneFrom({ load: 50, end: 'none' }), asked)).toBe(Infinity);
  expect(vswrReached(sceneFrom({ network: 'l-section' }), asked)).toBe(Infinity);
});

test.each([
  [{ ...CHOICE, answer: 'C' }, 'answer: there is no choice “C”'],
  [{ ...CHOICE, answer: 2 }, 'answer: must be A, B, C or D'],
  [{ ...CHOICE, choices: ['One'] }, 'choices: must have at least 2'],
  [{ ...CHOICE, choices: [...'abcde'] }, 'choices: must be at most 4 long'],
  [{ ...NUMBER, tolerance: undefined }, 'tolerance: is missing'],
  [{ kind: 'essay' }, 'kind: must be choice, number or match'],
  [{ ...MATCH, vswr: 1 }, 'vswr: must be over 1'],
])('a faulty question names its step and key: %#', (question, message) => {
  expect(() => asking(question)).toThrow(`step 1: question: ${message}`);
});

test('a question keeps its size while the band beneath the stage grows to hold it', () => {
  const caption = { text: 'Which? '.repeat(20), longest: 140, count: '1/2', question: CHOICE } as any;
  const band = { x: 0, y: 70, width: 178, height: captionHeight(178, caption) };
  expect(layOutCaption({ ...band, height: band.height - 6 }, caption)).toEqual(layOutCaption(band, caption));
});

test('an author’s answer may be the fraction that its refusal suggests, but not one over nothing', () => {
  expect(ANY_NUMBER.read('−2/3')).toBe(-2 / 3);
  expect(() => ANY_NUMBER.read('1/0e1')).toThrow('cannot be read; use a number, such as 1.5 or −2/3');
});
