// Every figure that a built-in caption states, and every question's answer, is worked out from that step's scene.
import { expect, test } from 'vitest';
import { analyse } from '../../src/scene/analysis';
import { builtInLesson } from '../../src/scene/lesson/builtIn';
import { LETTERS } from '../../src/scene/lesson/question';
import { timeline } from '../../src/scene/lesson/timeline';
import { INSTRUMENT_NAMES, LESSON_NAMES } from '../../src/scene/parameters';
import { enlargedView, refusals, shownInstruments } from '../../src/scene/shown';
import { factsOf } from './captions/facts';
import { NETWORK_FIGURES } from './captions/networks';
import { STEP_FIGURES } from './captions/steps';
import { STUB_FIGURES } from './captions/stub';
import { WAVE_FIGURES } from './captions/waves';

/** For each step, a function that gives the values of its caption's figures, in order. */
const FIGURES = { ...WAVE_FIGURES, ...STEP_FIGURES, ...STUB_FIGURES, ...NETWORK_FIGURES };

/** Each figure, with half of its last place; a fraction is good to 0.005. */
function figuresIn(caption) {
  return [...caption.matchAll(/(− ?)?(\d+)(?:\.(\d+)|\/(\d+))?/g)].map(
    ([, minus, whole, places = '', over]) => ({
      value: ((minus ? -1 : 1) * Number(`${whole}.${places}`)) / Number(over ?? 1),
      slack: over ? 0.005 : 0.5 / 10 ** places.length,
    }),
  );
}

/** The right choice's words, the right number, or for a match whether it is one. */
function answerTo(question) {
  if (question?.kind === 'choice') return question.choices[LETTERS.indexOf(question.answer)];
  return question?.kind === 'number' ? expect.closeTo(question.answer, 0) : undefined;
}

for (const name of LESSON_NAMES) {
  const steps = timeline(builtInLesson(name), 'dark');
  const factsAt = (index) => {
    const { scene, cue } = steps[index];
    return factsOf({ ...scene, time: cue ?? scene.time }, (by) => factsAt(index + by));
  };

  steps.forEach(({ caption, question }, index) => {
    test(`step ${index + 1} of ${name} shows what its caption says`, () => {
      const facts = factsAt(index);
      const stated = figuresIn(caption);
      const agreed = FIGURES[name][index](facts).map((value, at) =>
        Math.abs(value - stated[at]?.value) <= stated[at]?.slack ? stated[at].value : value,
      );
      expect(agreed).toEqual(stated.map(({ value }) => value));
      expect(facts.answered[0]).toEqual(answerTo(question));
      if (question?.kind !== 'match') return;
      expect(facts.vswr).toBeGreaterThan(question.vswr);
      expect(facts.later(1).vswr).toBeLessThan(question.vswr);
    });
  });

  test(`every pulse, switch-on and step in ${name} comes to rest`, () => {
    const restless = steps.filter(({ scene }) => analyse(scene).history?.settledAt === null);
    expect(restless.map(({ caption }) => caption)).toEqual([]);
  });

  test(`${name} asks for a prediction`, () => {
    expect(steps.some(({ question }) => question && question.kind !== 'match')).toBe(true);
  });

  test(`${name} highlights only what is on the screen, and asks for nothing that it cannot have`, () => {
    for (const { scene } of steps) {
      const cables = analyse(scene).cables.map((cable) => cable.name);
      const instruments = [...shownInstruments(scene), enlargedView(scene)];
      const isAbsent = (lit) => {
        if (/^(line|stub)\d*$/.test(lit)) return !cables.includes(lit);
        if (/^(smith|chart-)/.test(lit)) return !scene.smith;
        return INSTRUMENT_NAMES.includes(lit) && !instruments.includes(lit);
      };
      expect([...scene.highlight.filter(isAbsent), ...refusals(scene)]).toEqual([]);
    }
  });
}
