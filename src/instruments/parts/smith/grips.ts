import Complex from 'complex.js';
import { least } from 'd3-array';
import { clamp } from '../../../physics/arithmetic';
import type { Cable, Lumped } from '../../../physics/chain';
import { MAX_WAVELENGTHS } from '../../../physics/network';
import { loadOf, renormalise } from '../../../physics/reflection';
import { withLength, withPart } from '../../../scene/chainOf';
import { impedance } from '../../../scene/parameterKinds';
import { addedAs, gridValue, type Leg } from '../../../scene/working/legs';
import type { Grip } from '../../instrument';
import { moved, type Point } from '../../kit/geometry';
import type { Drawing } from './drawing';
import { reflectionOn } from './paths';
import { offChart, type Chart } from './plane';

/** On a chart larger than this, three figures would make a dragged value jump. */
const FINE_RADIUS = 60;
/** The normalised y or z that a dragged lumped part may have. */
const LUMPED_SIZES = [1e-3, 1e3] as const;
/** A search halves its step down to this share of the first, and takes at most so many steps. */
const SEARCH = { finest: 1 / 64, most: 60 };

function tidy({ radius }: Chart, value: number): number {
  return Number(value.toPrecision(radius > FINE_RADIUS ? 4 : 3));
}

/** Where the handle would be if it followed the pointer freely. */
function aimOf(chart: Chart, at: Point, from: Point): (to: Point) => Complex {
  return (to) => offChart(chart, moved(to, at[0] - from[0], at[1] - from[1]));
}

export function loadGrip({ upright, analysis }: Drawing, at: Point): Grip {
  return {
    name: 'load on the chart',
    at,
    grab: (from) => (to) => {
      const load = loadOf(aimOf(upright, at, from)(to), analysis.chain.z0);
      return {
        load: typeof load === 'string' ? load : { re: tidy(upright, load.re), im: tidy(upright, load.im) },
      };
    },
  };
}

/** Turning an arc's end clockwise lengthens its cable, by a half wave a turn. The arc is drawn on `drawnOn` ohms. */
export function windingGrip({ plane, analysis }: Drawing, at: Point, cable: Cable, drawnOn: number): Grip {
  const { wavelength } = analysis;
  const turnsAt = (point: Point): number =>
    renormalise(offChart(plane, point), drawnOn, cable.z0).arg() / (2 * Math.PI);
  return {
    name: `${cable.name} on the chart`,
    at,
    grab(from) {
      let turns = turnsAt(from);
      let length = cable.metres / wavelength;
      return (to, scene) => {
        const step = turns - turnsAt(to);
        turns -= step;
        length = clamp(length + (step - Math.round(step)) / 2, 0, MAX_WAVELENGTHS);
        return withLength(scene, cable.name, length * wavelength);
      };
    },
  };
}

/** Walks downhill from `start`, so that a handle follows its own path and never leaps to another stretch of it. */
function downhill(
  miss: (value: number) => number,
  start: number,
  step: number,
  range: readonly number[],
): number {
  let best = start;
  let size = step;
  for (let tries = 0; tries < SEARCH.most && size >= SEARCH.finest * step; tries++) {
    const next = least(
      [best, clamp(best - size, range[0], range[1]), clamp(best + size, range[0], range[1])],
      miss,
    );
    if (next === undefined || next === best) size /= 2;
    else best = next;
  }
  return best;
}

/** A taper's end curls towards its own Z0 as it lengthens. The handle follows the pointer along that curl. */
export function taperGrip({ plane, analysis }: Drawing, at: Point, leg: Leg, cable: Cable): Grip {
  const { wavelength } = analysis;
  const endOf = (metres: number): Complex => reflectionOn(analysis, leg, { ...cable, metres }, metres);
  return {
    name: `${cable.name} on the chart`,
    at,
    grab(from) {
      let { metres } = cable;
      return (to, scene) => {
        const aim = aimOf(plane, at, from)(to);
        const miss = (tried: number): number => endOf(tried).sub(aim).abs();
        metres = downhill(miss, metres, 0.02 * wavelength, [0, MAX_WAVELENGTHS * wavelength]);
        return withLength(scene, cable.name, metres);
      };
    },
  };
}

/** A transformer's section keeps its length, and takes the Z0 that brings its end nearest the pointer. */
export function sectionGrip({ plane, analysis }: Drawing, at: Point, leg: Leg, cable: Cable): Grip {
  const endOf = (z0: number): Complex => reflectionOn(analysis, leg, { ...cable, z0 }, cable.metres);
  const range = impedance.range?.map(Math.log) ?? [];
  return {
    name: `${cable.name} on the chart`,
    at,
    grab: (from) => (to, scene) => {
      const aim = aimOf(plane, at, from)(to);
      const miss = (logarithm: number): number => endOf(Math.exp(logarithm)).sub(aim).abs();
      const z0 = Math.exp(downhill(miss, Math.log(cable.z0), 0.08, range));
      return withPart(scene, leg.index, { z0: tidy(plane, z0) });
    },
  };
}

/** A coil or a capacitor slides the point round its circle of constant g, or r. Past no effect, it becomes the other. */
export function lumpedGrip(
  { plane, analysis }: Drawing,
  at: Point,
  leg: Leg,
  part: Lumped,
): Grip | undefined {
  const { f, z0 } = analysis.chain;
  const as = addedAs(part.way);
  const start = gridValue(leg.from, as);
  if (start.isInfinite()) return undefined;
  const centre = ((as === 'y' ? -1 : 1) * start.re) / (1 + start.re);
  const onCircle = (gamma: Complex): Complex =>
    new Complex({ abs: 1 / (1 + start.re), arg: gamma.sub(centre).arg() }).add(centre);
  const ohmsOf = (added: number): number => z0 * clamp(added, ...LUMPED_SIZES) ** (as === 'y' ? -1 : 1);
  const omega = 2 * Math.PI * f;
  return {
    name: `part ${leg.index + 1} on the chart`,
    at,
    grab: (from) => (to, scene) => {
      const aim = aimOf(plane, at, from)(to);
      if (part.element === 'resistor')
        return withPart(scene, leg.index, { value: tidy(plane, ohmsOf(gridValue(aim, as).re - start.re)) });
      const added = gridValue(onCircle(aim), as).im - start.im;
      const ohms = ohmsOf(Math.abs(added));
      const inductive = added > 0 === (as === 'z');
      return withPart(scene, leg.index, {
        element: inductive ? 'inductor' : 'capacitor',
        value: tidy(plane, inductive ? ohms / omega : 1 / (omega * ohms)),
      });
    },
  };
}
