import Complex from 'complex.js';
import { max } from 'd3-array';
import { clamp, evenly } from '../../physics/arithmetic';
import { COLUMN_SIZE, simulate, storedAt, type History } from '../../physics/history';
import { propagation, wavelength } from '../../physics/network';
import { reflectionOf, travel, turn } from '../../physics/reflection';
import type { Analysis } from '../../scene/analysis';
import { remember } from '../../scene/remember';
import type { Painting } from '../instrument';
import { bottom, middle, right, type Box, type Point } from '../kit/geometry';
import type { Plot } from '../kit/Plot';
import { reachOf } from './alongNetwork';

const CURSOR_WIDTH = 0.22;
/** Samples a period that resolve each drive's fastest change. */
const SAMPLES = { step: 64, pulse: 24, 'switch-on': 24 };
const MOST_SAMPLES = 1536;
const GLANCES = 400;

/** The history to plot. Under the steady drive it is the switch-on that would lead there. */
export const historyFor = remember(
  (analysis: Analysis) => [analysis],
  (analysis): History => analysis.history ?? simulate(analysis.chain, 'switch-on'),
  1,
);

/** Periods that a wave takes from the generator to the furthest end. */
export function crossingOf(history: History): number {
  return reachOf(history) / wavelength(history.chain);
}

/** The largest voltage anywhere, or a little over. */
export function peakOf({ peaks }: History): number {
  return max(Object.values(peaks), ({ total }) => total) ?? 0;
}

/** When the last wave to set out comes within `share` of the peak of where it ends up. Not for a carrier. */
function livelyUntil(history: History, share: number): number {
  const { periods, columns, settledAt } = history;
  if (settledAt === null) return periods;
  const allowed = share * peakOf(history);
  const isLively = (time: number): boolean => {
    for (let offset = 0; offset < columns * COLUMN_SIZE; offset += 2)
      if (Math.abs(storedAt(history, offset, time) - storedAt(history, offset, periods)) > allowed)
        return true;
    return false;
  };
  return evenly(0, settledAt, GLANCES).findLast(isLively) ?? 0;
}

/** The periods worth plotting: at least so many `crossings`, and on until no wave moves by `share` of the peak. */
export function spanOf(history: History, share = 0.005, crossings = 2.5): number {
  const { periods, settledAt, drive } = history;
  if (drive === 'switch-on') return Math.min(periods, Math.max(4, settledAt ?? periods));
  const crossing = crossingOf(history);
  const wanted = Math.max(livelyUntil(history, share) + 0.5 * crossings * crossing, crossings * crossing);
  return Math.max(wanted, drive === 'step' ? 0.5 : 2);
}

export function timesWithin({ drive }: History, span: number): number[] {
  return evenly(0, span, Math.round(clamp(SAMPLES[drive] * span, 120, MOST_SAMPLES)));
}

/**
 * Turns a wave of the moment into its share of the incident wave at the junction, so that it stands still once it
 * is steady. A pulse has no carrier to measure against, and is a share of its own height on first arriving.
 */
export function againstIncident(analysis: Analysis): (wave: Complex, time: number) => Complex {
  const { chain, history, steady } = analysis;
  const arriving = travel(propagation(chain), chain.input);
  if (history?.drive === 'pulse') {
    const height = (reflectionOf(chain.source, chain.z0).sub(1).abs() * chain.emf * arriving.abs()) / 2;
    return (wave) => new Complex(height > 0 ? wave.re / height : 0, 0);
  }
  const incident = history ? steady.launched.mul(arriving) : analysis.incident;
  return (wave, time) => (incident.isZero() ? Complex.ZERO : wave.div(incident).mul(turn(-time)));
}

/**
 * A cursor that follows the clock, and that a finger can scrub. There is none under the steady drive, or
 * once the clock has passed the plot's end.
 * `perPeriod` is how far it moves along its axis in a period.
 */
export function timeCursor(
  plot: Plot,
  { history }: Analysis,
  axis: 'x' | 'y' = 'x',
  perPeriod = 1,
): Painting {
  if (!history) return {};
  const { box } = plot;
  const along = axis === 'x' ? 0 : 1;
  const end = plot.valueAt([right(box), bottom(box)])[along];
  const cursor = (time: number): Box | null => {
    if (time * perPeriod > end * (1 + 1e-6)) return null;
    const [x, y] = plot.pinned(time * perPeriod, time * perPeriod);
    return axis === 'x'
      ? { ...box, x: x - CURSOR_WIDTH / 2, width: CURSOR_WIDTH }
      : { ...box, y: y - CURSOR_WIDTH / 2, height: CURSOR_WIDTH };
  };
  const grab = () => (to: Point) => ({
    time: plot.valueAt(to)[along] / perPeriod,
    paused: true,
  });
  return { cursor, grips: [{ name: 'time', at: middle(box), area: box, grab }] };
}
