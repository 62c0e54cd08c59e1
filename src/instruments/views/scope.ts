import { max } from 'd3-array';
import { impedanceAlong, sliceAt, type Cable } from '../../physics/chain';
import type { Analysis } from '../../scene/analysis';
import type { Scene } from '../../scene/scene';
import { shownAs } from '../../scene/shown';
import { cableColour } from '../../scene/theme';
import type { Instrument, Subject } from '../instrument';
import { keyRow, WAVE_STROKES } from '../kit/key';
import { Plot, prefixedAxis } from '../kit/Plot';
import { junctionAt, networkAxis, placesOn, tableAlong } from '../parts/alongNetwork';
import { voltsAxis } from '../parts/units';

const WAVES = ['forward', 'backward', 'total'] as const;
const BRIEF = { forward: 'fwd', backward: 'back', total: 'total' };
const UNITS = { voltage: 'V', current: 'A', power: 'W' };
/** A resonance without loss has no bound, and an axis needs one. */
const LARGEST = 1e12;

type Quantity = keyof typeof UNITS;

const quantityOf = ({ quantity }: Scene): Quantity =>
  quantity === 'current' || quantity === 'power' ? quantity : 'voltage';

/** What a forward and a backward wave of these volts amount to. Current and power count away from the generator. */
function amounts(quantity: Quantity, forward: number, backward: number, z0: number): [number, number] {
  if (quantity === 'voltage') return [forward, backward];
  return quantity === 'current' ? [forward / z0, -backward / z0] : [forward ** 2 / z0, -(backward ** 2) / z0];
}

/** In the order of WAVES. */
function valuesAt({ scene, analysis }: Subject, cable: Cable, along: number, time: number): number[] {
  const waves = analysis.wavesAt(cable.name, along, time);
  const z0 = impedanceAlong(cable, (sliceAt(cable, along).slice + 0.5) / cable.slices);
  const [forward, backward] = amounts(quantityOf(scene), waves.forward.re, waves.backward.re, z0);
  return [forward, backward, forward + backward];
}

/** No curve on this cable ever goes beyond this. */
function boundOn(analysis: Analysis, cable: Cable, quantity: Quantity): number {
  const sizes = analysis.history
    ? [{ ...analysis.history.peaks[cable.name], z0: Math.min(cable.z0, cable.farZ0) }]
    : analysis.segmentsOf(cable).map(({ entering: { forward, backward }, z0 }) => ({
        travelling: Math.max(forward.abs(), backward.abs()),
        total: forward.abs() + backward.abs(),
        z0,
      }));
  return (
    max(
      sizes,
      (size) => amounts(quantity, quantity === 'power' ? size.travelling : size.total, 0, size.z0)[0],
    ) ?? 0
  );
}

export default {
  title: ({ scene }) => [
    `Oscilloscope: ${quantityOf(scene)} along the cables`,
    `Oscilloscope: ${quantityOf(scene)}`,
    'Oscilloscope',
  ],
  paint(pen, area, subject) {
    const { scene, analysis } = subject;
    const { muted, grid, ink } = pen.theme;
    const quantity = quantityOf(scene);
    const shown = WAVES.filter((wave) => scene.waves.includes(wave));
    const rest = keyRow(
      pen,
      area,
      shown.map((wave) => ({ words: [wave, BRIEF[wave]], colour: muted, sample: WAVE_STROKES[wave] })),
    );
    const [least] = amounts(
      quantity,
      analysis.chain.emf,
      0,
      analysis.chain.z0 * (quantity === 'power' ? 2 : 1),
    );
    const bound = max(analysis.cables, (cable) => boundOn(analysis, cable, quantity)) ?? 0;
    const limit = Math.min(LARGEST, Math.max(least, 1.04 * bound));
    const y =
      quantity === 'voltage' ? voltsAxis(-limit, limit) : prefixedAxis(-limit, limit, UNITS[quantity]);
    const plot = new Plot(pen, rest, networkAxis(analysis), y);
    plot.upright(junctionAt(analysis), { stroke: grid, width: 0.2 });
    const cables = analysis.cables.filter((cable) => scene.cables.includes(shownAs(cable)));
    const places = cables.map((cable) => placesOn(analysis, cable, 56));
    return {
      move(layer, time) {
        cables.forEach((cable, index) => {
          const values = places[index].map(({ along }) => valuesAt(subject, cable, along, time));
          for (const wave of shown) {
            const curve = places[index].map(
              ({ x }, place) => [x, values[place][WAVES.indexOf(wave)]] as const,
            );
            plot.curve(curve, { stroke: cableColour(layer.theme, cable.name), ...WAVE_STROKES[wave] }, layer);
          }
        });
        if (quantity !== 'voltage' || !shown.includes('total')) return;
        layer.dot(
          plot.pinned(junctionAt(analysis), valuesAt(subject, analysis.cables[0], 1, time)[2]),
          ink,
          0.6,
        );
      },
    };
  },
  table(subject, time) {
    const quantity = quantityOf(subject.scene);
    const columns = WAVES.map((wave) => `${wave} ${quantity} (${UNITS[quantity]})`);
    return tableAlong(subject.analysis, columns, (cable, along) => valuesAt(subject, cable, along, time));
  },
} satisfies Instrument;
