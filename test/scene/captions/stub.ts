import { max } from 'd3-array';
import { ALONG, is, over, pair } from './facts';

const matched = (s) => is(s.size, 0, 4);
const yLine = (s) => s.y(s.parts.length - 1);
const yStub = (s) => s.y(0).sub(s.y(1));
const linePeak = (s) => max(ALONG, (along) => s.amplitude('line', along))!;
const loadEcho = (s) => s.steady.reflections.at(-1).abs();
/** BL + BS, in incident waves. */
const echoSum = (s) =>
  s.waves('line', 0).backward.add(s.waves('stub', 0).backward).div(s.waves('input', 1).forward);
const reflectedNow = (s, time?) => s.waves('input', 1, time).backward.div(s.waves('input', 1, time).forward);
const pathMetres = (s) => s.metres('input') + s.metres('line');

export const STUB_FIGURES = {
  design: [
    (s) => [...s.load, s.returned],
    (s) => [yLine(s).re, s.metres('line'), ...pair(yLine(s))],
    (s) => [s.metres('stub'), ...over(s.returned, s.later(-1).returned), ...is(s.y(0).re, 1)],
    (s) => [s.metres('stub'), s.returned],
    (s) => over(s.metres('stub'), s.later(1).metres('stub')),
    (s) => [s.metres('stub'), yStub(s).im, ...matched(s)],
    (s) => [linePeak(s.later(-5)), ...s.answer(linePeak(s) > linePeak(s.later(-5)) ? 'It is bigger' : null)],
    (s) => [100 * loadEcho(s) ** 2, s.amplitude('line', s.scene['probe-at']), ...is(linePeak(s), 1.98)],
    (s) => [
      1e3 * s.metres('stub'),
      ...matched(s),
      ...is(s.later(-1).inWavelengths('stub') - s.inWavelengths('stub'), 0.25),
    ],
    (s) => [1e3 * s.metres('line'), ...pair(yLine(s))],
    (s) => [yStub(s).im, 1e3 * s.metres('stub'), ...matched(s)],
    matched,
  ],
  echoes: [
    matched,
    (s) => s.answer(echoSum(s).sub(0.5).abs() < 1e-4 ? 'Half the incident wave' : null),
    (s) => [s.waves('line', 0).backward.re, s.waves('stub', 0).backward.re],
    (s) => [echoSum(s).re],
    (s) => [
      s.scene.z0,
      s.voltage('input', 1).div(s.current('input', 1)).re,
      reflectedNow(s).re,
      ...is(echoSum(s).abs(), 0),
    ],
    (s) => {
      const [own, ...passed] = s.echoes();
      const both = passed[0].add(passed[1]);
      return [both.div(echoSum(s)).re, both.div(echoSum(s)).re, echoSum(s).re, -own.re, ...matched(s)];
    },
    (s) => [s.metres('stub'), s.size],
    matched,
  ],
  nanoseconds: [
    (s) => [s.scene.f / 1e6, 1e9 / s.scene.f, ...matched(s), ...is(s.peak('input'), 1)],
    (s) => [...is(s.peak('stub'), 0), ...is(s.later(1).peak('input'), -1 / 3), ...s.answer('A third')],
    (s) => [-s.peak('input'), s.peak('stub'), ...is(s.peak('line'), 2 / 3)],
    (s) => [s.voltage('stub', 1).re],
    (s) => [s.peak('stub')],
    (s) => [s.peak('stub')],
    (s) => over(s.history.settledAt, 5),
    (s) => [-reflectedNow(s).re, ...is(s.waves('input', 1).forward.abs(), 1), ...is(echoSum(s).abs(), 0)],
    (s) => [...over(reflectedNow(s, 3.65).abs(), 0.4), ...over(0.1, reflectedNow(s, 16).abs())],
    (s) => [(1e9 * s.scene.time) / s.scene.f, ...is(reflectedNow(s).abs(), 0)],
  ],
  cost: [
    (s) => [s.scene.f / 1e6, ...matched(s)],
    (s) => [s.scene.f / 1e6, s.returned],
    (s) => [(1 + 1 / 3) / (1 - 1 / 3), 100 / 9, s.band(1 / 3).megahertz],
    (s) => [s.band(1 / 3).megahertz, ...matched(s)],
    (s) => [
      s.later(1).inWavelengths('line') - s.inWavelengths('line'),
      ...s.answer(s.later(1).band().megahertz < s.band().megahertz ? 'It narrows' : null),
    ],
    (s) => [s.scene.f / 1e6, s.later(-1).band().megahertz, s.band().megahertz, ...matched(s)],
    (s) => [pathMetres(s), s.scene.loss, s.delivered],
    (s) => [pathMetres(s), s.delivered, ...is(pathMetres(s), pathMetres(s.later(-1)), 5)],
  ],
};
