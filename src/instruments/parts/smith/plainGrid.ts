import { rounded } from '../../../scene/format';
import type { Theme } from '../../../scene/theme';
import { moved, type Point } from '../../kit/geometry';
import type { Pen } from '../../kit/Pen';
import type { Surface } from '../../kit/surface';
import type { Drawing } from './drawing';
import { alongGrid, gammaOf, halfTurned, onChart, wholeLine, type Chart } from './plane';

const VALUES = [1, 0.5, 2, 0.2, 5];
const REACTANCES = VALUES.flatMap((value) => [value, -value]);
const LINES = [...VALUES.map((r) => wholeLine('r', r)), ...[0, ...REACTANCES].map((x) => wholeLine('x', x))];
/** Under these radii there is room for fewer figures, and with both grids for fewer still. */
const CROWDED = { one: 15, both: 24 };

function gridsIn({ grid, sheet }: Drawing): { chart: Chart; second: boolean }[] {
  const first = { chart: sheet, second: false };
  return grid === 'both' ? [first, { chart: halfTurned(sheet), second: true }] : [first];
}

export function paintPlainGrid(surface: Surface, theme: Theme, drawing: Drawing): void {
  const { centre, radius } = drawing.sheet;
  surface.circle(centre, radius, { fill: theme.card });
  for (const { chart, second } of gridsIn(drawing)) {
    const style = { stroke: theme.grid, width: 0.14, dashed: second };
    for (const line of LINES) surface.path(alongGrid(chart, line), style);
  }
  surface.circle(centre, radius, { stroke: theme.muted, width: 0.16 });
}

/** Where there is room. With both grids, y’s figures are above the axis and z’s below it. */
export function labelPlainGrid(pen: Pen, drawing: Drawing): void {
  const both = drawing.grid === 'both';
  const { radius } = drawing.sheet;
  const colour = pen.theme.muted;
  const values = radius < CROWDED.one ? VALUES.slice(0, 3) : VALUES;
  const named = both ? (radius < CROWDED.both ? [2] : [2, 5]) : values;
  const options = { colour, align: 'centre' } as const;
  const write = (key: string, text: string, anchor: Point, choosy: boolean): void => {
    const place = (): unknown =>
      pen.isFree(pen.boxAt(text, anchor, options), choosy) && pen.note(text, anchor, options);
    drawing.labeller(pen, { key, anchor, words: [text], options, within: pen.area, place });
  };
  for (const { chart, second } of gridsIn(drawing)) {
    const grid = second ? 'second grid' : 'grid';
    for (const r of values) {
      const text = rounded(r);
      const at = moved(onChart(chart, gammaOf(r, 0)), 0.6 + pen.measure(text) / 2, second ? 1.7 : -1.7);
      write(`${grid} r ${r}`, text, at, false);
    }
    for (const x of named.flatMap((value) => [value, -value])) {
      const figure = `${x > 0 ? '+' : ''}${rounded(x)}`;
      const text = both ? `${second ? 'x' : 'b'} ${figure}` : `${figure}j`;
      const rim = gammaOf(0, x);
      const inward = 1.9 + (Math.abs(Math.cos(rim.arg() + chart.turn)) * pen.measure(text)) / 2;
      write(`${grid} x ${x}`, text, onChart(chart, rim.mul(1 - inward / radius)), true);
    }
  }
}
