// Every figure that a built-in caption states is worked out here, from that step's scene.
import { expect, test } from 'vitest';
import { scattering } from '../../src/physics/junction';
import { loadOf, reflectionOf } from '../../src/physics/reflection';
import { voltageOf } from '../../src/physics/segment';
import { deliveredPower } from '../../src/physics/steady';
import { bandwidth, BAND_EDGE } from '../../src/physics/sweep';
import { analyse } from '../../src/scene/analysis';
import { builtInLesson } from '../../src/scene/lesson/builtIn';
import { timeline } from '../../src/scene/lesson/timeline';
import { LESSON_NAMES } from '../../src/scene/parameters';
import { junctionPhasors } from '../../src/scene/quantity';

const degrees = (value) => (value.arg() * 180) / Math.PI;

/** What there is to say about a step. */
function factsOf({ scene }) {
  const analysis = analyse(scene);
  const { solution, network, wavelength, history } = analysis;
  const waves = (name, along, time = scene.time) => analysis.wavesAt(name, along, time);
  const along = Array.from({ length: 401 }, (_, place) => place / 400);
  const band = bandwidth(network);
  return {
    ...solution,
    scene,
    history,
    waves,
    load: [scene.load.re, scene.load.im],
    size: solution.gamma.abs(),
    returned: 100 * solution.gamma.abs() ** 2,
    delivered: 100 * deliveredPower(solution),
    megahertz: band && (band.high - band.low) / 1e6,
    share: scattering(network),
    inWavelengths: (name) => scene[name] / wavelength,
    amplitude: (name, place) => voltageOf(waves(name, place)).abs(),
    turned: degrees(reflectionOf(scene.load, scene.z0).div(solution.gamma)),
    arrow: (name) => junctionPhasors(analysis, name, scene.time).backward,
    /** The tallest point of a pulse on a cable, with its sign. */
    peak: (name) =>
      along.map((place) => voltageOf(waves(name, place)).re).sort((a, b) => Math.abs(b) - Math.abs(a))[0],
  };
}

/** For each step, the values of its caption's figures in order. `is` checks what it says without a figure. */
const is = (value, wanted, places = 2) => (expect(value).toBeCloseTo(wanted, places), []);
const FIGURES = {
  reflections: [
    (s) => [s.amplitude('line', 0.3), s.scene.z0, s.load[0], ...is(s.size, 0)],
    (s) => is(s.amplitude('input', 0.2), s.amplitude('line', 0.7)),
    (s) => is(s.waves('line', 1).backward.div(s.waves('line', 1).forward).re, 1),
    (s) => [s.amplitude('line', 1), ...is(s.amplitude('line', 1 - 0.25 / s.inWavelengths('line')), 0)],
    (s) => is(s.size, 1),
    (s) => [s.amplitude('line', 1), ...is(s.amplitude('line', 1 - 0.25 / s.inWavelengths('line')), 2)],
    (s) => is(s.waves('line', 1).forward.sub(s.waves('line', 1).backward).abs(), 2),
    (s) => [s.load[0], ...is(s.size, 0.5)],
    (s) => [s.amplitude('line', s.scene['probe-at'])],
    (s) => [s.amplitude('line', s.scene['probe-at']), s.vswr],
    (s) => [s.returned, s.delivered],
  ],
  'smith-chart': [
    (s) => [s.load[0], s.scene.z0, ...is(s.size, 0)],
    (s) => [s.load[0], s.size],
    (s) => is(s.gamma.re, 1),
    (s) => [Math.abs(degrees(s.gamma))],
    (s) => [...s.load, s.size, degrees(s.gamma)],
    (s) => [s.inWavelengths('line'), s.turned],
    (s) => [s.inWavelengths('line'), ...Object.values(loadOf(s.gamma, 50))],
    (s) => [s.inWavelengths('line'), s.returned, ...is(s.turned, 0)],
    (s) => [s.yLine.re, s.yLine.im],
    (s) => [s.yLine.re, s.inWavelengths('line'), s.yLine.re, s.yLine.im],
  ],
  design: [
    (s) => [...s.load, s.returned],
    (s) => [s.scene.line, s.yLine.re, s.yLine.re, s.yLine.im],
    (s) => [s.scene.stub, ...is(Math.sign(s.returned - 35.2), 1)],
    (s) => [s.scene.stub, s.returned],
    (s) => [s.scene.stub, s.yStub.im, ...is(s.size, 0, 4)],
    (s) => [s.scene.stub, ...is(s.size, 0, 4)],
    (s) => [1e3 * s.scene.line, s.yLine.re, s.yLine.im],
    (s) => [s.yStub.im, s.scene.stub, ...is(s.size, 0, 4)],
    (s) => is(s.size, 0, 4),
  ],
  echoes: [
    (s) => is(s.size, 0, 4),
    (s) => is(s.size, 0, 4),
    (s) => [s.waves('line', 0).backward.re, s.waves('stub', 0).backward.re],
    (s) => [s.line.backward.add(s.stub.backward).re, s.line.forward.add(s.stub.forward).re],
    (s) => [s.scene.z0, loadOf(s.gamma, 50).re, s.gamma.re],
    (s) => [s.share.line, s.share.stub, s.line.backward.add(s.stub.backward).re, -s.share.input],
    (s) => [s.scene.stub, s.size],
    (s) => is(s.size, 0, 4),
  ],
  nanoseconds: [
    (s) => [s.scene.f / 1e6, 1e9 / s.scene.f, ...is(s.size, 0, 4), ...is(s.peak('input'), 1)],
    (s) => [s.peak('stub'), -s.peak('input'), ...is(s.peak('line'), 2 / 3)],
    (s) => [s.waves('stub', 1).forward.add(s.waves('stub', 1).backward).re],
    (s) => [s.peak('stub')],
    (s) => [s.peak('stub')],
    (s) => is(Math.sign(s.history.settledAt - 5), 1),
    (s) => [
      -s.arrow('input').div(s.waves('input', 1).forward.abs()).re,
      ...is(s.arrow('line').abs() + s.arrow('stub').abs(), 0),
    ],
    (s) => is(s.size, 0, 4),
    (s) => [(1e9 * s.scene.time) / s.scene.f, ...is(s.arrow('input').abs() ** 2, 0, 3)],
  ],
  cost: [
    (s) => [s.scene.f / 1e6, ...is(s.size, 0, 4)],
    (s) => [s.scene.f / 1e6, s.returned],
    (s) => [(1 + BAND_EDGE) / (1 - BAND_EDGE), 100 * BAND_EDGE ** 2, s.megahertz],
    (s) => [s.megahertz, ...is(s.size, 0, 4)],
    (s) => [s.inWavelengths('line') - 0.360423, s.scene.f / 1e6, s.megahertz, ...is(s.size, 0, 4)],
    (s) => [s.scene.loss, s.delivered, s.returned],
    (s) => [s.delivered],
  ],
};

/** Each figure, with half of its last place; a fraction is good to 0.005. */
function figuresIn(caption) {
  return [...caption.matchAll(/(− ?)?(\d+)(?:\.(\d+)|\/(\d+))?/g)].map(
    ([, minus, whole, places = '', over]) => ({
      value: ((minus ? -1 : 1) * Number(`${whole}.${places}`)) / Number(over ?? 1),
      slack: over ? 0.005 : 0.5 / 10 ** places.length,
    }),
  );
}

for (const name of LESSON_NAMES) {
  timeline(builtInLesson(name), 'dark').forEach((step, index) => {
    test(`step ${index + 1} of ${name} shows what its caption says`, () => {
      const facts = factsOf({ scene: { ...step.scene, time: step.cue ?? step.scene.time } });
      const [stated, found] = [figuresIn(step.caption), FIGURES[name][index](facts)];
      const agreed = found.map((value, at) =>
        Math.abs(value - stated[at]?.value) <= stated[at]?.slack ? stated[at].value : value,
      );
      expect(agreed).toEqual(stated.map(({ value }) => value));
    });
  });
}
