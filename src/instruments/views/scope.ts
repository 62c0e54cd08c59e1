import { segmentNames, type SegmentName } from '../../physics/network';
import { partsOf, peakAmplitude, relativeAdmittance } from '../../scene/quantity';
import type { Instrument, Subject } from '../instrument';
import { keyRow, WAVE_STROKES } from '../kit/key';
import { Plot } from '../kit/Plot';
import { CABLE_COLUMN, distanceAxis, placesOn, tableAlong } from '../parts/alongNetwork';

const WAVES = ['forward', 'backward', 'total'] as const;

/** In the order of WAVES. */
function valuesAt({ scene, analysis }: Subject, name: SegmentName, along: number, time: number): number[] {
  const [forward, backward] = partsOf(
    analysis.wavesAt(name, along, time),
    scene.quantity,
    relativeAdmittance(analysis, name),
  );
  return [forward, backward, forward + backward];
}

export default {
  title: ({ scene: { quantity } }) => [
    `Oscilloscope: ${quantity} along the cables`,
    `Oscilloscope: ${quantity}`,
    'Oscilloscope',
  ],
  paint(pen, area, subject) {
    const { scene, analysis } = subject;
    const { muted, grid, ink } = pen.theme;
    const shown = WAVES.filter((wave) => scene.waves.includes(wave));
    const brief = { forward: 'fwd', backward: 'back', total: 'total' };
    const rest = keyRow(
      pen,
      area,
      shown.map((wave) => ({ words: [wave, brief[wave]], colour: muted, sample: WAVE_STROKES[wave] })),
    );
    const peak = Math.min(
      1e9,
      peakAmplitude(analysis, scene.quantity) ** (scene.quantity === 'power' ? 2 : 1),
    );
    const limit = Math.max(2, 1.04 * peak);
    const plot = new Plot(pen, rest, distanceAxis(analysis), { from: -limit, to: limit });
    plot.upright(0, { stroke: grid, width: 0.2 });
    const cables = segmentNames(analysis.network).filter((name) => scene.cables.includes(name));
    const places = cables.map((name) => placesOn(analysis, name, 56));
    return {
      move(layer, time) {
        cables.forEach((name, cable) => {
          const values = places[cable].map(({ along }) => valuesAt(subject, name, along, time));
          for (const wave of shown) {
            const curve = places[cable].map(
              ({ x }, index) => [x, values[index][WAVES.indexOf(wave)]] as const,
            );
            plot.curve(curve, { stroke: layer.theme[name], ...WAVE_STROKES[wave] }, layer);
          }
        });
        if (scene.quantity === 'voltage' && shown.includes('total'))
          layer.dot(plot.pinned(0, valuesAt(subject, 'input', 1, time)[2]), ink, 0.6);
      },
    };
  },
  table: (subject, time) => ({
    columns: [CABLE_COLUMN, 'x (wavelengths)', ...WAVES.map((wave) => `${wave} ${subject.scene.quantity}`)],
    rows: tableAlong(subject.analysis, (name, along) => valuesAt(subject, name, along, time)),
  }),
} satisfies Instrument;
