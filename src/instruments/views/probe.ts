import type Complex from 'complex.js';
import { max } from 'd3-array';
import { loadOf } from '../../physics/reflection';
import { currentOf, voltageOf } from '../../physics/segment';
import { degrees, fixed, metres, ohms } from '../../scene/format';
import { probedCable } from '../../scene/shown';
import { evenly } from '../../scene/tables';
import type { Instrument, Subject } from '../instrument';
import { middle, right, rows, splitDown } from '../kit/geometry';
import { BODY, SMALL } from '../kit/Pen';
import { Plot } from '../kit/Plot';
import { timeAxis } from '../parts/alongTime';
import { probedReflection } from '../parts/smithPaths';

/** Complex volts and amperes of the moment. */
function readingAt({ scene, analysis }: Subject, time: number): [Complex, Complex] {
  const name = probedCable(scene) ?? 'line';
  const waves = analysis.wavesAt(name, scene['probe-at'], time);
  return [voltageOf(waves), currentOf(waves, analysis.solution[name].z0)];
}

/** Rows of time, volts and amperes: one steady period, or the whole history. */
function traceOf(subject: Subject): number[][] {
  const span = subject.analysis.history ? timeAxis(subject.analysis.history).to : 1;
  return evenly(0, span, Math.min(1024, Math.max(48, 24 * span))).map((time) => [
    time,
    ...readingAt(subject, time).map(({ re }) => re),
  ]);
}

export default {
  title({ scene }) {
    const name = probedCable(scene) ?? 'line';
    const away = metres(scene[name] * (name === 'input' ? 1 - scene['probe-at'] : scene['probe-at']));
    return [
      `Probe on the ${name}, ${away} from the junction`,
      `Probe on the ${name}, ${away}`,
      `Probe on the ${name}`,
    ];
  },
  paint(pen, area, subject) {
    const { scene, analysis } = subject;
    const { history, network } = analysis;
    const { theme } = pen;
    const [words, below] = splitDown(area, Math.max(8.4, 0.36 * area.height));
    const [size, lines] = [area.width > 40 ? BODY : SMALL, rows(words, 3).map((row) => middle(row)[1])];
    const readings = [
      { symbol: 'V', unit: 'V', scale: 1, places: 2, colour: theme.probe },
      { symbol: 'I', unit: 'mA', scale: 1e3, places: 1, colour: theme.ink },
    ].map((reading, index) => {
      const phasor = readingAt(subject, 0)[index];
      const steady = ` = ${fixed(reading.scale * phasor.abs(), reading.places)} ${reading.unit} ∠ ${degrees(phasor)}`;
      const full = reading.symbol + (history ? '' : steady);
      const box = pen.text([full, full.replace(/ ([=∠]) /g, '$1')], [area.x, lines[index]], {
        size,
        colour: reading.colour,
      });
      return { ...reading, room: right(area) - right(box) - 1 };
    });
    const z = ohms(
      loadOf(probedReflection(analysis, probedCable(scene) ?? 'line', scene['probe-at']), network.z0),
    );
    pen.text(
      history
        ? [`Z = ${z} (steady state)`, `steady Z ${z}`, `steady ${z.replaceAll(' ', '')}`]
        : [`Z = ${z}`, z],
      [area.x, lines[2]],
      { size },
    );

    const trace = traceOf(subject);
    const limit =
      1.05 *
      Math.max(
        1,
        max(trace, ([, volts, amps]) => Math.max(Math.abs(volts), Math.abs(amps * network.z0))) ?? 1,
      );
    const x = history ? timeAxis(history) : { from: 0, to: 1, ticks: [0, 0.5, 1], unit: 'period' };
    const plot = new Plot(pen, below, x, { from: -limit, to: limit, ticks: [0] });
    plot.curve(
      trace.map(([time, , amps]) => [time, amps * network.z0]),
      { stroke: theme.ink, width: 0.2, dashed: !history },
    );
    plot.curve(
      trace.map(([time, volts]) => [time, volts]),
      { stroke: theme.probe },
    );
    return {
      move(ink, time) {
        const now = readingAt(subject, time);
        readings.forEach(({ unit, scale, places, colour, room }, index) => {
          const value = fixed(scale * now[index].re, places);
          const options = { size, colour, room, align: 'right' } as const;
          ink.text([`now ${value} ${unit}`, `now ${value}`, value, ''], [right(area), lines[index]], options);
        });
        ink.dot(plot.pinned(history ? time : time % 1, now[0].re), theme.probe, 0.6);
      },
    };
  },
  table: (subject) => ({ columns: ['time (periods)', 'voltage (V)', 'current (A)'], rows: traceOf(subject) }),
} satisfies Instrument;
