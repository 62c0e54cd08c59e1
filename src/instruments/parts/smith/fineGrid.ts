import { clamp } from '../../../physics/arithmetic';
import { distance, middle, type Box } from '../../kit/geometry';
import { HAIRLINE, isMultiple, multiples, RULE, type Paper } from './paper';
import { alongGrid, gammaOn, onChart, wholeLine, type Chart, type GridLine } from './plane';

/**
 * The printed chart's divisions. A region holds the points whose greater of r and |x| lies between `inner` and
 * `outer`. Its steps are the heavy lines', the light lines', and then those that only a zoom shows; each divides the last.
 */
export const REGIONS = [
  { inner: 0, outer: 0.2, steps: [0.05, 0.01, 0.005, 0.001] },
  { inner: 0.2, outer: 0.5, steps: [0.1, 0.02, 0.01, 0.002] },
  { inner: 0.5, outer: 1, steps: [0.1, 0.05, 0.01, 0.005] },
  { inner: 1, outer: 2, steps: [0.2, 0.1, 0.05, 0.01] },
  { inner: 2, outer: 5, steps: [1, 0.2, 0.1, 0.02] },
  { inner: 5, outer: 10, steps: [5, 1, 0.5, 0.1] },
  { inner: 10, outer: 20, steps: [10, 2, 1, 0.2] },
  { inner: 20, outer: 50, steps: [50, 10, 5, 1] },
] as const;

type Region = (typeof REGIONS)[number];

/** For each step: how its lines are drawn, and the gaps on the screen between which they fade in. */
const WEIGHTS = [
  { width: RULE, alpha: 0.62, hidden: 0, whole: 0.01 },
  { width: HAIRLINE, alpha: 0.5, hidden: 0.18, whole: 0.34 },
  { width: HAIRLINE, alpha: 0.3, hidden: 0.55, whole: 0.9 },
  { width: HAIRLINE, alpha: 0.2, hidden: 0.55, whole: 0.9 },
];

/** The lines that one of a region's steps adds to those of the step before. */
function linesIn({ inner, outer, steps }: Region, level: number): GridLine[] {
  return multiples(steps[level], 0, outer)
    .filter((value) => level === 0 || !isMultiple(value, steps[level - 1]))
    .flatMap((value): GridLine[] => {
      const from = value > inner ? 0 : inner;
      return [
        { of: 'r', value, from, to: outer },
        { of: 'r', value, from: -from, to: -outer },
        { of: 'x', value, from, to: outer },
        { of: 'x', value: -value, from, to: outer },
      ];
    });
}

/** No line turns through more than half a circle, so none strays further from its ends than they are apart. */
function mayShow(chart: Chart, line: GridLine, window: Box): boolean {
  const start = onChart(chart, gammaOn(line, line.from));
  const end = onChart(chart, gammaOn(line, line.to));
  return distance(start, middle(window)) < distance(start, end) + Math.hypot(window.width, window.height) / 2;
}

/** The fine grid, as fine as its size on the screen allows. A second grid is given its heavy lines alone. */
export function paintFineGrid({ surface, theme, window }: Paper, chart: Chart, second = false): void {
  const stroke = second ? theme.probe : theme.muted;
  for (const region of REGIONS) {
    // |dΓ/dz| = 2/|z + 1|², here in the middle of the region.
    const stretch = (2 * chart.radius) / (1 + (region.inner + region.outer) / 2) ** 2;
    WEIGHTS.slice(0, second ? 1 : undefined).forEach(({ width, alpha, hidden, whole }, level) => {
      const strength = clamp((region.steps[level] * stretch - hidden) / (whole - hidden), 0, 1);
      if (strength === 0) return;
      const style = { stroke, width: second ? HAIRLINE : width, alpha: alpha * strength, dashed: second };
      for (const line of linesIn(region, level)) {
        if (mayShow(chart, line, window)) surface.path(alongGrid(chart, line), style);
      }
    });
  }
  for (const line of [wholeLine('x', 0), wholeLine('r', 1)])
    surface.path(alongGrid(chart, line), { stroke, width: RULE, dashed: second });
}
