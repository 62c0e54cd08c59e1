import { trialLengths } from '../../physics/match';
import { branchAdmittance, type Branch } from '../../physics/steady';
import type { Analysis } from '../../scene/analysis';
import { clamp } from '../../scene/blend';
import { capitalised } from '../../scene/format';
import { OBSTACLES } from '../../scene/headline';
import type { Instrument } from '../instrument';
import { middle, type Point } from '../kit/geometry';
import { handleDot } from '../kit/handle';
import { keyRow } from '../kit/key';
import { Plot } from '../kit/Plot';
import { draggedLength, halfWaveAxis, onAxis, shownMatches } from './halfWave';

/** Rows of length in wavelengths, g and b, over the half wave shown. They crowd round the pole. */
function samples(analysis: Analysis, branch: Branch): number[][] {
  const { from } = halfWaveAxis(analysis, branch);
  return trialLengths(analysis.network, branch, 128).map((length) => {
    const { re, im } = branchAdmittance(analysis.network, branch, (from + length) * analysis.wavelength);
    return [from + length, re, im];
  });
}

/** g and b to plot within ±`limit`. Where g is far off the scale, b's dash from + to − is a pole's, and is left out. */
export function admittanceCurves(
  analysis: Analysis,
  branch: Branch,
  limit: number,
): Record<'g' | 'b', Point[]> {
  const rows = samples(analysis, branch);
  const atPole = (index: number): boolean => {
    const [[, , before], [, g, b]] = [rows[Math.max(0, index - 1)], rows[index]];
    return g > 8 * limit || (g < 1e-9 && b < before - 1e-9);
  };
  return { g: rows.map(([x, g]) => [x, g]), b: rows.map(([x, , b], index) => [x, atPole(index) ? NaN : b]) };
}

/** A branch's admittance against its length, as in the paper's Figures 8 and 9. */
export function admittancePlot(branch: Branch): Instrument {
  const name = capitalised(branch);
  return {
    title: () => [`${name} admittance against length`, `${name} admittance`, `${name} y`],
    steadyOnly: true,
    paint(pen, area, { analysis }) {
      const { network, solution, wavelength } = analysis;
      const { theme } = pen;
      if (branch === 'stub' && network.end === 'none') {
        pen.paragraph(OBSTACLES['no-stub'], area, { colour: theme.muted, align: 'centre' });
        return {};
      }
      const x = halfWaveAxis(analysis, branch);
      const marks = shownMatches(analysis)
        .map((match) => match[branch])
        .filter((length) => onAxis(length, x));
      const matched = marks.map((length) => branchAdmittance(network, branch, length * wavelength));
      const limit = clamp(Math.ceil(1.3 * Math.max(0, ...matched.map(({ im }) => Math.abs(im)))), 4, 20);
      const showsG = branch === 'line' || network.loss > 0;
      const rest = keyRow(pen, area, [
        { words: showsG ? ['conductance g', 'g'] : [''], colour: theme[branch], sample: {} },
        { words: ['susceptance b', 'b'], colour: theme[branch], sample: { dashed: showsG } },
        {
          words: marks.length > 0 ? ['matches', 'match'] : [''],
          colour: theme.target,
          sample: { width: 0.2 },
        },
      ]);

      const plot = new Plot(pen, rest, x, { from: -limit, to: limit });
      const { g, b } = admittanceCurves(analysis, branch, limit);
      if (branch === 'line') plot.across(1, { stroke: theme.target, width: 0.14, dashed: true });
      for (const length of marks) plot.upright(length, { stroke: theme.target, width: 0.2 });
      if (showsG) plot.curve(g, { stroke: theme[branch] });
      plot.curve(b, { stroke: theme[branch], dashed: showsG });
      marks.forEach((length, index) =>
        pen.ring(
          plot.pinned(length, branch === 'line' ? matched[index].re : matched[index].im),
          theme.target,
        ),
      );

      const [present, y] = [
        network[branch] / wavelength,
        branch === 'line' ? solution.yLine : solution.yStub,
      ];
      plot.upright(present, { stroke: theme.ink, width: 0.16 });
      if (showsG) pen.dot(plot.pinned(present, y.re), theme.ink, 0.6);
      handleDot(pen, plot.pinned(present, y.im), theme.ink, 0.6);
      const grab = () => (to: Point) => ({ [branch]: draggedLength(analysis, x, plot.valueAt(to)[0]) });
      return { grips: [{ name: `${branch} length`, at: middle(plot.box), area: plot.box, grab }] };
    },
    table: ({ analysis }) => ({
      columns: ['length (wavelengths)', 'g', 'b'],
      rows: samples(analysis, branch),
    }),
  };
}
