import { clamp } from '../../../physics/arithmetic';
import { pathLength, type Element } from '../../../physics/chain';
import { knownRange } from '../../../physics/load';
import { MAX_WAVELENGTHS, wavelength } from '../../../physics/network';
import { chainOf, hasWavelengths } from '../../../scene/chainOf';
import { hertz, metres, rounded, withUnit } from '../../../scene/format';
import { readComponent } from '../../../scene/notation/components';
import * as kind from '../../../scene/parameterKinds';
import { ELEMENT_UNITS, partOhms } from '../../../scene/notation/parts';
import type { ParameterName } from '../../../scene/parameters';
import type { Scene } from '../../../scene/scene';
import { limited } from '../../player/actions';
import { electricalLength } from '../../player/wording';
import { always, linear, logarithmic, measureOf, rangeOf, readerOf, toFigures } from './measure';
import type { Measure, Track } from './measure';

/** In wavelengths, up to the next whole one, so that a match can be found by hand. */
const IN_WAVELENGTHS: Track<number> = {
  span: (length, scene) => ({
    min: 0,
    max: Math.min(MAX_WAVELENGTHS, Math.floor(length / wavelength(scene) + 1e-9) + 1),
    step: 0.001,
  }),
  position: (length, scene) => length / wavelength(scene),
  valueAt: (position, _, scene) => position * wavelength(scene),
};

/** In metres, up to a round length that is about twice the whole path. */
const IN_METRES: Track<number> = {
  span(length, scene) {
    const extent = Math.max(length, pathLength(chainOf(scene))) || 1;
    const max = Math.min(kind.LONGEST_UNDER_STEP, toFigures(2 * extent, 1));
    return { min: 0, max, step: 10 ** Math.floor(Math.log10(max / 200)) };
  },
  position: (length) => length,
  valueAt: (position) => position,
};

/** Here and below, `name` is what a refusal calls the value. */
export const length = (name: string): Measure<number> => ({
  read: readerOf(name, kind.length),
  hint: 'in m, cm, mm, in or ft, in the unit shown beside it, or as a delay such as 2 ns',
  prefixed: true,
  show: (value, scene) => metres(value, 3, wavelength(scene)),
  also: electricalLength,
  tracks: (_, scene) => [hasWavelengths(scene) ? IN_WAVELENGTHS : IN_METRES],
});

const IMPEDANCE_TRACK = logarithmic(rangeOf('z0'));

/** A Z0 of null follows the input's. */
function following(read: Measure<number | null>['read']): Measure<number | null> {
  return {
    read,
    show: (value, { z0 }) => `${rounded(value ?? z0, 4)} Ω`,
    also: (value) => (value === null ? 'as Z0' : ''),
    tracks: always<number | null>({
      ...IMPEDANCE_TRACK,
      position: (value, scene) => IMPEDANCE_TRACK.position(value ?? scene.z0, scene),
    }),
  };
}

export const impedance = (name: 'z0' | 'line-z0' | 'stub-z0'): Measure<number | null> => ({
  ...measureOf(name),
  ...following(measureOf(name).read),
});

/** `follows` says whether the part's Z0 may be left to follow the input's. */
export function partImpedance(name: string, follows: boolean): Measure<number | null> {
  return following(readerOf(name, follows ? kind.orElse('z0', partOhms) : partOhms));
}

const EXAMPLES: Record<Element, string> = { resistor: '100 Ω', inductor: '38.8 nH', capacitor: '0.92 pF' };
/** A lumped part's slider reaches this many powers of ten to each side of its natural value. */
const DECADES = 2;

/** The value whose impedance is as large as Z0, which makes a part plain to see. */
export function naturalValue(element: Element, { f, z0 }: Pick<Scene, 'f' | 'z0'>): number {
  const omega = 2 * Math.PI * f;
  return { resistor: z0, inductor: z0 / omega, capacitor: 1 / (omega * z0) }[element];
}

export function lumpedValue(name: string, element: Element): Measure<number> {
  const readValue = (text: string): number => {
    const component = readComponent(text);
    return component?.element === element ? component.value : NaN;
  };
  return {
    read: readerOf(name, kind.number([0, 1e12], `a value such as ${EXAMPLES[element]}`, readValue)),
    prefixed: true,
    show: (value) => withUnit(value, ELEMENT_UNITS[element], 4),
    tracks: always<number>({
      span: () => ({ min: -DECADES, max: DECADES, step: 0.005 }),
      position: (value, scene) => clamp(Math.log10(value / naturalValue(element, scene)), -DECADES, DECADES),
      valueAt: (position, _, scene) => toFigures(10 ** position * naturalValue(element, scene), 4),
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
      clamp(limited('f', toFigures(10 ** position, measured ? 7 : 4)), ...knownRange(measured)),
  }),
};

export const LOSS: Measure<number> = {
  ...measureOf('loss'),
  show: (loss) => `${rounded(loss)} dB/m`,
  // In dB a wavelength, which means the same at any frequency.
  tracks: always({
    span: () => ({ min: 0, max: 3, step: 0.01 }),
    position: (loss, scene) => loss * wavelength(scene),
    valueAt: (position, _, scene) => limited('loss', toFigures(position / wavelength(scene))),
  }),
};

export const EMF: Measure<number> = {
  ...measureOf('emf'),
  prefixed: true,
  show: (emf) => withUnit(emf, 'V'),
};

/** A plain number with a slider over its whole range: in equal steps, or in equal ratios. */
export function sliding(name: ParameterName, step: number | 'ratio', unit = ''): Measure<number> {
  return {
    ...(measureOf(name) as Measure<number>),
    also: () => unit,
    tracks: always(step === 'ratio' ? logarithmic(rangeOf(name)) : linear(rangeOf(name), step)),
  };
}
