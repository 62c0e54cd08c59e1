import { max } from 'd3-array';
import type { Cable } from '../../physics/chain';
import type { SegmentName } from '../../physics/network';
import { voltageOf, wavesAt } from '../../physics/segment';
import type { Analysis } from '../../scene/analysis';
import { rounded } from '../../scene/format';
import { cableColour } from '../../scene/theme';
import type { Instrument } from '../instrument';
import { keyRow } from '../kit/key';
import { Plot } from '../kit/Plot';
import { networkAxis, placesOn, tableAlong } from '../parts/alongNetwork';
import { singleStubOf } from '../parts/singleStub';
import { voltsAxis } from '../parts/units';

/** |V| by the closed form in waves, |V| by the chain's ABCD matrices, and the size of their complex difference. */
function compared(analysis: Analysis, { name, column }: Cable, along: number): number[] {
  const [waves, matrices] = [
    singleStubOf(analysis).solution[name as SegmentName],
    analysis.steady.segments[column],
  ].map((segment) => voltageOf(wavesAt(segment, along)).mul(analysis.incident));
  return [waves.abs(), matrices.abs(), waves.sub(matrices).abs()];
}

export default {
  title: () => ['|V| by waves (lines) and ABCD (rings)', '|V| by both solvers', 'Solvers'],
  steadyOnly: true,
  paint(pen, area, { analysis }) {
    const cables = analysis.cables.map((cable) => ({
      name: cable.name,
      points: placesOn(analysis, cable, 96).map(({ along, x }) => [x, ...compared(analysis, cable, along)]),
    }));
    const points = cables.flatMap((cable) => cable.points);
    const largest = (column: number): number => max(points, (point) => point[column]) ?? 0;
    const difference = `${rounded(largest(3), 1)} V`;
    const words = [`largest difference ${difference}`, `differ by ${difference}`, difference];
    const rest = keyRow(pen, area, [{ words, colour: pen.theme.muted }]);
    const y = voltsAxis(0, Math.max(analysis.chain.emf / 2, 1.08 * largest(1)));
    const plot = new Plot(pen, rest, networkAxis(analysis), y);
    const stride = Math.ceil((2.6 * points.length) / plot.box.width);
    plot.upright(0, { stroke: pen.theme.grid, width: 0.2 });
    for (const cable of cables) {
      plot.curve(
        cable.points.map(([x, waves]) => [x, waves]),
        { stroke: cableColour(pen.theme, cable.name), width: 0.32 },
      );
      for (const [x, , matrices] of cable.points.filter((_, index) => index % stride === 0)) {
        pen.surface.circle(plot.pinned(x, matrices), 0.5, { stroke: pen.theme.ink, width: 0.15 });
      }
    }
    return {};
  },
  table: ({ analysis }) =>
    tableAlong(analysis, ['by waves (V)', 'by ABCD (V)', 'difference (V)'], (cable, along) =>
      compared(analysis, cable, along),
    ),
} satisfies Instrument;
