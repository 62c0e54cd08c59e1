import type Complex from 'complex.js';
import { wavelength, type Network } from '../../physics/network';
import { branchAdmittance, type Branch } from '../../physics/closedForm';
import { remember } from '../../scene/remember';
import type { Theme } from '../../scene/theme';
import type { Instrument } from '../instrument';
import { bitmap } from '../kit/bitmap';
import { middle, type Point } from '../kit/geometry';
import { handleDot } from '../kit/handle';
import { keyRow } from '../kit/key';
import { onAxis, Plot } from '../kit/Plot';
import { draggedLength, halfWaveAxis, shownMatches } from '../parts/halfWave';
import { singleStubOf } from '../parts/singleStub';

const CELLS = 160;

/** The length in wavelengths at the middle of each cell, and the branch's admittance there. */
function strip(network: Network, branch: Branch, cells: number): { length: number; y: Complex }[] {
  const { from } = halfWaveAxis(network, branch);
  return Array.from({ length: cells }, (_, cell) => {
    const length = from + (cell + 0.5) / (2 * cells);
    return { length, y: branchAdmittance(network, branch, length * wavelength(network)) };
  });
}

/** |Γ| = |1 − y|/|1 + y|. */
function reflected(line: Complex, stub: Complex): number {
  const [g, b] = [line.re + stub.re, line.im + stub.im];
  return Number.isFinite(g + b) ? Math.sqrt(((1 - g) ** 2 + b * b) / ((1 + g) ** 2 + b * b)) : 1;
}

const pictureOf = remember(
  ([network, theme]: [Network, Theme]) => [
    ...Object.values({
      ...network,
      line: halfWaveAxis(network, 'line').from,
      stub: halfWaveAxis(network, 'stub').from,
    }),
    theme,
  ],
  ([network, theme]) => {
    const lines = strip(network, 'line', CELLS);
    const stubs = strip(network, 'stub', CELLS).reverse();
    const ramp = { zero: theme.background, positive: theme.target };
    return bitmap(CELLS, CELLS, ramp, (column, row) => (1 - reflected(lines[column].y, stubs[row].y)) ** 1.3);
  },
);

export default {
  title: () => ['Match map: |Γ| against both lengths', 'Match map of |Γ|', 'Map'],
  steadyOnly: true,
  paint(pen, area, { analysis }) {
    const { theme } = pen;
    const { network } = singleStubOf(analysis);
    const x = halfWaveAxis(network, 'line');
    const y = halfWaveAxis(network, 'stub');
    const rings = shownMatches(analysis).filter(({ line, stub }) => onAxis(line, x) && onAxis(stub, y));
    const key =
      rings.length > 0
        ? ['more colour, less |Γ|; 0 at the rings', '|Γ| = 0 at the rings', '|Γ| = 0', '']
        : ['more colour, less |Γ|', 'less |Γ|', 'less |Γ|', ''];
    const rest = keyRow(pen, area, [
      { words: ['↑ stub'], colour: theme.stub },
      { words: ['→ line'], colour: theme.line },
      { words: key, colour: theme.target, sample: { width: 1 } },
    ]);
    const plot = new Plot(pen, rest, x, y);
    pen.surface.image(pictureOf([network, theme]), plot.box);
    for (const { line, stub } of rings) pen.ring(plot.at(line, stub), theme.background, 0.7);
    const line = network.line / wavelength(network);
    const stub = network.stub / wavelength(network);
    plot.upright(line, { stroke: theme.line, width: 0.18 });
    plot.across(stub, { stroke: theme.stub, width: 0.18 });
    handleDot(pen, plot.pinned(line, stub), theme.input, 0.75);
    const grab = () => (to: Point) => {
      const lengths = plot.valueAt(to);
      return { line: draggedLength(network, x, lengths[0]), stub: draggedLength(network, y, lengths[1]) };
    };
    return { grips: [{ name: 'point on the map', at: middle(plot.box), area: plot.box, grab }] };
  },
  table({ analysis }) {
    const { network } = singleStubOf(analysis);
    const stubs = strip(network, 'stub', 50);
    return {
      columns: ['line (wavelengths)', 'stub (wavelengths)', 'magnitude of gamma'],
      rows: strip(network, 'line', 50).flatMap((line) =>
        stubs.map((stub) => [line.length, stub.length, reflected(line.y, stub.y)]),
      ),
    };
  },
} satisfies Instrument;
