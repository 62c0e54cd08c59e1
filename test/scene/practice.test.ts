import Complex from 'complex.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/scene/analysis';
import { plainText } from '../../src/scene/lesson/markup';
import { TOPICS } from '../../src/scene/parameters/practice';
import { problemAt } from '../../src/scene/practice';
import { mark, readEntry } from '../../src/scene/practice/marking';
import { sceneFrom } from '../../src/scene/scene';
import { between, SEEDED } from '../physics/networks';
import { BUILT, gammaOf, given, seenThrough, STUDENT, vswrOf, wrapped } from './student';

const problems = (topic) =>
  fc
    .record({ seed: fc.nat(999_999_999), problem: fc.integer({ min: 1, max: 1000 }) })
    .map((place) => problemAt({ ...place, topic }));
const always = (arbitraries, check, numRuns = 40) =>
  fc.assert(fc.property(...arbitraries, check), { ...SEEDED, numRuns });
const first = (topic) => problemAt({ seed: 1, problem: 1, topic });
const figureIn = (words, pattern) => Number(pattern.exec(words)[1]);

/** As the student would type it: to three figures, through the fields' readers. */
function submit(problem, answer) {
  const typed = (field) => readEntry(field, String(Number(answer[field.name].toPrecision(3))));
  return mark(problem, Object.fromEntries(problem.fields.map((field) => [field.name, typed(field)])));
}

describe.each(TOPICS)('%s', (topic) => {
  test('every answer worked from the words alone is right, and is in the working', () => {
    always([problems(topic)], (problem) => {
      const answers = STUDENT[topic](problem);
      expect(answers).toHaveLength(problem.solutions.length);
      const working = plainText(problem.working.join(' ')).replace(/− ?/g, '-');
      const figures = working.match(/-?\d+(\.\d+)?/g).map(Number);
      for (const answer of answers) {
        const marks = submit(problem, answer);
        expect(marks).toMatchObject({ right: true, wrong: [], slips: [] });
        for (const { name, gap, choices } of problem.fields) {
          expect(gap(answer[name], marks.nearest)).toBeLessThan(0.3);
          if (choices) expect(working).toContain(choices[answer[name]]);
          else expect(Math.min(...figures.map((figure) => gap(figure, marks.nearest)))).toBeLessThan(0.2);
        }
      }
      expect(working + problem.text).not.toMatch(/NaN|undefined|Infinity/);
    });
  });

  test('each slip, really made, is wrong and is named, and no other is', () => {
    always([problems(topic)], (problem) => {
      for (const { name } of problem.slips) {
        for (const answer of STUDENT[topic](problem, name)) {
          const { right, slips } = submit(problem, answer);
          expect([right, slips.map((slip) => slip.name)]).toEqual([false, [name]]);
        }
      }
    });
  });

  test('whatever its fields accept can be built and described', () => {
    const numbers = fc.array(fc.constantFrom(0, 1e-9, 0.1, 0.25, 1, 3, 10, 360, 2000, 1e4, -1e4, -1), {
      minLength: 3,
    });
    always([problems(topic), numbers], (problem, values) => {
      const entry = (field, index) => {
        try {
          return readEntry(field, String(values[index]));
        } catch {
          return problem.solutions[0][field.name];
        }
      };
      const answer = Object.fromEntries(
        problem.fields.map((field, index) => [field.name, entry(field, index)]),
      );
      expect(mark(problem, answer).outcome).not.toMatch(/NaN|undefined|Infinity/);
    });
  });

  test('a hundred problems in a row are nearly all different', () => {
    const hundred = Array.from({ length: 100 }, (_, index) =>
      problemAt({ seed: 3, problem: index + 1, topic }),
    );
    expect(
      new Set(hundred.map(({ text, solutions }) => text + JSON.stringify(solutions))).size,
    ).toBeGreaterThan(80);
  });
});

test('a design is right when read to 0.008 λ, with any half wavelengths added', () => {
  const error = between(-0.008, 0.008);
  always([problems('stub'), error, error, fc.nat(3), fc.nat(3)], (problem, a, b, lines, stubs) => {
    for (const { line, stub } of STUDENT.stub(problem)) {
      const answer = { line: wrapped(line + a) + lines / 2, stub: wrapped(stub + b) + stubs / 2 };
      expect(mark(problem, answer).right).toBe(true);
    }
  });
});

test.each(['impedance', 'hidden-load'])(
  '%s: a point 0.025 of the radius out is right, and 0.08 out is not',
  (topic) => {
    always([problems(topic), between(0, 2 * Math.PI)], (problem, arg) => {
      const { z0 } = given(problem);
      const [{ r, x }] = STUDENT[topic](problem);
      const verdicts = [0.025, 0.08].map((abs) => {
        const gamma = gammaOf(new Complex(r, x), z0).add(new Complex({ abs, arg }));
        const { re, im } = gamma.add(1).div(gamma.neg().add(1)).mul(z0);
        return mark(problem, { r: re, x: im }).right;
      });
      expect(verdicts).toEqual([true, false]);
    });
  },
);

test.each([
  ['stub', (share) => ({ stub: share / 2 })],
  ['transformer', (share) => ({ zt: 20 + 200 * share })],
])('any %s is built as given: its VSWR is told truly, and decides where it is plain', (topic, second) => {
  const check = (problem, error, share) => {
    const [right] = STUDENT[topic](problem);
    const answer = { ...right, line: wrapped(right.line + error), ...(share > 0.5 && second(2 * share - 1)) };
    const facts = given(problem);
    const vswr = vswrOf(BUILT[topic](facts, answer), facts.z0);
    const marks = mark(problem, answer);
    if (vswr < 50) expect(figureIn(marks.outcome, /VSWR of (\d+\.\d+)/)).toBeCloseTo(vswr, 1);
    if (vswr < 1.1 || vswr > 3) expect(marks.right).toBe(vswr < 1.1);
  };
  always([problems(topic), between(-0.04, 0.04), between(0, 1)], check, 200);
});

test('the match built from an input impedance reflects by as much as that impedance is out', () => {
  always([problems('impedance'), between(5, 300), between(-200, 200)], (problem, r, x) => {
    const { load, z0, length } = given(problem);
    const returned = gammaOf(seenThrough(load, z0, length).sub(0, x), r).abs() ** 2;
    expect(analyse(mark(problem, { r, x }).built).steady.power.returned).toBeCloseTo(returned, 2);
  });
});

test('the probe’s readings are the voltages on the stage', () => {
  always([problems('hidden-load'), between(0, 1)], ({ posed, trace, solutions }, along) => {
    const { forward, backward } = analyse(sceneFrom(posed)).wavesAt('line', along, 0);
    expect(trace.volts(solutions[0], trace.from * (1 - along))).toBeCloseTo(forward.add(backward).abs(), 6);
  });
});

test('a fault, built and run, gives the trace that was set', () => {
  const check = (problem) => {
    const [solution] = problem.solutions;
    const { built } = mark(problem, solution);
    const echo = (2 * solution.distance) / (given(problem).vf * 299.792458);
    for (const time of [0.9 * echo, 1.3 * echo]) {
      const { forward, backward } = analyse(built).wavesAt('input', 0, (time / 1e6) * built.f);
      expect(forward.add(backward).re).toBeCloseTo(problem.trace.volts(solution, time), 2);
    }
  };
  always([problems('fault')], check, 20);
});

test('a right distance with a wrong stub is told apart', () => {
  const problem = first('stub');
  for (const { line, stub } of STUDENT.stub(problem))
    expect(mark(problem, { line, stub: stub + 0.03 })).toMatchObject({ right: false, wrong: ['stub'] });
});

test('halves of two solutions are both marked wrong', () => {
  const problem = first('stub');
  const [mixed] = STUDENT.stub(problem, 'other solution');
  expect(mark(problem, mixed).wrong).toEqual(['line', 'stub']);
});

test('a seed sets the same problems in every release, so that a printed sheet keeps its link', () => {
  const loads = [1, 2, 3, 4].map((problem) => given(problemAt({ seed: 7, problem, topic: 'all' })).load);
  expect(loads.map(String)).toEqual(['25 + 55i', '65 + 55i', '135 + 75i', '210 - 85i']);
  expect([5, 6].map((problem) => problemAt({ seed: 7, problem, topic: 'all' }).solutions)).toEqual([
    [{ r: 85, x: 85 }],
    [{ distance: 164, cause: 0 }],
  ]);
});

test.each([
  ['stub', 0, '0,125', 0.125],
  ['stub', 0, '3λ/8', 0.375],
  ['stub', 1, '45°', 0.125],
  ['impedance', 1, '−j22.5 Ω', -22.5],
  ['impedance', 1, '+30j', 30],
  ['reflection', 2, '2.6:1', 2.6],
  ['fault', 0, '0.168 km', 168],
])('in %s, field %d reads %j', (topic, index, text, value) => {
  expect(readEntry(first(topic).fields[index], text)).toBeCloseTo(value, 9);
});

test.each([
  ['stub', 0, '', 'Distance: give a number'],
  ['stub', 1, '-0.1', 'Stub length: “-0.1” is out of range'],
  ['impedance', 0, '35-22j', 'Resistance: “35-22j” cannot be read'],
  ['reflection', 0, '1.2', 'use 0 to 1'],
  ['fault', 1, '', 'It is: choose one'],
])('in %s, field %d refuses %j', (topic, index, text, message) => {
  expect(() => readEntry(first(topic).fields[index], text)).toThrow(message);
});
