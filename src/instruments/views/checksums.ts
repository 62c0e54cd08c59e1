import type Complex from 'complex.js';
import { segmentNames } from '../../physics/network';
import { currentOf, junctionEnd, voltageOf } from '../../physics/segment';
import type { Analysis } from '../../scene/analysis';
import { fixed, rectangular } from '../../scene/format';
import { junctionPhasors } from '../../scene/quantity';
import type { Instrument } from '../instrument';
import { columns, inset, middle, right, rows, splitAcross, type Box } from '../kit/geometry';
import { BODY, SMALL, type Pen, type TextOptions, type Wording } from '../kit/Pen';

interface Checksums {
  /** At the junction at this moment, for each cable; the current is in milliamperes, into the junction. */
  readonly volts: number[];
  readonly milliamps: number[];
  readonly backward: Complex;
  readonly forward: Complex;
}

function checksumsAt(analysis: Analysis, time: number): Checksums {
  const names = segmentNames(analysis.network);
  const waves = names.map((name) => analysis.wavesAt(name, junctionEnd(name), time));
  const [line, stub] = [junctionPhasors(analysis, 'line', time), junctionPhasors(analysis, 'stub', time)];
  return {
    volts: waves.map((pair) => voltageOf(pair).re),
    milliamps: names.map(
      (name, index) =>
        (name === 'input' ? 1e3 : -1e3) * currentOf(waves[index], analysis.solution[name].z0).re,
    ),
    backward: line.backward.add(stub.backward),
    forward: line.forward.add(stub.forward),
  };
}

const total = (values: number[]): number => values.reduce((sum, value) => sum + value);

export default {
  title: () => ['Checksums at the junction', 'Checksums'],
  paint(pen, area, { analysis }) {
    const { theme } = pen;
    const { z0, lineZ0, stubZ0, end } = analysis.network;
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
        segmentNames(analysis.network).forEach((name, index) => {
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
        const net = `${fixed(total(sums.milliamps), 2)} mA`;
        write(ink, cells[1][1], [`${terms} = ${net}`, net], { align: 'right' });
        [sums.backward, sums.forward].forEach((sum, index) => {
          const met = equal && sum.sub(0.5 + index).abs() < 0.02;
          const words = [`${rectangular(sum)}${met ? ' ✓' : ''}`, rectangular(sum, 0)];
          write(ink, cells[2 + index][1], words, { align: 'right', colour: met ? theme.target : theme.ink });
        });
      },
    };
  },
  table({ analysis }, time) {
    const { volts, milliamps, backward, forward } = checksumsAt(analysis, time);
    const voltages = segmentNames(analysis.network).map((name) => `${name} (V)`);
    return {
      columns: [...voltages, 'current sum (mA)', 'BL+BS re', 'BL+BS im', 'FL+FS re', 'FL+FS im'],
      rows: [[...volts, total(milliamps), backward.re, backward.im, forward.re, forward.im]],
    };
  },
} satisfies Instrument;
