import { STEP_RISE, type TimedDrive } from '../physics/drive';
import { traceRays, type Ray } from '../physics/rays';
import { runsOf, type Runs } from '../physics/runs';
import type { Analysis } from './analysis';
import { remember } from './remember';

/** Periods from a wave's first stirring to its full height. */
const RISE: Record<TimedDrive, number> = { step: 1.1 * STEP_RISE, pulse: 0.25, 'switch-on': 1 };
/** A ray under this share of the first is not worth stopping for. */
const FAINT = 0.005;
/** Periods: times this close are the same moment. */
const SAME = 1e-3;

export const raysOf = remember(
  (analysis: Analysis) => [analysis],
  ({ chain }): { runs: Runs; rays: Ray[] } => {
    const runs = runsOf(chain);
    return { runs, rays: traceRays(chain, runs) };
  },
);

/** The moments at which a wave has just arrived in full at an end or a joint, in periods. A steady drive has none. */
export function arrivalTimes(analysis: Analysis): number[] {
  const { history } = analysis;
  if (!history) return [];
  const { rays } = raysOf(analysis);
  return rays
    .filter(({ volts }) => Math.abs(volts) >= FAINT * Math.abs(rays[0].volts))
    .map(({ arrives }) => arrives + RISE[history.drive])
    .filter((time, index, times) => time <= history.periods && !(times[index + 1] - time < SAME));
}

/** The arrival after `time`, or with a `direction` of −1 the one before it; null if there is none. */
export function nextArrival(analysis: Analysis, time: number, direction: 1 | -1 = 1): number | null {
  const beyond = arrivalTimes(analysis).filter((arrival) => direction * (arrival - time) > SAME);
  return beyond.at(direction > 0 ? 0 : -1) ?? null;
}
