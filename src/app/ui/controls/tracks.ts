import { knownRange } from '../../../physics/load';
import { MAX_WAVELENGTHS, wavelength, type SegmentName } from '../../../physics/network';
import { clamp } from '../../../scene/blend';
import { parameter, type ParameterName } from '../../../scene/parameters';
import type { Scene } from '../../../scene/scene';
import { limited } from '../../player/actions';

/** How a slider's position stands for a part of the scene. */
export interface Track {
  /** The least and greatest position, and the step between positions. */
  span(scene: Scene): readonly [number, number, number];
  position(scene: Scene): number;
  changes(position: number, scene: Scene): Partial<Scene>;
}

const tidy = (value: number, digits = 4): number => Number(value.toPrecision(digits));
const rangeOf = (name: ParameterName): readonly [number, number] => parameter(name).range ?? [0, 1];

export function linear(name: ParameterName, step: number): Track {
  return {
    span: () => [...rangeOf(name), step],
    position: (scene) => scene[name] as number,
    changes: (value) => ({ [name]: value }),
  };
}

export function logarithmic(name: ParameterName): Track {
  return {
    span: () => [Math.log10(rangeOf(name)[0]), Math.log10(rangeOf(name)[1]), 0.01],
    position: (scene) => Math.log10((scene[name] as number | null) ?? scene.z0),
    changes: (position) => ({ [name]: limited(name, tidy(10 ** position, 3)) }),
  };
}

/** In wavelengths, up to the next whole one, so that a match can be found by hand. */
export function length(name: SegmentName): Track {
  const position = (scene: Scene): number => scene[name] / wavelength(scene);
  return {
    span: (scene) => [0, Math.min(MAX_WAVELENGTHS, Math.floor(position(scene) + 1e-9) + 1), 0.001],
    position,
    changes: (value, scene) => ({ [name]: value * wavelength(scene) }),
  };
}

/** Over a measurement's range, or else the decade that the frequency is in. */
export const frequency: Track = {
  span({ f, measured }) {
    const decade = clamp(Math.floor(Math.log10(f)), 3, 11);
    const [low, high] = measured
      ? knownRange(measured).map((end) => Math.log10(limited('f', end)))
      : [decade, decade + 1];
    return [low, high, (high - low) / 1000 || 1];
  },
  position: ({ f }) => Math.log10(f),
  changes: (position, { measured }) => ({
    f: clamp(limited('f', tidy(10 ** position, measured ? 7 : 4)), ...knownRange(measured)),
  }),
};

/** In dB a wavelength, which means the same at any frequency. */
export const loss: Track = {
  span: () => [0, 3, 0.01],
  position: (scene) => scene.loss * wavelength(scene),
  changes: (value, scene) => ({ loss: limited('loss', tidy(value / wavelength(scene), 3)) }),
};

/** As the tangent of an angle, which gives the middle of the slider to values near Z0. */
export function loadPart(part: 're' | 'im'): Track {
  const ohmsOf = ({ load, z0 }: Scene): { re: number; im: number } =>
    typeof load === 'string' ? { re: load === 'open' ? 100 * z0 : 0, im: 0 } : load;
  return {
    span: () => [part === 're' ? 0 : -1.53, 1.53, 0.01],
    position: (scene) => Math.atan(ohmsOf(scene)[part] / scene.z0),
    changes: (angle, scene) => ({ load: { ...ohmsOf(scene), [part]: tidy(scene.z0 * Math.tan(angle), 3) } }),
  };
}
