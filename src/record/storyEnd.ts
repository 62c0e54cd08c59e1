import type { Analysis } from '../scene/analysis';

/** A change of less than this share of the input's tallest wave is lost in a line's thickness. A step's is read off. */
const VISIBLE = { wave: 0.08, step: 0.01 };
/** In periods: between two looks at the waves, and the rest after the last change. */
const GLANCE = 1 / 8;
const CODA = 0.5;
const PLACES = [0, 0.5, 1];

/** The time, in periods, after which a timed drive has nothing more to show. */
export function storyEnd({ history, cables, wavesAt }: Analysis): number {
  if (!history) return 0;
  const { periods, settledAt, peaks } = history;
  if (settledAt === null) return periods;
  const least = peaks.input.travelling * (history.drive === 'step' ? VISIBLE.step : VISIBLE.wave);
  const isChanging = (time: number): boolean =>
    cables.some(({ name }) =>
      PLACES.some((along) => {
        const now = wavesAt(name, along, time);
        const final = wavesAt(name, along, periods + 1 + (time % 1));
        return Math.max(now.forward.sub(final.forward).abs(), now.backward.sub(final.backward).abs()) > least;
      }),
    );
  let time = periods;
  while (time > 0 && !isChanging(time)) time -= GLANCE;
  return time + CODA;
}
