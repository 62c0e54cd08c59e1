import type Complex from 'complex.js';
import { branchAdmittance, type Branch } from '../../physics/steady';
import { matchKey, type Analysis } from '../../scene/analysis';
import { OBSTACLES } from '../../scene/headline';
import { remember } from '../../scene/remember';
import type { Theme } from '../../scene/theme';
import type { Instrument } from '../instrument';
import { bitmap } from '../kit/bitmap';
import { middle, type Point } from '../kit/geometry';
import { handleDot } from '../kit/handle';
import { keyRow } from '../kit/key';
import { Plot } from '../kit/Plot';
import { draggedLength, halfWaveAxis, onAxis, shownMatches } from '../parts/halfWave';

const CELLS = 160;

/** The length in wavelengths at the middle of each cell, and the branch's admittance there. */
function strip(analysis: Analysis, branch: Branch, cells: number): { length: number; y: Complex }[] {
  const { from } = halfWaveAxis(analysis, branch);
  return Array.from({ length: cells }, (_, cell) => {
    const length = from + (cell + 0.5) / (2 * cells);
    return { length, y: branchAdmittance(analysis.network, branch, length * analysis.wavelength) };
  });
}

/** |Γ| = |1 − y|/|1 + y|. */
function reflected(line: Complex, stub: Complex): number {
  const [g, b] = [line.re + stub.re, line.im + stub.im];
  return Number.isFinite(g + b) ? Math.sqrt(((1 - g) ** 2 + b * b) / ((1 + g) ** 2 + b * b)) : 1;
}

const pictureOf = remember(
  ([analysis, theme]: [Analysis, Theme]) => [
    ...matchKey(analysis.network),
    halfWaveAxis(analysis, 'line').from,
    halfWaveAxis(analysis, 'stub').from,
    theme,
  ],
  ([analysis, theme]) => {
    const [lines, stubs] = [strip(analysis, 'line', CELLS), strip(analysis, 'stub', CELLS).reverse()];
    const ramp = { zero: theme.background, positive: theme.target };
    return bitmap(CELLS, CELLS, ramp, (column, row) => (1 - reflected(lines[column].y, stubs[row].y)) ** 1.3);
  },
);

export default {
  title: () => ['Match map: |Γ| for every pair of lengths', 'Match map of |Γ|', 'Map'],
  steadyOnly: true,
  paint(pen, area, { analysis }) {
    const { theme } = pen;
    const { network, wavelength } = analysis;
    if (network.end === 'none') {
      pen.paragraph(OBSTACLES['no-stub'], area, { colour: theme.muted, align: 'centre' });
      return {};
    }
    const rest = keyRow(pen, area, [
      { words: ['↑ stub'], colour: theme.stub },
      { words: ['→ line'], colour: theme.line },
      { words: ['|Γ| = 0 at the rings', '|Γ| = 0', ''], colour: theme.target, sample: { width: 1 } },
    ]);
    const [x, y] = [halfWaveAxis(analysis, 'line'), halfWaveAxis(analysis, 'stub')];
    const plot = new Plot(pen, rest, x, y);
    pen.surface.image(pictureOf([analysis, theme]), plot.box);
    for (const { line, stub } of shownMatches(analysis)) {
      if (onAxis(line, x) && onAxis(stub, y)) pen.ring(plot.at(line, stub), theme.background, 0.7);
    }
    const [line, stub] = [network.line / wavelength, network.stub / wavelength];
    plot.upright(line, { stroke: theme.line, width: 0.18 });
    plot.across(stub, { stroke: theme.stub, width: 0.18 });
    handleDot(pen, plot.pinned(line, stub), theme.input, 0.75);
    const grab = () => (to: Point) => {
      const lengths = plot.valueAt(to);
      return { line: draggedLength(analysis, x, lengths[0]), stub: draggedLength(analysis, y, lengths[1]) };
    };
    return { grips: [{ name: 'point on the map', at: middle(plot.box), area: plot.box, grab }] };
  },
  table({ analysis }) {
    const stubs = strip(analysis, 'stub', 50);
    return {
      columns: ['line (wavelengths)', 'stub (wavelengths)', 'magnitude of gamma'],
      rows: strip(analysis, 'line', 50).flatMap((line) =>
        stubs.map((stub) => [line.length, stub.length, reflected(line.y, stub.y)]),
      ),
    };
  },
} satisfies Instrument;
