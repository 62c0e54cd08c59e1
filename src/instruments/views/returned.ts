import { max } from 'd3-array';
import { BACKWARD, storedAt, timeWithin, type History } from '../../physics/history';
import type { Instrument } from '../instrument';
import { Plot } from '../kit/Plot';
import { historyFor, spanOf, timeCursor, timesWithin } from '../parts/alongTime';
import { timeAxis, timeColumn, voltsAxis } from '../parts/units';

/** Beyond this many periods, a carrier's cycles run together. */
const CROWDED = 32;

/** Rows of time, and the volts and envelope of the wave that leaves the junction for the generator. */
function returnedWave(history: History): number[][] {
  return timesWithin(history, spanOf(history)).map((time) => {
    const [re, im] = [0, 1].map((part) => storedAt(history, BACKWARD + part, timeWithin(history, time)));
    return [time, re, Math.hypot(re, im)];
  });
}

export default {
  title: ({ analysis }) =>
    analysis.history
      ? ['The returned wave against time', 'The returned wave']
      : ['The returned wave after a switch-on', 'Return at switch-on'],
  paint(pen, area, { analysis }) {
    const history = historyFor(analysis);
    const wave = returnedWave(history);
    const [span] = wave[wave.length - 1];
    const limit = Math.max(history.chain.emf / 4, 1.08 * (max(wave, ([, , size]) => size) ?? 0));
    const plot = new Plot(pen, area, timeAxis(analysis, span), voltsAxis(-limit, limit));
    if (history.drive === 'switch-on') {
      const edge = (sign: number): (readonly [number, number])[] =>
        wave.map(([time, , size]) => plot.at(time, sign * size));
      pen.surface.path([...edge(1), ...edge(-1).reverse()], { fill: pen.theme.input, alpha: 0.2 });
    }
    plot.curve(
      wave.map(([time, volts]) => [time, volts]),
      { stroke: pen.theme.input, width: span > CROWDED && history.drive !== 'step' ? 0.1 : 0.32 },
    );
    return timeCursor(plot, analysis);
  },
  table({ analysis }) {
    const time = timeColumn(analysis);
    return {
      columns: [time.heading, 'returned (V)', 'envelope (V)'],
      rows: returnedWave(historyFor(analysis)).map(([periods, ...volts]) => [time.of(periods), ...volts]),
    };
  },
} satisfies Instrument;
