import Complex from 'complex.js';
import { max, min, range } from 'd3-array';
import { reflectionOfChain } from '../../../src/physics/steadyState';
import { ALONG, degrees, is, over, pair, tallest } from './facts';

const matched = (s) => is(s.size, 0, 3);
const nanohenries = (part) => 1e9 * part.value;
const picofarads = (part) => 1e12 * part.value;
const returnedAt = (s, megahertz) => 100 * s.sizeAt(megahertz * 1e6) ** 2;

/** What comes back to the end of the input, `periods` after a pulse's peak has reached it. */
const echoAfter = (s, periods) => s.waves('input', 1, s.inWavelengths('input') + 0.25 + periods).backward.re;
const tallestEcho = (s) => tallest(ALONG.map((share) => echoAfter(s, 6 * share - 0.3)));

/** The least power that any two lengths of a double stub return, in per cent. */
function leastReturned({ chain, parts, wavelength }) {
  const lengths = range(0, 0.5, 1 / 80).map((length) => length * wavelength);
  const cut = (far, near) =>
    parts.with(0, { ...parts[0], metres: far }).with(2, { ...parts[2], metres: near });
  const returned = (far, near) => 100 * reflectionOfChain({ ...chain, parts: cut(far, near) }).abs() ** 2;
  return min(lengths.flatMap((far) => lengths.map((near) => returned(far, near))));
}

/** Pozar's limit on the conductance at the nearer stub. */
const mostConductance = (s) => 1 / Math.sin(2 * Math.PI * s.inWavelengths('line')) ** 2;

export const NETWORK_FIGURES = {
  'quarter-wave': [
    (s) => [s.load[0], s.scene.z0, s.returned],
    (s) => [s.load[0], s.scene.z0, ...matched(s.later(1)), ...s.answer(`${s.later(1).cable('line').z0} Ω`)],
    (s) => [s.cable('line').z0, s.z(0).re * s.scene.z0, ...is(s.inWavelengths('line'), 0.25)],
    (s) => [s.amplitude('line', 0), s.amplitude('line', 1)],
    (s) => [0, 1].map((along) => 1e3 * s.current('line', along).abs()),
    (s) => [
      ...matched(s),
      ...s.answer(echoAfter(s, 0) > 0.1 && echoAfter(s, 0.5) > 0.1 ? 'Two echoes, the same way up' : null),
    ],
    (s) => [echoAfter(s, 0), echoAfter(s, 0.5), ...is(s.peak('input'), 1 / 3)],
    (s) => [-s.echoes()[1].re, ...is(s.echoes()[0].re, 1 / 3), ...matched(s)],
    (s) => [s.scene.f / 1e6, s.inWavelengths('line'), s.returned],
    (s) => [1.2 / 0.8, s.band(0.2).megahertz, s.band(0.2).percent],
    (s) => [s.load[0], s.cable('line').z0, s.band(0.2).percent, ...matched(s)],
    (s) => [
      ...s.load,
      s.inWavelengths('line2'),
      s.z(1).re * s.scene.z0,
      s.cable('line').z0,
      ...is(s.z(1).im, 0),
      ...matched(s),
    ],
  ],
  'double-stub': [
    (s) => [s.inWavelengths('line'), ...s.load],
    (s) => s.answer(leastReturned(s.later(7))! > 1 ? 'No, some are out of reach' : null),
    (s) => [s.later(1).y(1).re, degrees(s.steady.reflections[2].div(s.steady.reflections[1]))],
    (s) => [s.inWavelengths('stub2'), ...pair(s.y(2))],
    (s) => pair(s.y(1)),
    (s) => is(s.y(0).re, 1),
    (s) => [
      s.inWavelengths('stub'),
      s.y(0).sub(s.y(1)).im,
      ...matched(s),
      ...over(s.amplitude('stub', 1), 2),
    ],
    (s) => [s.inWavelengths('stub2'), s.inWavelengths('stub'), ...matched(s)],
    (s) => [s.load[0], s.y(2).re, mostConductance(s)],
    (s) => [s.returned, ...is(s.returned, leastReturned(s))],
    (s) => [s.inWavelengths('line2'), s.y(3).re, ...matched(s)],
  ],
  sections: [
    (s) => [s.cable('line').z0, s.load[0], s.scene.z0, s.scene.ripple, s.band(0.05).percent],
    (s) => s.answer(s.later(1).band(0.05).percent > 2 * s.band(0.05).percent ? 'It more than doubles' : null),
    (s) => [s.cable('line').z0, s.cable('line2').z0, s.band(0.05).percent],
    (s) => {
      const [first, middle, last] = s.echoes();
      const swings = [first, last].map((echo) => degrees(echo.div(middle.neg())));
      return [
        s.scene.f / 1e9,
        ...is(middle.abs() / first.abs() / 2, 1, 1),
        ...over(0, swings[0] * swings[1]),
        ...over(0.05, s.size),
      ];
    },
    (s) => [s.band(0.05).percent, ...is(s.echoes()[1].abs() / s.echoes()[0].abs() / 3, 1, 1)],
    (s) => [max(range(0.6e9, 1.4e9, 1e7), s.sizeAt), s.band(0.05 + 1e-6).percent],
    (s) => [...matched(s), ...over(s.echoes().length, 40)],
    (s) => over(0.03, max(range(1e9, 1e10, 1e7), s.sizeAt)),
    (s) => [s.scene.z0, s.cable('line').z0, tallestEcho(s)],
    (s) => [tallestEcho(s), tallest(ALONG.map((share) => s.atLoad((5 * share) / s.scene.f)))],
    (s) => is(s.load[0], s.later(-10).load[0]),
  ],
  'l-section': [
    (s) => [...s.load, s.scene.z0, s.returned],
    (s) => [s.load[1], ...is(s.later(1).z(0).im, 0), ...s.answer(s.later(1).size > 0.1 ? 'No' : 'Yes')],
    (s) => [s.z(0).re * s.scene.z0, s.returned],
    (s) => [picofarads(s.parts[1]), ...pair(s.z(1))],
    (s) => [nanohenries(s.parts[0]), ...matched(s)],
    (s) => [s.amplitude('input', 0), ...s.answer(s.steady.loadVolts.abs() > 1.01 ? 'Over 1 V' : null)],
    (s) => [s.steady.loadVolts.abs(), ...is(s.delivered, 100)],
    (s) => [900, returnedAt(s, 900), ...over(returnedAt(s, 5000), 95)],
    (s) => [picofarads(s.parts[0]), nanohenries(s.parts[1]), 900, returnedAt(s, 900), ...matched(s)],
    (s) => [
      s.load[0],
      ...matched(s),
      ...is(
        s.parts.findIndex(({ way }) => way === 'shunt'),
        0,
      ),
    ],
    (s) => [...pair(new Complex(s.chain.source)), ...pair(s.z(0).mul(s.scene.z0)), ...is(s.delivered, 100)],
  ],
};
