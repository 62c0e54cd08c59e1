import { impedanceOf, MAX_WAVELENGTHS } from '../../physics/network';
import { loadOf, renormalise } from '../../physics/reflection';
import type { Branch } from '../../physics/steady';
import type { Analysis } from '../../scene/analysis';
import { clamp } from '../../scene/blend';
import type { Grip } from '../instrument';
import { moved, type Point } from '../kit/geometry';
import { offChart, type Chart } from './smithGrid';

export function loadGrip(chart: Chart, at: Point, { network }: Analysis): Grip {
  const tidy = (ohms: number): number => Number(ohms.toPrecision(3));
  return {
    name: 'load on the chart',
    at,
    grab: (from) => (to) => {
      const load = loadOf(offChart(chart, moved(to, at[0] - from[0], at[1] - from[1])), network.z0);
      return { load: typeof load === 'string' ? load : { re: tidy(load.re), im: tidy(load.im) } };
    },
  };
}

/** Turning an arc's end clockwise lengthens its cable, by a half wave a turn. */
export function arcGrip(chart: Chart, at: Point, { network, wavelength }: Analysis, branch: Branch): Grip {
  const turnsAt = (point: Point): number =>
    renormalise(offChart(chart, point), network.z0, impedanceOf(network, branch)).arg() / (2 * Math.PI);
  return {
    name: `${branch} on the chart`,
    at,
    grab(from) {
      let [turns, length] = [turnsAt(from), network[branch] / wavelength];
      return (to) => {
        const step = turns - turnsAt(to);
        turns -= step;
        length = clamp(length + (step - Math.round(step)) / 2, 0, MAX_WAVELENGTHS);
        return { [branch]: length * wavelength };
      };
    },
  };
}
