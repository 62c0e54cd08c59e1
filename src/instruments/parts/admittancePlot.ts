import { pairs } from 'd3-array';
import { clamp } from '../../physics/arithmetic';
import { boundary } from '../../physics/bisect';
import { trialLengths } from '../../physics/match';
import { wavelength, type Network } from '../../physics/network';
import { branchAdmittance, junctionWaves, type Branch } from '../../physics/closedForm';
import type { Analysis } from '../../scene/analysis';
import { capitalised } from '../../scene/format';
import type { Instrument } from '../instrument';
import { middle, type Point } from '../kit/geometry';
import { handleDot } from '../kit/handle';
import { keyRow } from '../kit/key';
import { Plot } from '../kit/Plot';
import { draggedLength, halfWaveAxis, shownMatches } from './halfWave';
import { CLOSE, singleStubOf, type SingleStub } from './singleStub';

/** Rows of length in wavelengths, g and b, over the half wave shown. They crowd round the pole. */
function samples(network: Network, branch: Branch): number[][] {
  const { from } = halfWaveAxis(network, branch);
  return trialLengths(network, branch, 128).map((length) => {
    const { re, im } = branchAdmittance(network, branch, (from + length) * wavelength(network));
    return [from + length, re, im];
  });
}

/** g and b to plot within ±`limit`. Where g is far off the scale, b's dash from + to − is a pole's, and is left out. */
export function admittanceCurves(
  network: Network,
  branch: Branch,
  limit: number,
): Record<'g' | 'b', Point[]> {
  const rows = samples(network, branch);
  const atPole = (index: number): boolean => {
    const [, , before] = rows[Math.max(0, index - 1)];
    const [, g, b] = rows[index];
    return g > 8 * limit || (g < 1e-9 && b < before - 1e-9);
  };
  return { g: rows.map(([x, g]) => [x, g]), b: rows.map(([x, , b], index) => [x, atPole(index) ? NaN : b]) };
}

/** What a branch is tuned for: the line for g = 1, and the stub to cancel the b that the line has now. */
interface Aim {
  readonly level: number;
  /** The lengths at which the branch reaches that level, in wavelengths. */
  readonly lengths: readonly number[];
  readonly words: readonly string[];
}

function aimOf({ network, solution }: SingleStub, branch: Branch, curve: readonly Point[]): Aim {
  const level = branch === 'line' ? 1 : -solution.yLine.im;
  const valueAt = (length: number): number =>
    branchAdmittance(network, branch, length * wavelength(network))[branch === 'line' ? 're' : 'im'];
  const lengths = pairs(curve)
    .filter(([[, from], [, to]]) => (from - level) * (to - level) <= 0 && Math.abs(from - to) > 1e-9)
    .map(([[from, start], [to]]) =>
      boundary((at) => (valueAt(at) - level) * (start - level) > 0, from, to, 30),
    )
    .filter((length) => Math.abs(valueAt(length) - level) < 1e-3);
  if (branch === 'line') return { level, lengths, words: ['g = 1'] };
  const matchesAt = (length: number): boolean =>
    junctionWaves({ ...network, stub: length * wavelength(network) }).gamma.abs() < CLOSE;
  const matches = lengths.length > 0 && lengths.every(matchesAt);
  return {
    level,
    lengths,
    words: matches ? ['matches', 'match'] : ['cancels the line’s b', 'cancels b', '−b'],
  };
}

/** The scale holds the matches' susceptances, and stays still while a length is dragged. */
function limitOf(analysis: Analysis, branch: Branch): number {
  const sizes = shownMatches(analysis).map((match) =>
    Math.abs(
      branchAdmittance(singleStubOf(analysis).network, branch, match[branch] * analysis.wavelength).im,
    ),
  );
  return clamp(Math.ceil(1.3 * Math.max(0, ...sizes)), 4, 20);
}

/** A branch's admittance against its length, as in the paper's Figures 8 and 9. */
export function admittancePlot(branch: Branch): Instrument {
  const name = capitalised(branch);
  return {
    title: () => [`${name} admittance against length`, `${name} admittance`, `${name} y`],
    steadyOnly: true,
    paint(pen, area, { analysis }) {
      const stub = singleStubOf(analysis);
      const { network, solution } = stub;
      const { theme } = pen;
      const limit = limitOf(analysis, branch);
      const { g, b } = admittanceCurves(network, branch, limit);
      const aim = aimOf(stub, branch, branch === 'line' ? g : b);
      const showsAim = Math.abs(aim.level) <= limit;
      const showsG = branch === 'line' || network.loss > 0;
      const rest = keyRow(pen, area, [
        { words: showsG ? ['conductance g', 'g'] : [''], colour: theme[branch], sample: {} },
        { words: ['susceptance b', 'b'], colour: theme[branch], sample: { dashed: showsG } },
        { words: showsAim ? aim.words : [''], colour: theme.target, sample: { width: 0.2 } },
      ]);

      const x = halfWaveAxis(network, branch);
      const plot = new Plot(pen, rest, x, { from: -limit, to: limit });
      if (showsAim) plot.across(aim.level, { stroke: theme.target, width: 0.2 });
      if (showsG) plot.curve(g, { stroke: theme[branch] });
      plot.curve(b, { stroke: theme[branch], dashed: showsG });
      if (showsAim) for (const length of aim.lengths) pen.ring(plot.at(length, aim.level), theme.target);

      const present = network[branch] / wavelength(network);
      const y = branch === 'line' ? solution.yLine : solution.yStub;
      plot.upright(present, { stroke: theme.ink, width: 0.16 });
      if (showsG) pen.dot(plot.pinned(present, y.re), theme.ink, 0.6);
      handleDot(pen, plot.pinned(present, y.im), theme.ink, 0.6);
      const grab = () => (to: Point) => ({ [branch]: draggedLength(network, x, plot.valueAt(to)[0]) });
      return { grips: [{ name: `${branch} length`, at: middle(plot.box), area: plot.box, grab }] };
    },
    table: ({ analysis }) => ({
      columns: ['length (wavelengths)', 'g', 'b'],
      rows: samples(singleStubOf(analysis).network, branch),
    }),
  };
}
