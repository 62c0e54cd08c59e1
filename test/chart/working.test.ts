import Complex from 'complex.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blend } from '../../src/scene/blend';
import { partsOf } from '../../src/scene/chainOf';
import { MAX_CAPTION } from '../../src/scene/lesson/format';
import { condenseLesson } from '../../src/scene/lesson/lesson';
import { readLesson } from '../../src/scene/lesson/read';
import { sceneFrom } from '../../src/scene/scene';
import { whyNoWorking, workingOf } from '../../src/scene/working';
import { scenes } from '../scene/scenes';
import { along, gammaOf, impedancesOf } from './oracle';

const POZAR = { f: '2GHz', load: '60-80j', end: 'short', line: '0.1λ', stub: '0.1λ' };
const captionsOf = (settings) => workingOf(sceneFrom(settings)).steps.map(({ caption }) => caption);
const containing = (...texts) => texts.map((text) => expect.stringContaining(text));
const inputOf = (scene) => impedancesOf(scene, partsOf(scene)).at(-1)!;

test('Pozar’s single stub is worked stroke by stroke, to the lengths in his book', () => {
  expect(captionsOf(POZAR)).toEqual(
    containing(
      '= 1.20 − 1.60j',
      'r = 1.20 meets the arc x = −1.60',
      '|Γ| = 0.59 and VSWR 3.91',
      '= 0.30 + 0.40j',
      'g = 1 circle: y = 1.00 + 1.47j',
      'from 0.065 to 0.175. The line is 0.110 λ',
      'b = −1.47. Go round the rim from its short, from 0.250 to 0.345. It is 0.095 λ',
      'to 1.00 + 0.00j, the centre',
      'half round',
      'VSWR 1.00',
    ),
  );
});

test('a load typed on the opening scene is worked to a stub under half a wave, as a book would', () => {
  expect(captionsOf({ load: '100-50j' }).at(-1)).toContain('line 0.301 λ, stub 0.125 λ');
});

test.each([
  [
    { ...POZAR, line: '0.26λ', stub: '0.4λ' },
    ['y = 1.00 − 1.47j', '0.259 λ', 'from 0.250 through 0.5 to 0.155', '0.405 λ'],
  ],
  [
    { network: 'series-stub', load: '100+80j', end: 'open', line: '0.1λ' },
    ['r = 1 circle: z = 1.00 − 1.33j', '0.120 λ', 'x = 1.33', '0.398 λ'],
  ],
  [
    { network: 'double-stub', load: '60-80j', end: 'open', line: 0 },
    ['b = 1.31', '0.146 λ', 'y = 1.00 − 3.38j', '0.204 λ'],
  ],
  [{ network: 'quarter-wave', load: '10' }, ['= 22.36 Ω. It is 0.250 λ']],
  [{ network: 'quarter-wave', load: '35+35j' }, ['on to the axis: z = 2.41', '0.126 λ', '= 77.69 Ω']],
  [{ ...POZAR, 'stub-z0': 100 }, ['b = −1.47, which is −2.94 on its own 100 Ω']],
  [{ ...POZAR, load: '25+25j', line: 0 }, ['there is no line']],
  [{ ...POZAR, loss: 20 }, ['The stub’s loss will bring it to g = 1. Loss draws it inwards.']],
])('the working of %o has the known readings', (settings, readings) => {
  const text = captionsOf(settings).join(' ');
  for (const reading of readings) expect(text).toContain(reading);
});

test('a series stub never crosses to y', () => {
  expect(captionsOf({ network: 'series-stub', load: '100+80j' }).join(' ')).not.toMatch(/admittance|y =/);
});

test('the waves follow: the input sees the load, then the turned load, and then a match', () => {
  const seen = workingOf(sceneFrom(POZAR)).steps.map(({ scene }) => inputOf(scene).inverse());
  const near = (re, im) => ({ re: expect.closeTo(re, 2), im: expect.closeTo(im, 2) });
  expect(seen).toMatchObject([
    ...Array(4).fill(near(0.3, 0.4)),
    ...Array(2).fill(near(1, 1.472)),
    ...Array(4).fill(near(1, 0)),
  ]);
});

test('the last step goes back to the scene’s own view', () => {
  const { steps } = workingOf(sceneFrom({ ...POZAR, quantity: 'current', strokes: 0, answers: 'off' }));
  expect(steps[0].scene).toMatchObject({ chart: 'paper', enlarge: 'smith', textbook: 1, answers: true });
  expect(steps.at(-1)!.scene).toMatchObject({
    chart: 'plain',
    enlarge: 'none',
    words: true,
    quantity: 'current',
  });
});

test.each([
  { network: 'taper' },
  { parts: 'line 0.1λ' },
  { load: '50j' },
  { load: '50' },
  { drive: 'step' },
  { network: 'double-stub', load: '10', line: 0 },
])('there is no working for %o, and a sentence says why', (settings) => {
  const reason = whyNoWorking(sceneFrom(settings));
  expect(reason).toMatch(/^\p{Lu}.{15,}\.$/u);
  expect(() => workingOf(sceneFrom(settings))).toThrow(reason!);
});

const whole = (min, max) => fc.integer({ min, max });
const problems = fc.record(
  {
    network: fc.constantFrom('stub', 'series-stub', 'double-stub', 'quarter-wave'),
    load: fc.tuple(whole(3, 400), whole(-300, 300)).map(([re, im]) => `${re}+${im}j`),
    end: fc.constantFrom('open', 'short'),
    line: whole(0, 130).map((size) => `${size / 100}λ`),
    stub: whole(0, 130).map((size) => `${size / 100}λ`),
    loss: fc.constantFrom(0, 0.3),
    'stub-z0': fc.constantFrom(50, 75),
    'line-z0': fc.constantFrom(50, 60),
  },
  { requiredKeys: ['network', 'load'] },
);
const numberIn = (text) => Number(text.replace('−', '-').replace(' ', ''));

test('for any homework, each reading is true of the design, the rim adds up, and the lesson can be saved', () => {
  let worked = 0;
  const check = (settings) => {
    const scene = sceneFrom(settings);
    fc.pre(whyNoWorking(scene) === null);
    worked++;
    const lesson = workingOf(scene);
    const design = lesson.steps.at(-1)!.scene;
    const impedances = impedancesOf(design, partsOf(design));
    expect(gammaOf(impedances.at(-1)).abs()).toBeLessThan(1e-5);

    for (const { caption, scene: shown } of lesson.steps) {
      expect(shown.network).toBe(scene.network);
      expect(caption).not.toMatch(/NaN|undefined|∞/);
      for (const [, as, re, im] of caption.matchAll(/\b([yz]) = (−?[\d.]+) ([+−] [\d.]+)j/g)) {
        const said = new Complex(numberIn(re), numberIn(im));
        const misses = impedances.map((z) => (as === 'z' ? z : z.inverse()).sub(said).abs());
        expect(Math.min(...misses), caption).toBeLessThan(0.008);
      }
      const rim =
        /from (0\.\d+)(?: through 0\.5|, passing 0\.5 (\d+) times,)? to (0\.\d+)( \(both)?.*? is ([\d.]+) λ/.exec(
          caption,
        );
      if (!rim) continue;
      const laps = Number(rim[2] ?? rim[0].includes('through'));
      const error = Math.abs(Number(rim[3]) - Number(rim[1]) + laps / 2 - Number(rim[5]));
      expect(error, caption).toBeCloseTo(rim[4] ? 0.001 : 0, 9);
    }
    const reopened = readLesson(JSON.stringify(condenseLesson(lesson)), 'working.json');
    expect(reopened.steps.map(({ caption }) => caption)).toEqual(lesson.steps.map(({ caption }) => caption));
    expect(gammaOf(inputOf(reopened.steps.at(-1)!.scene)).abs()).toBeLessThan(1e-4);
  };
  fc.assert(fc.property(problems, check), { seed: 17, numRuns: 120 });
  expect(worked).toBe(120);
});

test('a student who cuts the lengths in the captions gets a match', () => {
  const check = (re, im) => {
    const text = captionsOf({ load: `${re}+${im}j`, end: 'short' }).join(' ');
    const line = Number(/The line is ([\d.]+) λ/.exec(text)?.[1] ?? 0);
    const stub = Number(/It is ([\d.]+) λ/.exec(text)![1]);
    const y = along(new Complex(re, im), 50, line)
      .inverse()
      .add(along(Complex.ZERO, 50, stub).inverse());
    expect(gammaOf(y.mul(50)).abs()).toBeLessThan(0.04);
  };
  fc.assert(fc.property(whole(20, 150), whole(5, 80), check), { seed: 17, numRuns: 40 });
});

test('whenever the working is offered, for any scene at all, it opens and every caption fits', () => {
  const check = (scene) => {
    fc.pre(whyNoWorking(scene) === null);
    for (const { caption } of workingOf(scene).steps) {
      expect(caption).not.toMatch(/NaN|undefined/);
      expect(caption.length).toBeLessThanOrEqual(MAX_CAPTION);
    }
  };
  fc.assert(fc.property(scenes, check), { seed: 17, numRuns: 60 });
});

test.each([
  POZAR,
  { network: 'double-stub', load: '60-80j', line: 0 },
  { network: 'quarter-wave', load: '35+35j' },
])('the parts of %o glide from each stroke to the next', (settings) => {
  const { steps } = workingOf(sceneFrom(settings));
  const lengthsIn = (scene) => partsOf(scene).map(({ metres }: any) => metres);
  steps.slice(1).forEach(({ scene }, index) => {
    const before = steps[index].scene;
    const halfway = lengthsIn(scene).map((metres, part) =>
      expect.closeTo((metres + lengthsIn(before)[part]) / 2, 9),
    );
    expect(lengthsIn(blend(before, scene, 0.5))).toEqual(halfway);
    expect(blend(before, scene, 0.5).strokes).toBe((before.strokes + scene.strokes) / 2);
  });
});
