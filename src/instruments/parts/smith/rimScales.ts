import { fixed, rounded } from '../../../scene/format';
import { HAIRLINE, isMultiple, multiples, print, RULE, shows, widthOf, type Paper } from './paper';
import { bearing, outward, type Chart } from './plane';

/** How far outside the grid each ring lies, in figure sizes. */
const RINGS = { degrees: 1.2, parting: 2, towardsLoad: 2.9, ticks: 4.15, towardsGenerator: 5.35 };
export const RIM_WIDTH = 6.2;
/** In figure sizes. */
const TICK = { short: 0.26, long: 0.5 };
const LEAST_TICK_GAP = 0.5;
const TITLE_SHARE = 0.86;

/** A scale that runs once round the rim. */
interface Scale {
  readonly ring: number;
  readonly from: number;
  readonly to: number;
  /** The direction from the centre in which a value lies. */
  angleOf(value: number): number;
  /** The steps that its figures may have, from the finest. */
  readonly steps: readonly number[];
  write(value: number, step: number): string;
  readonly title: string;
  /** The value at which the title is centred, given the span of values that it covers. */
  titleAt(span: number): number;
}

const WAVELENGTHS = {
  from: 0,
  to: 0.5,
  steps: [0.001, 0.002, 0.005, 0.01, 0.05],
  write: (value: number, step: number) => fixed(value % 0.5, step < 0.01 ? 3 : 2),
  titleAt: (span: number) => 0.62 * span,
};
const TOWARDS_GENERATOR: Scale = {
  ...WAVELENGTHS,
  ring: RINGS.towardsGenerator,
  angleOf: (wavelengths) => Math.PI * (1 - 4 * wavelengths),
  title: 'wavelengths towards generator',
};
const TOWARDS_LOAD: Scale = {
  ...WAVELENGTHS,
  ring: RINGS.towardsLoad,
  angleOf: (wavelengths) => Math.PI * (1 + 4 * wavelengths),
  title: 'wavelengths towards load',
};
const DEGREES: Scale = {
  ring: RINGS.degrees,
  from: -180,
  to: 180,
  angleOf: (degrees) => (degrees * Math.PI) / 180,
  steps: [1, 2, 5, 10, 30],
  write: (degrees) => rounded(degrees),
  title: 'angle of Γ in degrees',
  titleAt: () => 0,
};

/** The length on the screen of one of a scale's own units. */
function stretchOf(paper: Paper, chart: Chart, { ring, from, to }: Scale): number {
  return (2 * Math.PI * (chart.radius + ring * paper.figure)) / (to - from);
}

/** Its title, curved letter by letter, and its figures wherever the title leaves room. */
function paintFigures(paper: Paper, chart: Chart, scale: Scale): void {
  const stretch = stretchOf(paper, chart, scale);
  const radius = chart.radius + scale.ring * paper.figure;
  // Text runs clockwise above the centre and anticlockwise below it, so that none is upside down.
  const wayAt = (value: number): number => (Math.sin(scale.angleOf(value) + chart.turn) > -1e-6 ? 1 : -1);
  const printAt = (on: Paper, text: string, angle: number, way: number): void => {
    const at = outward(chart, angle, radius);
    print(on, text, at, bearing(chart.centre, at) + (way * Math.PI) / 2);
  };

  const small = { ...paper, figure: TITLE_SHARE * paper.figure };
  const length = widthOf(small, scale.title);
  const centre = scale.titleAt(length / stretch);
  [...scale.title].forEach((letter, index) => {
    const along = widthOf(small, scale.title.slice(0, index + 1)) - (widthOf(small, letter) + length) / 2;
    printAt(small, letter, scale.angleOf(centre) - (wayAt(centre) * along) / radius, wayAt(centre));
  });

  const room = (step: number): number => widthOf(paper, scale.write(scale.from + step, step));
  const step = scale.steps.find((each) => each * stretch > room(each) + 0.6 * paper.figure) ?? scale.steps[4];
  for (const value of multiples(step, scale.from, scale.to)) {
    if (Math.abs(value - centre) * stretch < (length + room(step) + paper.figure) / 2) continue;
    printAt(paper, scale.write(value, step), scale.angleOf(value), wayAt(value));
  }
}

/** Each of `divisions` is a step between ticks and one between long ticks, from the finest. */
function paintTicks(paper: Paper, chart: Chart, scale: Scale, ring: number, divisions: number[][]): void {
  const stretch = stretchOf(paper, chart, scale);
  const [step, long] = divisions.find(([each]) => each * stretch > LEAST_TICK_GAP) ?? divisions.at(-1) ?? [];
  for (const value of multiples(step, scale.from, scale.to)) {
    const reach = isMultiple(value, long) ? TICK.long : TICK.short;
    const ends = [Math.max(0, ring - reach), ring + reach].map((out) =>
      outward(chart, scale.angleOf(value), chart.radius + out * paper.figure),
    );
    if (shows(paper, ends[0])) paper.surface.path(ends, { stroke: paper.theme.ink, width: HAIRLINE });
  }
}

/** The wavelengths turn with the sheet. The angle of Γ stays where it is, with 0° at the open circuit. */
export function paintRimScales(paper: Paper, sheet: Chart): void {
  const unturned = { ...sheet, turn: 0 };
  for (const ring of [0, RINGS.parting, RINGS.ticks, RIM_WIDTH]) {
    const style = { stroke: paper.theme.muted, width: RULE };
    paper.surface.circle(sheet.centre, sheet.radius + ring * paper.figure, style);
  }
  paintTicks(paper, unturned, DEGREES, 0, [
    [0.2, 1],
    [1, 5],
    [2, 10],
    [5, 10],
  ]);
  paintTicks(paper, sheet, TOWARDS_GENERATOR, RINGS.ticks, [
    [0.0002, 0.001],
    [0.001, 0.005],
    [0.002, 0.01],
    [0.01, 0.05],
  ]);
  paintFigures(paper, unturned, DEGREES);
  paintFigures(paper, sheet, TOWARDS_LOAD);
  paintFigures(paper, sheet, TOWARDS_GENERATOR);
}
