import Complex from 'complex.js';
import { rounded } from '../../scene/format';
import type { Scene } from '../../scene/scene';
import { evenly } from '../../scene/tables';
import { moved, type Point } from '../kit/geometry';
import type { Theme } from '../../scene/theme';
import type { Surface } from '../kit/surface';
import type { Pen } from '../kit/Pen';

/** The plane of Γ on the screen: a short is at the left and an open at the right. */
export interface Chart {
  readonly centre: Point;
  readonly radius: number;
}

export function onChart({ centre, radius }: Chart, { re, im }: { re: number; im: number }): Point {
  return moved(centre, radius * re, -radius * im);
}

export function offChart({ centre, radius }: Chart, [x, y]: Point): Complex {
  return new Complex((x - centre[0]) / radius, (centre[1] - y) / radius);
}

const VALUES = [1, 0.5, 2, 0.2, 5];
const REACTANCES = VALUES.flatMap((value) => [value, -value]);

/** The admittance grid is the impedance grid turned half round. */
function gridsIn(grid: Scene['grid']): { side: number; second: boolean }[] {
  const admittance = { side: -1, second: false };
  const impedance = { side: 1, second: grid === 'both' };
  return { admittance: [admittance], impedance: [impedance], both: [impedance, admittance] }[grid];
}

/** Γ = (z − 1)/(z + 1). */
function gammaOf(r: number, x: number): Complex {
  return new Complex(r - 1, x).div(r + 1, x);
}

/** An arc of constant x, from the rim to the open circuit, in even steps. */
const ARCS = REACTANCES.map((x) =>
  evenly(0, 1, 20).map((part) => {
    const angle = 2 * Math.atan(x) * (1 - part);
    return new Complex(1 - Math.sin(angle) / x, (1 - Math.cos(angle)) / x);
  }),
);

export function paintGrid(surface: Surface, theme: Theme, chart: Chart, grid: Scene['grid']): void {
  surface.circle(chart.centre, chart.radius, { fill: theme.card });
  for (const { side, second } of gridsIn(grid)) {
    const style = { stroke: theme.grid, width: 0.14, dashed: second };
    for (const r of VALUES)
      surface.circle(onChart(chart, { re: (side * r) / (1 + r), im: 0 }), chart.radius / (1 + r), style);
    for (const arc of ARCS)
      surface.path(
        arc.map((gamma) => onChart(chart, gamma.mul(side))),
        style,
      );
  }
  surface.path([moved(chart.centre, -chart.radius, 0), moved(chart.centre, chart.radius, 0)], {
    stroke: theme.grid,
    width: 0.14,
  });
  surface.circle(chart.centre, chart.radius, { stroke: theme.muted, width: 0.16 });
  surface.circle(moved(chart.centre, -chart.radius / 2, 0), chart.radius / 2, {
    stroke: theme.target,
    width: 0.26,
  });
}

/** Where there is room. With both grids, y’s figures are above the axis and z’s below it. */
export function labelGrid(pen: Pen, chart: Chart, grid: Scene['grid']): void {
  const options = { colour: pen.theme.muted, align: 'centre' } as const;
  const values = chart.radius < 15 ? VALUES.slice(0, 3) : VALUES;
  for (const { side, second } of gridsIn(grid).reverse()) {
    for (const r of values) {
      const at = onChart(chart, gammaOf(r, 0).mul(side));
      pen.note(rounded(r), moved(at, 0.6, second ? 1.7 : -1.7), { ...options, align: 'left' });
    }
    for (const x of REACTANCES.filter((value) => values.includes(Math.abs(value)))) {
      if (grid === 'both' && Math.abs(x) !== (chart.radius < 24 ? 2 : Math.max(2, Math.abs(x)))) continue;
      const figure = `${x > 0 ? '+' : ''}${rounded(x)}`;
      const text = grid === 'both' ? `${side > 0 ? 'x' : 'b'} ${figure}` : `${figure}j`;
      const rim = gammaOf(0, x).mul(side);
      const inward = 1.9 + (Math.abs(rim.re) * pen.measure(text)) / 2;
      pen.note(text, onChart(chart, rim.mul(1 - inward / chart.radius)), options);
    }
  }
}
