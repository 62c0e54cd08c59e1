import { clamp, evenly } from '../../physics/arithmetic';
import { historyAt, type History } from '../../physics/history';
import { distanceTo } from '../../physics/runs';
import { voltageOf } from '../../physics/segment';
import type { Analysis } from '../../scene/analysis';
import { briefName } from '../../scene/format';
import { cableColour } from '../../scene/theme';
import type { Instrument, Readout } from '../instrument';
import { bottom, inset, middle, right, splitDown, type Box } from '../kit/geometry';
import { keyRow } from '../kit/key';
import type { Pen } from '../kit/Pen';
import { Plot } from '../kit/Plot';
import { paintTag } from '../kit/tag';
import { cableName, numbered } from '../parts/alongNetwork';
import { historyFor, peakOf, spanOf, timeCursor } from '../parts/alongTime';
import { lanesIn, type Lane } from '../parts/lanes';
import { paintRays, planRays, writeEnds } from '../parts/rayDiagram';
import { paintShading, shadedSpan, shadingKey } from '../parts/shadedDiagram';
import { distanceWords, isStepped, timeAxis, timeColumn, timeWords, voltsWords } from '../parts/units';

const TOP_ROW = 2.7;
/** What the axes take from a plot's area, for planning before they are drawn. */
const AXES = { left: 7, top: 1, below: 3.4 };
const TABLE_TIMES = { perPeriod: 8, most: 256 };

/** Under each lane, a bar of its cable's colour with its name and length. */
function writeLanes(pen: Pen, lanes: readonly Lane[], analysis: Analysis): void {
  for (const { cable, box } of lanes) {
    const colour = cableColour(pen.theme, cable.name);
    const foot = bottom(box) + 0.3;
    pen.surface.box({ ...box, y: foot, height: 0.45 }, 0, { fill: colour });
    const name = cableName(analysis, cable);
    const words = [`${name}, ${distanceWords(analysis, cable.metres)}`, name, briefName(name), ''];
    pen.text(words, [middle(box)[0], foot + 2], { colour, align: 'centre', room: box.width });
  }
}

function readoutOf(plot: Plot, lanes: readonly Lane[], analysis: Analysis, history: History): Readout {
  return {
    area: plot.box,
    paint(pen, [x, y]) {
      const { cable, box } = lanes.find((lane) => x <= right(lane.box)) ?? lanes[lanes.length - 1];
      const along = clamp((x - box.x) / box.width, 0, 1);
      const [, time] = plot.valueAt([x, y]);
      const volts = voltageOf(historyAt(history, cable.name, along, time));
      const place =
        cable.kind === 'stub'
          ? `${distanceWords(analysis, along * cable.metres)} along ${analysis.called(cable)}`
          : `${distanceWords(analysis, distanceTo(history.cables, cable) + along * cable.metres)} from the generator`;
      const reading =
        history.drive === 'switch-on'
          ? `amplitude ${voltsWords(volts.abs(), peakOf(history), 3)}`
          : voltsWords(volts.re, peakOf(history));
      paintTag(pen, [box.x + along * box.width, y], [place, `after ${timeWords(analysis, time)}`, reading]);
    },
  };
}

/** Distance across, and time down. Periods are T, to keep the axis narrow. */
function plotIn(pen: Pen, area: Box, analysis: Analysis, span: number): Plot {
  const time = { ...timeAxis(analysis, span), ...(!isStepped(analysis) && { unit: 'T' }) };
  return new Plot(pen, area, { from: 0, to: 1, ticks: [] }, { ...time, from: span, to: 0, ruled: false });
}

export default {
  title: ({ analysis }) =>
    analysis.history ? ['Bounce diagram'] : ['Bounce diagram of a switch-on', 'Switch-on bounces'],
  paint(pen, area, { analysis }) {
    const history = historyFor(analysis);
    const [row, rest] = splitDown(area, TOP_ROW);
    const expected = inset(rest, AXES.top, 0, AXES.below, AXES.left);
    const planned = lanesIn(expected, history.cables);
    if (planned.length === 0) {
      pen.paragraph('There is no cable for a wave to cross.', area, {
        colour: pen.theme.muted,
        align: 'centre',
      });
      return {};
    }
    const plan = planRays(analysis, planned);
    const span = plan?.span ?? shadedSpan(history, expected.height);
    const plot = plotIn(pen, rest, analysis, span);
    const lanes = lanesIn(plot.box, history.cables);
    writeLanes(pen, lanes, analysis);
    const common = { ...timeCursor(plot, analysis, 'y'), readout: readoutOf(plot, lanes, analysis, history) };
    if (plan) {
      writeEnds(pen, { ...plot.box, y: row.y, height: row.height }, lanes, plan.runs);
      return { ...common, ...paintRays(pen, plot, lanes, plan) };
    }
    keyRow(pen, area, shadingKey(pen, history));
    paintShading(pen, lanes, history, span);
    return common;
  },
  table({ analysis }) {
    const history = historyFor(analysis);
    const span = Math.min(history.periods, Math.ceil(spanOf(history)));
    const { heading, cables } = numbered(analysis);
    const time = timeColumn(analysis);
    return {
      columns: [heading, 'along (0 to 1)', time.heading, 'voltage (V)'],
      rows: cables.flatMap(({ name }, index) =>
        evenly(0, 1, 16).flatMap((along) =>
          evenly(0, span, Math.min(TABLE_TIMES.most, TABLE_TIMES.perPeriod * span)).map((periods) => [
            index,
            along,
            time.of(periods),
            voltageOf(historyAt(history, name, along, periods)).re,
          ]),
        ),
      ),
    };
  },
} satisfies Instrument;
