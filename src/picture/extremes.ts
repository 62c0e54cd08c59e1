import { range } from 'd3-array';
import { BACKWARD, COLUMN_SIZE, type History } from '../physics/history';
import { remember } from '../scene/remember';

/** In volts: the lowest and the highest that a wave ever is. It starts from 0, so that lies between them. */
type Span = [number, number];

/** Samples between two looks at the waves. A step's edge is wider. */
const GLANCE = 2;

function spanOf({ samples, columns }: History, offsets: readonly number[]): Span {
  const span: Span = [0, 0];
  for (const offset of offsets) {
    for (let at = offset; at < samples.length; at += GLANCE * columns * COLUMN_SIZE) {
      if (samples[at] < span[0]) span[0] = samples[at];
      if (samples[at] > span[1]) span[1] = samples[at];
    }
  }
  return span;
}

const spansOf = remember(
  (history: History) => [history],
  (history) =>
    history.cables.map(({ column, slices }) => {
      const offsets = range(column, column + slices).map((each) => each * COLUMN_SIZE);
      return {
        forward: spanOf(history, offsets),
        backward: spanOf(
          history,
          offsets.map((at) => at + BACKWARD),
        ),
      };
    }),
);

/** Bounds on how far a step's curves go above and below one of its cables. In a current, the backward wave subtracts. */
export function extremesOf(
  history: History,
  cable: number,
  subtracts: boolean,
): { above: number; below: number } {
  const { forward, backward } = spansOf(history)[cable];
  const [lowest, highest] = subtracts ? [-backward[1], -backward[0]] : backward;
  return { above: forward[1] + highest, below: -(forward[0] + lowest) };
}
