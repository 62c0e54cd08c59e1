import { max } from 'd3-array';
import { solveAbcd } from '../../physics/abcd';
import { segmentNames, type SegmentName } from '../../physics/network';
import { voltageOf, wavesAt } from '../../physics/segment';
import type { Analysis } from '../../scene/analysis';
import { rounded } from '../../scene/format';
import type { Instrument } from '../instrument';
import { keyRow } from '../kit/key';
import { Plot } from '../kit/Plot';
import { CABLE_COLUMN, distanceAxis, placesOn, tableAlong } from '../parts/alongNetwork';

/** |V| by the wave solver, |V| by ABCD matrices, and the size of their complex difference. */
function comparison({ network, solution }: Analysis): (name: SegmentName, along: number) => number[] {
  const portAt = solveAbcd(network);
  return (name, along) => {
    const [waves, matrices] = [voltageOf(wavesAt(solution[name], along)), portAt(name, along).voltage];
    return [waves.abs(), matrices.abs(), waves.sub(matrices).abs()];
  };
}

export default {
  title: () => ['|V| by waves (lines) and ABCD (rings)', '|V| by both solvers', 'Solvers'],
  steadyOnly: true,
  paint(pen, area, { analysis }) {
    const compare = comparison(analysis);
    const cables = segmentNames(analysis.network).map((name) => ({
      name,
      points: placesOn(analysis, name, 96).map(({ along, x }) => [x, ...compare(name, along)]),
    }));
    const points = cables.flatMap((cable) => cable.points);
    const largest = (column: number): number => max(points, (point) => point[column]) ?? 0;
    const difference = `${rounded(largest(3), 1)} V`;
    const words = [`largest difference ${difference}`, `differ by ≤ ${difference}`, `≤ ${difference}`];
    const rest = keyRow(pen, area, [{ words, colour: pen.theme.muted }]);
    const plot = new Plot(pen, rest, distanceAxis(analysis), {
      from: 0,
      to: Math.max(1, 1.08 * largest(1)),
      unit: 'V',
    });
    const stride = Math.ceil((2.6 * points.length) / plot.box.width);
    plot.upright(0, { stroke: pen.theme.grid, width: 0.2 });
    for (const cable of cables) {
      const stroke = pen.theme[cable.name];
      plot.curve(
        cable.points.map(([x, waves]) => [x, waves]),
        { stroke, width: 0.32 },
      );
      for (const [x, , matrices] of cable.points.filter((_, index) => index % stride === 0)) {
        pen.surface.circle(plot.pinned(x, matrices), 0.5, { stroke: pen.theme.ink, width: 0.15 });
      }
    }
    return {};
  },
  table: ({ analysis }) => ({
    columns: [CABLE_COLUMN, 'x (wavelengths)', 'by waves (V)', 'by ABCD (V)', 'difference (V)'],
    rows: tableAlong(analysis, comparison(analysis)),
  }),
} satisfies Instrument;
