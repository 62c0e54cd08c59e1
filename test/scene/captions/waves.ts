import { max, mean, min } from 'd3-array';
import { ALONG, degrees, is, LIGHT, over, pair, tallest } from './facts';

/** So many wavelengths back from the load, on a cable that is all input. */
const back = (s, wavelengths) => 1 - wavelengths / s.inWavelengths('input');
const endEcho = (s) => s.waves('input', 1).backward.div(s.waves('input', 1).forward).re;
const amplitudes = (s) => ALONG.map((along) => s.amplitude('input', along));
const probed = (s) => s.amplitude(s.scene.probe, s.scene['probe-at']);
const turned = (s) => degrees(s.steady.reflections.at(-1).div(s.gamma));
const milliamps = (s, along, time?) => 1e3 * s.current('input', along, time).re;
const peakMilliamps = (s) => tallest(ALONG.map((along) => milliamps(s, along)));
const milliwatts = (s, along, time?) => s.voltage('input', along, time).re * milliamps(s, along, time);
const meanMilliwatts = (s) => mean(ALONG.slice(1), (time) => milliwatts(s, 0.4, time));

export const WAVE_FIGURES = {
  fields: [
    (s) => is(s.peak('input'), 0),
    (s) => over(s.peak('input'), 0.9),
    (s) => [s.peak('input'), ...is(s.voltage('input', 0).re, 0), ...is(s.voltage('input', 0.6).re, 0)],
    (s) => [peakMilliamps(s)],
    (s) => [
      1e-7 * LIGHT * s.scene.vf,
      s.peak('input'),
      peakMilliamps(s),
      (1e3 * s.peak('input')) / peakMilliamps(s),
    ],
    // A perfect conductor holds no field, so Poynting's vector is zero within the metal.
    (s) => [...is(s.scene.loss, 0), ...s.answer('In the gap between them')],
    (s) => is(s.delivered, 100),
    (s) => [
      s.scene.f / 1e6,
      s.wavelength,
      ...s.answer(ALONG.every((along) => milliwatts(s, along) > -1e-9) ? 'Still to the load' : null),
    ],
    (s) => [meanMilliwatts(s)],
    (s) => is(s.size, 1),
    (s) => [Math.abs(s.voltage('input', back(s, 0.25)).re), ...is(peakMilliamps(s), 0)],
    (s) => [
      Math.abs(milliamps(s, 1)),
      ...is(s.peak('input'), 0),
      ...is(s.scene.time - s.later(-1).scene.time, 0.25),
    ],
    (s) => is(meanMilliwatts(s), 0),
    (s) => is(s.size, 1),
  ],
  reflections: [
    (s) => [s.amplitude('input', 0.3), s.scene.z0, s.load[0], ...is(s.size, 0)],
    (s) => is(max(amplitudes(s)), min(amplitudes(s))),
    (s) => is(endEcho(s), 1),
    (s) => s.answer(min(amplitudes(s))! < 1e-6 && max(amplitudes(s))! > 1 ? 'It swings in place' : null),
    (s) => [s.amplitude('input', 1), ...is(s.amplitude('input', back(s, 0.25)), 0)],
    (s) => is(s.voltage('input', 0.3).div(s.voltage('input', 1)).im, 0),
    (s) => [s.amplitude('input', 1), ...is(endEcho(s), -1), ...is(s.amplitude('input', back(s, 0.25)), 2)],
    (s) =>
      is(
        s.current('input', 1).abs(),
        max(ALONG, (along) => s.current('input', along).abs()),
        5,
      ),
    (s) => [s.load[0], endEcho(s)],
    (s) => [probed(s), ...is(probed(s), max(amplitudes(s)))],
    (s) => [probed(s), s.vswr, ...is(s.scene['probe-at'], back(s, 0.75))],
    (s) => [...is(s.size, 0.5), ...s.answer(s.delivered)],
    (s) => [s.returned],
  ],
  'smith-chart': [
    (s) => [s.load[0], s.scene.z0, ...is(s.size, 0)],
    (s) => [s.load[0], s.size],
    (s) => is(s.gamma.re, 1),
    (s) => [Math.abs(degrees(s.gamma))],
    (s) => [...s.load, s.size, degrees(s.gamma)],
    (s) => [
      s.later(1).inWavelengths('line'),
      360 * s.later(1).inWavelengths('line'),
      ...s.answer(turned(s.later(1))),
    ],
    (s) => [turned(s), ...is(s.size, s.later(-1).size)],
    (s) => [s.inWavelengths('line'), ...pair(s.z(0).mul(s.scene.z0))],
    (s) => [s.inWavelengths('line'), s.returned, ...is(turned(s), 0)],
    (s) => pair(s.y(0)),
    (s) => [s.y(0).re, s.inWavelengths('line'), ...pair(s.y(0))],
  ],
};
