import { max, min, range } from 'd3-array';
import { is, LIGHT, over } from './facts';

const US = 1e-6;
const NS = 1e-9;
const speed = (s) => LIGHT * s.scene.vf;
const delay = (s) => s.metres('input') / speed(s);
const echoOf = (ohms, s) => (ohms - s.scene.z0) / (ohms + s.scene.z0);
const sourceOhms = (s) => s.chain.source.re;
/** The load's volts once the step has reached it so many times. */
const level = (s, arrivals) => s.atLoad(2 * arrivals * delay(s));
const launched = (s) => s.atGenerator(delay(s));
const rays = (s) => {
  const middle = (crossing) => s.voltage('input', 0.5, crossing * delay(s) * s.scene.f).re;
  return range(4).map((ray) => middle(ray + 1) - middle(ray));
};

/** The reflectometer's trace, from so many metres away. */
const trace = (s, metres) => s.atGenerator((2 * metres) / speed(s));
const traceOver = (s, from, to) => range(from, to, (to - from) / 200).map((metres) => trace(s, metres));
/** Where the trace first leaves `volts`, looking on from so many metres. */
const firstChange = (s, volts, from, to) =>
  range(from, to, (to - from) / 2000).find((metres) => Math.abs(trace(s, metres) - volts) > 0.002)!;
const dipsAt = (s, metres) =>
  min(traceOver(s, metres, metres + 0.3))! < 0.85 && trace(s, metres + 0.6) > 0.99;

export const STEP_FIGURES = {
  battery: [
    (s) => [s.scene.emf, sourceOhms(s), s.scene.z0, s.load[0], level(s, 8)],
    (s) => [s.scene.z0, ...s.answer(launched(s))],
    (s) => [s.scene.z0, sourceOhms(s), s.voltage('input', 0.3).re, 1e3 * s.current('input', 0.3).re],
    (s) => [delay(s) / US, launched(s), rays(s)[1] / rays(s)[0], rays(s)[1], s.voltage('input', 1).re],
    (s) => [echoOf(sourceOhms(s), s), rays(s)[2], ...is(s.voltage('input', 0.1).re, 9.78)],
    rays,
    (s) => [1, 2, 3, 8].map((arrivals) => level(s, arrivals)),
    (s) => [
      s.scene.emf,
      sourceOhms(s),
      100 * s.metres('input'),
      s.scene.z0,
      ...s.answer(`${level(s, 1).toFixed(1)} V`),
    ],
    (s) => [launched(s), s.voltage('input', 1).re, s.scene.emf],
    (s) => [rays(s)[2] / rays(s)[1], level(s, 1), level(s, 2), level(s, 3)],
    (s) => [s.load[0], level(s, 1), 1e3 * s.current('input', 0).re, ...is(rays(s)[1], 0)],
    (s) => [
      sourceOhms(s),
      launched(s),
      ...is(s.voltage('input', 1).re, 0),
      ...s.answer([1, 2, 3].every((n) => Math.abs(level(s, n) - 3.3) < 0.01) ? 'All of it, cleanly' : null),
    ],
    (s) => [level(s, 1), sourceOhms(s), ...is(rays(s)[2], 0), ...is(1e3 * s.current('input', 0.5).re, 0)],
  ],
  fault: [
    (s) => [trace(s, 50), s.load[0], ...is(max(traceOver(s, 50, 400)), min(traceOver(s, 50, 400)))],
    (s) => [(2 * firstChange(s, 1, 50, 300)) / speed(s) / US, s.voltage('input', 0).re],
    (s) => [(2 * delay(s)) / US, speed(s) * US, ...s.answer(s.metres('input'))],
    (s) => [firstChange(s, 1, 50, 300), ...is(trace(s, 200), 2)],
    (s) => [trace(s, 200)],
    (s) => [s.metres('line'), s.cable('line').z0, trace(s, 130) - trace(s, 80), ...is(trace(s, 190), 1, 1)],
    (s) => [s.parts[0].value, trace(s, 130) - trace(s, 80), ...is(trace(s, 400), trace(s, 130))],
    (s) => [1e12 * s.parts[0].value, ...s.answer(dipsAt(s, s.metres('input')) ? 'Dip, and recover' : null)],
    (s) => is(trace(s, 2), 1),
    (s) => [s.parts[0].value / NS, ...over(max(traceOver(s, 1.2, 1.5)), 1.15), ...is(trace(s, 2), 1)],
    (s) => s.answer(dipsAt(s, 0.8) && Math.abs(trace(s, 4) - 1.2) < 0.01 ? 'Kink, then corrosion' : null),
    (s) => [firstChange(s, 1, 0.4, 3), firstChange(s, 1, 1.6, 3)],
  ],
};
