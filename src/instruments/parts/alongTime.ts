import { simulate, type History } from '../../physics/history';
import type { Analysis } from '../../scene/analysis';
import { remember } from '../../scene/remember';
import type { Painting } from '../instrument';
import { middle } from '../kit/geometry';
import type { Axis, Plot } from '../kit/Plot';

/** The history to plot. Under the steady drive it is the switch-on that would lead there. */
export const historyFor = remember(
  (analysis: Analysis) => [analysis],
  (analysis): History => analysis.history ?? simulate(analysis.chain, 'switch-on'),
  1,
);

export function timeAxis({ periods, settledAt }: History): Axis {
  return { from: 0, to: Math.min(periods, Math.max(4, settledAt ?? periods)), unit: 'periods' };
}

/** A cursor that follows the clock, and that a finger can scrub. There is none under the steady drive. */
export function timeCursor(plot: Plot, { history }: Analysis): Painting {
  if (!history) return {};
  return {
    move: (pen, time) => plot.upright(time, { stroke: pen.theme.target, width: 0.3 }, pen),
    grips: [
      {
        name: 'time',
        at: middle(plot.box),
        area: plot.box,
        grab: () => (to) => ({ time: plot.valueAt(to)[0], paused: true }),
      },
    ],
  };
}
