import { knownRange } from '../../../physics/load';
import { MAX_WAVELENGTHS, wavelength, type Load } from '../../../physics/network';
import { clamp } from '../../../scene/blend';
import { hertz, loadAsGiven, metres, rounded, wavelengths } from '../../../scene/format';
import type { ParameterName } from '../../../scene/parameters';
import { limited, ohmsOf } from '../../player/actions';
import { always, linear, logarithmic, measureOf, rangeOf, tidy, type Measure, type Track } from './measure';

/** In wavelengths, up to the next whole one, so that a match can be found by hand. */
const LENGTH_TRACK: Track<number> = {
  span: (length, scene) => ({
    min: 0,
    max: Math.min(MAX_WAVELENGTHS, Math.floor(length / wavelength(scene) + 1e-9) + 1),
    step: 0.001,
  }),
  position: (length, scene) => length / wavelength(scene),
  valueAt: (position, _, scene) => position * wavelength(scene),
};

export const length = (name: 'input' | 'line' | 'stub'): Measure<number> => ({
  ...measureOf(name),
  prefixed: true,
  show: (value, scene) => metres(value, 3, wavelength(scene)),
  also: (value, scene) => wavelengths(value / wavelength(scene)),
  tracks: always(LENGTH_TRACK),
});

/** A Z0 of null follows the input's. */
export function impedance(name: 'z0' | 'line-z0' | 'stub-z0'): Measure<number | null> {
  const track = logarithmic(rangeOf('z0'));
  return {
    ...measureOf(name),
    show: (value, { z0 }) => `${rounded(value ?? z0, 4)} Ω`,
    also: (value) => (value === null ? 'as Z0' : ''),
    tracks: always<number | null>({
      ...track,
      position: (value, scene) => track.position(value ?? scene.z0, scene),
    }),
  };
}

export const FREQUENCY: Measure<number> = {
  ...measureOf('f'),
  prefixed: true,
  show: (f) => hertz(f, 7),
  tracks: always({
    /** Over a measurement's range, or else the decade that the frequency is in. */
    span(f, { measured }) {
      const decade = clamp(Math.floor(Math.log10(f)), 3, 11);
      const [min, max] = measured
        ? knownRange(measured).map((end) => Math.log10(limited('f', end)))
        : [decade, decade + 1];
      return { min, max, step: (max - min) / 1000 || 1 };
    },
    position: (f) => Math.log10(f),
    valueAt: (position, _, { measured }) =>
      clamp(limited('f', tidy(10 ** position, measured ? 7 : 4)), ...knownRange(measured)),
  }),
};

export const LOSS: Measure<number> = {
  ...measureOf('loss'),
  show: (loss) => `${rounded(loss)} dB/m`,
  // In dB a wavelength, which means the same at any frequency.
  tracks: always({
    span: () => ({ min: 0, max: 3, step: 0.01 }),
    position: (loss, scene) => loss * wavelength(scene),
    valueAt: (position, _, scene) => limited('loss', tidy(position / wavelength(scene))),
  }),
};

/** In radians. Its tangent is about 25. */
const STEEPEST = 1.53;

/** As the tangent of an angle, which gives the middle of the slider to values near Z0. */
function loadTrack(part: 're' | 'im'): Track<Load> {
  return {
    name: part === 're' ? { short: 'R', long: 'resistance' } : { short: 'X', long: 'reactance' },
    span: () => ({ min: part === 're' ? 0 : -STEEPEST, max: STEEPEST, step: 0.01 }),
    position: (load, { z0 }) => Math.atan(ohmsOf(load, z0)[part] / z0),
    valueAt: (angle, load, { z0 }) => ({ ...ohmsOf(load, z0), [part]: tidy(z0 * Math.tan(angle)) }),
  };
}

export const LOAD: Measure<Load> = {
  ...measureOf('load'),
  show: (load) => loadAsGiven(load),
  tracks: always(loadTrack('re'), loadTrack('im')),
};

/** A plain number with a slider over its whole range: in equal steps, or in equal ratios. */
export function sliding(name: ParameterName, step: number | 'ratio', unit = ''): Measure<number> {
  return {
    ...(measureOf(name) as Measure<number>),
    also: () => unit,
    tracks: always(step === 'ratio' ? logarithmic(rangeOf(name)) : linear(rangeOf(name), step)),
  };
}
