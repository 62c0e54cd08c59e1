import Complex from 'complex.js';
import { sum } from 'd3-array';
import { impedanceOf, segmentNames, type SegmentName } from '../../physics/network';
import { currentOf, voltageOf, type WavePair } from '../../physics/segment';
import type { Analysis } from '../../scene/analysis';
import { fixed, rectangular } from '../../scene/format';
import type { Instrument } from '../instrument';
import { columns, inset, middle, right, rows, splitAcross, type Box } from '../kit/geometry';
import { BODY, SMALL, type Pen, type TextOptions, type Wording } from '../kit/Pen';
import { againstIncident } from '../parts/alongTime';
import { singleStubOf } from '../parts/singleStub';

interface Checksums {
  /** At the junction at this moment, for each cable; the current is in milliamperes, into the junction. */
  readonly volts: number[];
  readonly milliamps: number[];
  /** BL + BS and FL + FS, as shares of the incident wave. */
  readonly backward: Complex;
  readonly forward: Complex;
}

function checksumsAt(analysis: Analysis, time: number): Checksums {
  const { network } = singleStubOf(analysis);
  const names = segmentNames(network);
  const wavesOn = (name: SegmentName): WavePair => analysis.wavesAt(name, name === 'input' ? 1 : 0, time);
  const still = againstIncident(analysis);
  const branchSum = (wave: keyof WavePair): Complex =>
    names.slice(1).reduce((all, name) => all.add(still(wavesOn(name)[wave], time)), Complex.ZERO);
  return {
    volts: names.map((name) => voltageOf(wavesOn(name)).re),
    milliamps: names.map(
      (name) => (name === 'input' ? 1e3 : -1e3) * currentOf(wavesOn(name), impedanceOf(network, name)).re,
    ),
    backward: branchSum('backward'),
    forward: branchSum('forward'),
  };
}

export default {
  title: () => ['Checksums at the junction', 'Checksums'],
  paint(pen, area, { analysis }) {
    const { theme } = pen;
    const { z0, lineZ0, stubZ0, end } = singleStubOf(analysis).network;
    const size = area.width > 44 ? BODY : SMALL;
    const row = rows(inset(area, Math.max(0, area.height - 24) / 2, 0), 5);
    const cells = row.map((box) => splitAcross(box, Math.max(8.6, 0.34 * area.width)));
    const labels = [['Voltages', 'Volts'], ['Current sum', 'Σ I'], ['BL + BS'], ['FL + FS']];
    const write = (ink: Pen, box: Box, words: Wording, options: TextOptions = {}): unknown =>
      ink.text(words, [options.align === 'right' ? right(box) : box.x, middle(box)[1]], {
        size,
        room: box.width,
        ...options,
      });
    labels.forEach((words, index) => write(pen, cells[index][0], words, { colour: theme.muted }));
    const equal = z0 === lineZ0 && z0 === stubZ0 && end !== 'none';
    const footer = equal
      ? ['At a match these are 1/2 and 3/2', 'At a match: 1/2 and 3/2']
      : ['1/2 and 3/2 need a stub and equal Z0', '1/2, 3/2 do not apply'];
    write(pen, row[4], footer, { colour: equal ? theme.target : theme.muted });

    return {
      move(ink, time) {
        const sums = checksumsAt(analysis, time);
        segmentNames(singleStubOf(analysis).network).forEach((name, index) => {
          const volts = sums.volts[index];
          const words = [`${fixed(volts, 3)} V`, fixed(volts, 2), fixed(volts, 0)];
          write(ink, inset(columns(cells[0][1], 3)[index], 0, 0, 0, 0.4), words, {
            colour: theme[name],
            align: 'right',
          });
        });
        const terms = sums.milliamps
          .map((value) => fixed(value, 1))
          .join(' + ')
          .replaceAll('+ −', '− ');
        const net = `${fixed(sum(sums.milliamps), 2)} mA`;
        write(ink, cells[1][1], [`${terms} = ${net}`, net], { align: 'right' });
        [sums.backward, sums.forward].forEach((phasor, index) => {
          const met = equal && analysis.history?.drive !== 'pulse' && phasor.sub(0.5 + index).abs() < 0.02;
          const words = [`${rectangular(phasor)}${met ? ' ✓' : ''}`, rectangular(phasor, 0)];
          write(ink, cells[2 + index][1], words, { align: 'right', colour: met ? theme.target : theme.ink });
        });
      },
    };
  },
  table({ analysis }, time) {
    const { volts, milliamps, backward, forward } = checksumsAt(analysis, time);
    const voltages = segmentNames(singleStubOf(analysis).network).map((name) => `${name} (V)`);
    return {
      columns: [...voltages, 'current sum (mA)', 'BL+BS re', 'BL+BS im', 'FL+FS re', 'FL+FS im'],
      rows: [[...volts, sum(milliamps), backward.re, backward.im, forward.re, forward.im]],
    };
  },
} satisfies Instrument;
