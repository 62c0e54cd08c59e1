// A step's waves are seldom far below 0, and the room that they leave there is better spent above.
import { max } from 'd3-array';
import { BACKWARD, COLUMN_SIZE, type History } from '../physics/history';
import { analyse } from '../scene/analysis';
import { clamp } from '../scene/blend';
import { remember } from '../scene/remember';
import type { Scene } from '../scene/scene';
import { HEADROOM, heightsOf } from './heights';

/** The least share of a lane's room that stays beneath its cable. */
const LEAST_DEPTH = 0.3;
/** Samples between two looks at the waves. A step's edge is wider. */
const GLANCE = 4;

/** For each cable, a bound in volts on how far its forward wave, ± its backward wave or their sum falls below 0. */
const dipsOf = remember(
  (key: [History, 1 | -1]) => key,
  ([{ samples, columns, cables }, sign]): number[] =>
    cables.map(({ column, slices }) => {
      let forward = 0;
      let backward = 0;
      for (let sample = 0; sample < samples.length; sample += GLANCE * columns * COLUMN_SIZE) {
        for (let slice = 0; slice < slices; slice++) {
          const at = sample + (column + slice) * COLUMN_SIZE;
          forward = Math.min(forward, samples[at]);
          backward = Math.min(backward, sign * samples[at + BACKWARD]);
        }
      }
      return -(forward + backward);
    }),
);

/** The room that a lane needs beneath its cable, as a share of that above. */
export function depthOf(scene: Scene): number {
  const { drive, quantity } = scene;
  if (drive !== 'step' || (quantity !== 'voltage' && quantity !== 'current')) return 1;
  const analysis = analyse(scene);
  const { history, chain, cables, wavelength } = analysis;
  if (!history) return 1;
  const whole = cables.map((cable) => ({ cable, wavelengths: cable.metres / wavelength, drawnFrom: 0 }));
  const dips = dipsOf([history, quantity === 'current' ? -1 : 1]);
  const deepest = max(
    cables,
    ({ z0, farZ0 }, index) => dips[index] * (quantity === 'current' ? chain.z0 / Math.min(z0, farZ0) : 1),
  );
  return clamp((heightsOf(scene, analysis, whole).gain * (deepest ?? 0)) / HEADROOM, LEAST_DEPTH, 1);
}
