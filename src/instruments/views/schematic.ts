import type { End, Load } from '../../physics/network';
import { metres, ohms, wavelengths } from '../../scene/format';
import { evenly } from '../../scene/tables';
import type { Instrument } from '../instrument';
import { inset, middle, moved, right, type Point } from '../kit/geometry';
import type { Pen } from '../kit/Pen';

function generator(pen: Pen, at: Point): void {
  pen.surface.circle(at, 1.7, { fill: pen.ground, stroke: pen.theme.ink, width: 0.24 });
  pen.line(
    evenly(-1, 1, 16).map((x) => moved(at, x, 0.65 * Math.sin(Math.PI * x))),
    pen.theme.ink,
    0.22,
  );
}

function termination(pen: Pen, at: Point, load: Load | End): void {
  const style = { fill: pen.ground, stroke: pen.theme.ink, width: 0.28 };
  if (load === 'open') pen.surface.circle(moved(at, 0.8, 0), 0.8, style);
  else if (load === 'short') pen.line([moved(at, 0.3, -1.3), moved(at, 0.3, 1.3)], pen.theme.ink, 0.6);
  else pen.surface.box({ x: at[0], y: at[1] - 1.4, width: 1.7, height: 2.8 }, 0.2, style);
}

export default {
  title: () => ['Schematic, to scale', 'Schematic'],
  paint(pen, area, { analysis: { network, wavelength } }) {
    const { theme } = pen;
    const inner = inset(area, 0, 2, 0, 3.6);
    const stub = network.end === 'none' ? 0 : network.stub;
    const scale = inner.width / Math.max(network.input + Math.max(network.line, stub), wavelength / 20);
    const gap = Math.min(9, area.height / 4);
    const start: Point = [inner.x, middle(area)[1] - gap / 2];
    const junction = moved(start, scale * network.input, 0);
    const fork = moved(junction, 0, gap);

    /** A cable with its dimension line, above or below it. */
    const branch = (
      name: 'line' | 'stub',
      from: Point,
      letter: string,
      side: number,
      load: Load | End,
    ): void => {
      const to = moved(from, scale * network[name], 0);
      pen.line([from, to], theme[name], 0.7);
      termination(pen, to, load);
      const [left, far] = [from, to].map((end) => moved(end, 0, 2.4 * side));
      const centre = moved(left, (far[0] - left[0]) / 2, 0);
      pen.arrow(centre, left, theme.muted, 0.14);
      pen.arrow(centre, far, theme.muted, 0.14);
      const text = `${letter} = ${metres(network[name])}`;
      const words = [`${text}, ${wavelengths(network[name] / wavelength)}`, text];
      pen.label(
        words,
        centre,
        (side * Math.PI) / 2,
        0.6,
        { colour: theme[name], bold: true, halo: false },
        area,
      );
    };
    pen.line([start, junction], theme.input, 0.7);
    generator(pen, moved(start, -1.7, 0));
    if (network.end !== 'none') {
      pen.line([junction, fork], theme.muted, 0.2);
      branch('stub', fork, 'S', 1, network.end);
    }
    branch('line', junction, 'L', -1, network.load);
    pen.dot(junction, theme.ink, 0.6);
    pen.note(`Z0 = ${ohms({ re: network.z0, im: 0 })}`, [area.x, start[1] + 3.4], { colour: theme.input });
    if (gap > 6) pen.note(ohms(network.load), [right(area), start[1] + 3], { align: 'right' });
    return {};
  },
  table: ({ analysis: { network } }) => ({
    columns: ['input (m)', 'line (m)', 'stub (m)'],
    rows: [[network.input, network.line, network.end === 'none' ? 0 : network.stub]],
  }),
} satisfies Instrument;
