import type Complex from 'complex.js';
import { max } from 'd3-array';
import { evenly } from '../../physics/arithmetic';
import { impedanceAlong, sliceAt, type Cable, type Part } from '../../physics/chain';
import type { Load } from '../../physics/network';
import { loadOf } from '../../physics/reflection';
import { distanceTo } from '../../physics/runs';
import { currentOf, voltageOf } from '../../physics/segment';
import { reflectionOfChain } from '../../physics/steadyState';
import type { Analysis } from '../../scene/analysis';
import { degrees, fixed, metres, ohms, prefixFor, withArticle } from '../../scene/format';
import { probedCable } from '../../scene/shown';
import type { Instrument, Subject } from '../instrument';
import { middle, right, rows, splitDown } from '../kit/geometry';
import { BODY, SMALL } from '../kit/Pen';
import { Plot } from '../kit/Plot';
import { cableName, hasJunction } from '../parts/alongNetwork';
import { spanOf, timesWithin } from '../parts/alongTime';
import { isStepped, timeAxis, timeColumn } from '../parts/units';

const ONE_PERIOD = { from: 0, to: 1, ticks: [0, 0.5, 1], unit: 'period' };

function cableOf({ scene, analysis: { cables } }: Subject): Cable {
  const name = probedCable(scene) ?? 'line';
  return cables.find((cable) => cable.name === name) ?? cables[0];
}

/** Gives the complex volts and amperes of a moment. */
function readerOf(subject: Subject): (time: number) => [Complex, Complex] {
  const cable = cableOf(subject);
  const along = subject.scene['probe-at'];
  const z0 = impedanceAlong(cable, (sliceAt(cable, along).slice + 0.5) / cable.slices);
  return (time) => {
    const waves = subject.analysis.wavesAt(cable.name, along, time);
    return [voltageOf(waves), currentOf(waves, z0)];
  };
}

/** Looking away from the generator. It is known even where no wave gets through. */
function impedanceSeen(subject: Subject): Load {
  const { chain } = subject.analysis;
  const cable = cableOf(subject);
  const along = subject.scene['probe-at'];
  const z0 = impedanceAlong(cable, along);
  const rest: Part = { kind: 'taper', metres: (1 - along) * cable.metres, z0, farZ0: cable.farZ0 };
  const own = chain.parts[cable.part];
  const beyond =
    own?.kind === 'stub'
      ? { parts: [rest], load: own.end }
      : { parts: [rest, ...chain.parts.slice(cable.part + 1)] };
  return loadOf(reflectionOfChain({ ...chain, ...beyond }), chain.z0);
}

/** Rows of periods, volts and amperes: one steady period, or the whole history. */
function traceOf(subject: Subject): number[][] {
  const { history } = subject.analysis;
  const read = readerOf(subject);
  const times = history ? timesWithin(history, spanOf(history)) : evenly(0, 1, 48);
  return times.map((time) => [time, ...read(time).map(({ re }) => re)]);
}

/** A figure with its unit, which suits the largest that it will be. Currents are in milliamperes while they can be. */
function figures(unit: 'V' | 'A', peak: number): (value: number) => [string, string] {
  const usual = unit === 'V' ? peak >= 0.05 && peak < 1e3 : peak >= 5e-4 && peak < 1;
  const [prefix, size] = prefixFor(usual || peak < 1e-9 ? { V: 1, A: 1e-3 }[unit] : peak);
  return (value) => [fixed(value / size, unit === 'A' && prefix === 'm' ? 1 : 2), prefix + unit];
}

function impedanceWords(subject: Subject): string[] {
  const z = ohms(impedanceSeen(subject));
  if (!subject.analysis.history) return [`Z = ${z}`, z];
  return [`Z = ${z} (steady state)`, `steady Z ${z}`, `steady ${z.replaceAll(' ', '')}`];
}

/** Where a place on a cable is, by the landmark that suits it. */
function whereabouts(analysis: Analysis, cable: Cable, along: number): string {
  const { cables, chain, wavelength } = analysis;
  if (cable.kind === 'stub' && cable.part > 0) return `${metres(along)} along it`;
  const from = (landmark: string, place: number): string => {
    const away = Math.abs(distanceTo(cables, cable) + along - place);
    return away < 1e-9 * wavelength ? `at the ${landmark}` : `${metres(away)} from the ${landmark}`;
  };
  if (isStepped(analysis)) return from('generator', 0);
  if (hasJunction(analysis)) return from('junction', chain.input);
  return from('load', distanceTo(cables, { part: chain.parts.length }));
}

export default {
  title(subject) {
    const { scene, analysis } = subject;
    const cable = cableOf(subject);
    const name = withArticle(cableName(analysis, cable));
    const where = whereabouts(analysis, cable, scene['probe-at'] * cable.metres);
    const brief = cable.kind === 'stub' ? [] : [`Probe ${where}`];
    return [`Probe on ${name}, ${where}`, ...brief, `Probe on ${name}`, 'Probe'];
  },
  paint(pen, area, subject) {
    const { scene, analysis } = subject;
    const { history, chain } = analysis;
    const { theme } = pen;
    const read = readerOf(subject);
    const trace = traceOf(subject);
    const peaks = [1, 2].map((column) => max(trace, (row) => Math.abs(row[column])) ?? 0);
    // While a question is open, it reads only what a detector on a slotted line would.
    const readings = [
      { symbol: 'V', figure: figures('V', peaks[0]), colour: theme.probe },
      { symbol: 'I', figure: figures('A', peaks[1]), colour: theme.ink },
    ].slice(0, scene.answers ? 2 : 1);
    const showsZ = scene.answers && !isStepped(analysis);
    const count = readings.length + Number(showsZ);
    const [words, below] = splitDown(area, count * Math.max(2.8, 0.12 * area.height));
    const lines = rows(words, count).map((row) => middle(row)[1]);
    const size = area.width > 40 ? BODY : SMALL;
    const rooms = readings.map(({ symbol, figure, colour }, index) => {
      const phasor = read(0)[index];
      const angle = scene.answers && Number(figure(phasor.abs())[0]) > 0 ? ` ∠ ${degrees(phasor)}` : '';
      const full = history ? symbol : `${symbol} = ${figure(phasor.abs()).join(' ')}${angle}`;
      const box = pen.text([full, full.replace(/ ([=∠]) /g, '$1')], [area.x, lines[index]], { size, colour });
      return right(area) - right(box) - 1;
    });
    if (showsZ) pen.text(impedanceWords(subject), [area.x, lines[2]], { size });

    const limit = 1.05 * Math.max(chain.emf / 2, peaks[0], peaks[1] * chain.z0);
    const x = history ? timeAxis(analysis, trace[trace.length - 1][0]) : ONE_PERIOD;
    const plot = new Plot(pen, below, x, { from: -limit, to: limit, ticks: [0] });
    if (scene.answers)
      plot.curve(
        trace.map(([time, , amps]) => [time, amps * chain.z0]),
        { stroke: theme.ink, width: 0.2, dashed: !history },
      );
    plot.curve(
      trace.map(([time, volts]) => [time, volts]),
      { stroke: theme.probe },
    );
    return {
      move(ink, time) {
        const now = read(time);
        readings.forEach(({ figure, colour }, index) => {
          const [value, unit] = figure(now[index].re);
          const options = { size, colour, room: rooms[index], align: 'right' } as const;
          ink.text([`now ${value} ${unit}`, `now ${value}`, value, ''], [right(area), lines[index]], options);
        });
        ink.dot(plot.pinned(history ? time : time % 1, now[0].re), theme.probe, 0.6);
      },
    };
  },
  table(subject) {
    const time = timeColumn(subject.analysis);
    return {
      columns: [time.heading, 'voltage (V)', 'current (A)'],
      rows: traceOf(subject).map(([periods, ...read]) => [time.of(periods), ...read]),
    };
  },
} satisfies Instrument;
