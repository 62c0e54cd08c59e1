import Complex from 'complex.js';
import { least } from 'd3-array';
import { rounded } from '../../../scene/format';
import { distance, middle, moved, type Point } from '../../kit/geometry';
import { REGIONS } from './fineGrid';
import { multiples, print, shows, upright, widthOf, type Paper } from './paper';
import { bearing, gammaOn, offChart, onChart, type Chart, type GridLine } from './plane';

/** A figure names a line of the grid, and stands where that line crosses `other`. */
type Figure = Pick<GridLine, 'of' | 'value'> & { readonly other: number };

/** A printed chart's figures, those that matter most first. */
const PRINTED = [1, 0.5, 2, 0.2, 5, 0.1, 0.3, 0.4, 3, 10, 50, 20, 4, 0.7, 1.4, 0.6, 0.8, 0.9, 1.2, 1.6, 1.8];
/** Those that it repeats inside the chart, along r = 1 and x = ±1. */
const REPEATED = [0.2, 0.4, 0.6, 0.8, 1];
const FINER = [0, 1].flatMap((level) =>
  REGIONS.flatMap(({ inner, outer, steps }) => multiples(steps[level], inner, outer)),
);
/** The least distances between figures, in their own sizes. */
const APART = { printed: 1.1, finer: 3.2 };

/** Figures for `values` of r where they cross each of `xs`, and for ± those of x where they cross each of `rs`. */
function crossing(values: readonly number[], rs: readonly number[], xs: readonly number[]): Figure[] {
  return values.flatMap((value) => [
    ...xs.map((other): Figure => ({ of: 'r', value, other })),
    ...rs.flatMap((other) => [value, -value].map((x): Figure => ({ of: 'x', value: x, other }))),
  ]);
}

/** The axis and the rim carry the figures. Once either is out of sight, a line through the window does. */
function carriers(paper: Paper, chart: Chart): { r: number; x: number } {
  const seen = offChart(chart, middle(paper.window));
  const z = seen.add(1).div(Complex.ONE.sub(seen));
  const nearest = (value: number): number => least(PRINTED, (each) => Math.abs(each - value)) ?? 0;
  const reach = Math.min(paper.window.width, paper.window.height) / 2 / chart.radius;
  return {
    r: 1 - seen.abs() < reach + 1e-9 ? 0 : nearest(z.re),
    x: Math.abs(seen.im) < reach ? 0 : Math.sign(z.im) * nearest(Math.abs(z.im)),
  };
}

/** Each figure lies along its own line, as in print, and is left out where it would crowd another. */
export function paintGridFigures(paper: Paper, chart: Chart): void {
  const taken: Point[] = [];
  const place = (figure: Figure, apart: number): void => {
    const at = onChart(chart, gammaOn(figure, figure.other));
    if (!shows(paper, at)) return;
    const text = rounded(figure.value, 4);
    const along = bearing(at, onChart(chart, gammaOn(figure, figure.other + 1e-4)));
    const reach = widthOf(paper, text) / 2 + 0.35 * paper.figure;
    const centre = moved(at, reach * Math.cos(along), reach * Math.sin(along));
    if (taken.some((other) => distance(other, centre) < apart * paper.figure)) return;
    taken.push(centre);
    print(paper, text, centre, upright(along), paper.theme.card);
  };
  const { r, x } = carriers(paper, chart);
  for (const figure of crossing(PRINTED, [r], [x])) place(figure, APART.printed);
  for (const figure of crossing(REPEATED, [1], [1, -1])) place(figure, 2 * APART.printed);
  for (const figure of crossing(FINER, [r], [x])) place(figure, APART.finer);
}
