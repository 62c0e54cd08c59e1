import { BACKWARD, OFFSET } from '../../physics/delayLines';
import { historyAt, storedAt, type History } from '../../physics/history';
import { propagation, segmentNames, wavelength, type SegmentName } from '../../physics/network';
import { voltageOf } from '../../physics/segment';
import { clamp } from '../../scene/blend';
import { evenly } from '../../scene/tables';
import type { Instrument } from '../instrument';
import { bitmap } from '../kit/bitmap';
import { inset, middle, rows } from '../kit/geometry';
import { keyRow } from '../kit/key';
import { Plot } from '../kit/Plot';
import { CABLE_COLUMN } from '../parts/alongNetwork';
import { historyFor, timeAxis, timeCursor } from '../parts/alongTime';

const LANE_ROWS = 28;

/** A pulse's volts, whose sign matters, or a switched-on wave's amplitude, whose carrier would only blur. */
function lane(history: History, name: SegmentName, columns: number): (column: number, row: number) => number {
  const network = { ...history.chain, line: 0, stub: 0 };
  for (const cable of history.cables) if (cable.name === name) network[name] = cable.metres;
  const [length, nepers] = [network[name] / wavelength(network), propagation(network).re * network[name]];
  const step = timeAxis(history).to / columns;
  const places = evenly(0, 1, LANE_ROWS - 1).map((along) => [
    along,
    Math.exp(-nepers * along),
    Math.exp(nepers * (along - 1)),
  ]);
  return (column, row) => {
    const [place, time] = [places[row], (column + 0.5) * step];
    const part = (offset: number): number =>
      place[1] * storedAt(history, offset, time - place[0] * length) +
      place[2] * storedAt(history, offset + BACKWARD, time - (1 - place[0]) * length);
    const volts = part(OFFSET[name]);
    // A square root lifts the late, faint echoes into view.
    if (history.drive === 'pulse') return Math.sign(volts) * Math.sqrt(Math.abs(volts));
    return Math.sqrt(volts ** 2 + part(OFFSET[name] + 1) ** 2) / 1.8;
  };
}

export default {
  title: ({ analysis }) =>
    analysis.history ? ['Bounce diagram'] : ['Bounce diagram of a switch-on', 'Switch-on bounces'],
  paint(pen, area, { analysis }) {
    const { theme } = pen;
    const history = historyFor(analysis);
    const names = segmentNames(analysis.network);
    const key =
      history.drive === 'pulse'
        ? ['colour is positive, grey negative', 'colour +, grey −']
        : ['more colour, more volts', 'colour is |V|'];
    const rest = keyRow(pen, inset(area, 0, 0, 0, 6), [{ words: key, colour: theme.muted }]);
    const plot = new Plot(pen, inset(rest, -0.8, 0, 0, -0.9), timeAxis(history), {
      from: 0,
      to: 1,
      ticks: [],
    });
    const columns = clamp(24 * timeAxis(history).to, 200, 640);
    rows(plot.box, names.length, 0.35).forEach((box, index) => {
      const name = names[index];
      const ramp = { zero: theme.background, positive: theme[name], negative: theme.muted };
      pen.surface.image(bitmap(columns, LANE_ROWS, ramp, lane(history, name, columns)), box);
      pen.text(name, [area.x, middle(box)[1]], { colour: theme[name] });
    });
    return timeCursor(plot, analysis);
  },
  table({ analysis }) {
    const history = historyFor(analysis);
    const { to } = timeAxis(history);
    return {
      columns: [CABLE_COLUMN, 'along (0 to 1)', 'time (periods)', 'voltage (V)'],
      rows: segmentNames(analysis.network).flatMap((name, index) =>
        evenly(0, 1, 16).flatMap((along) =>
          evenly(0, to, 8 * to).map((time) => [
            index,
            along,
            time,
            voltageOf(historyAt(history, name, along, time)).re,
          ]),
        ),
      ),
    };
  },
} satisfies Instrument;
