import { max } from 'd3-array';
import { BACKWARD } from '../../physics/delayLines';
import { storedAt, type History } from '../../physics/history';
import { evenly } from '../../scene/tables';
import type { Instrument } from '../instrument';
import { Plot } from '../kit/Plot';
import { historyFor, timeAxis, timeCursor } from '../parts/alongTime';

/** Rows of time, and the volts and envelope of the wave that leaves the junction for the generator. */
function returnedWave(history: History): number[][] {
  const { to } = timeAxis(history);
  return evenly(0, to, to * (to > 64 ? 6 : 24)).map((time) => {
    const [re, im] = [storedAt(history, BACKWARD, time), storedAt(history, BACKWARD + 1, time)];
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
    const limit = Math.max(0.5, 1.08 * (max(wave, ([, , size]) => size) ?? 0));
    const plot = new Plot(pen, area, timeAxis(history), { from: -limit, to: limit, unit: 'V' });
    if (history.drive === 'switch-on') {
      const edge = (sign: number): (readonly [number, number])[] =>
        wave.map(([time, , size]) => plot.at(time, sign * size));
      pen.surface.path([...edge(1), ...edge(-1).reverse()], { fill: pen.theme.input, alpha: 0.2 });
    }
    const width = wave.length > 800 ? 0.1 : 0.32;
    plot.curve(
      wave.map(([time, volts]) => [time, volts]),
      { stroke: pen.theme.input, width },
    );
    return timeCursor(plot, analysis);
  },
  table: ({ analysis }) => ({
    columns: ['time (periods)', 'returned (V)', 'envelope (V)'],
    rows: returnedWave(historyFor(analysis)),
  }),
} satisfies Instrument;
