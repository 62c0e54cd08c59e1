import { extent } from 'd3-array';
import { evenly } from '../../physics/arithmetic';
import { directCurrent } from '../../physics/directCurrent';
import { loadHistoryAt } from '../../physics/history';
import { turn } from '../../physics/reflection';
import { voltageOf } from '../../physics/segment';
import type { Analysis } from '../../scene/analysis';
import { raysOf } from '../../scene/arrivals';
import type { Scene } from '../../scene/scene';
import { probedCable } from '../../scene/shown';
import type { Instrument, Subject } from '../instrument';
import type { Point } from '../kit/geometry';
import { keyRow, type KeyEntry } from '../kit/key';
import type { Pen } from '../kit/Pen';
import { Plot } from '../kit/Plot';
import { paintTag } from '../kit/tag';
import { crossingOf, spanOf, timeCursor, timesWithin } from '../parts/alongTime';
import { figuresOnTop, writeLevels } from '../parts/treads';
import { isStepped, timeAxis, timeColumn, timeWords, voltsAxis, voltsWords } from '../parts/units';

type Place = Scene['waveform-at'][number];

const STEADY_PERIODS = 2;
/** A staircase gets this width for each crossing, so that its treads can be written on. The rest is cut off. */
const CROSSING_WIDTH = 4.2;
/** A change under this share of the peak is not waited for. */
const FAINT = 0.002;
/** Room beyond the traces for their figures, in layout units. */
const HEADROOM = 2.6;
const COLOURS = { generator: 'input', load: 'ink', probe: 'probe' } as const;
const BRIEF = { generator: 'gen.', load: 'load', probe: 'probe' };

/** Gives the volts at a place for any time. The generator's are at its terminals, after its own impedance. */
function voltsAt({ scene, analysis }: Subject, place: Place): (time: number) => number {
  const { history, steady } = analysis;
  if (place === 'load') {
    if (history) return (time) => voltageOf(loadHistoryAt(history, time)).re;
    const volts = steady.ports[steady.ports.length - 1].voltage.mul(analysis.incident);
    return (time) => volts.mul(turn(time)).re;
  }
  const name = place === 'probe' ? (probedCable(scene) ?? 'input') : 'input';
  const along = place === 'probe' ? scene['probe-at'] : 0;
  return (time) => voltageOf(analysis.wavesAt(name, along, time)).re;
}

function timesOf(analysis: Analysis, crossings = Infinity): number[] {
  const { history } = analysis;
  if (!history) return evenly(0, STEADY_PERIODS, 48 * STEADY_PERIODS);
  const isStaircase = isStepped(analysis) && raysOf(analysis).runs.exact;
  const longest = isStaircase ? Math.max(1, crossings * crossingOf(history) || 0) : Infinity;
  return timesWithin(history, Math.min(longest, spanOf(history, FAINT)));
}

/** Each place's name, and under a step the level that it tends to. Without loss, a cable that rings tends to none. */
function keyOf(pen: Pen, { scene, analysis }: Subject, peak: number): KeyEntry[] {
  const settles = isStepped(analysis) && analysis.history?.settledAt !== null;
  const steady = settles ? directCurrent(analysis.chain) : null;
  return scene['waveform-at'].map((place) => {
    const final = { generator: steady?.sourceVolts, load: steady?.loadVolts, probe: undefined }[place];
    const end = final === undefined ? '' : ` → ${voltsWords(final, peak)}`;
    const words = [place + end, place === 'load' ? place + end : place, place, BRIEF[place]];
    return { words, colour: pen.theme[COLOURS[place]], sample: { dashed: place === 'probe' } };
  });
}

export default {
  title: () => ['Oscilloscope: volts against time', 'Volts against time'],
  paint(pen, area, subject) {
    const { scene, analysis } = subject;
    const places = scene['waveform-at'];
    if (places.length === 0) {
      pen.paragraph('It is connected to nothing.', area, { colour: pen.theme.muted, align: 'centre' });
      return {};
    }
    const times = timesOf(analysis, area.width / CROSSING_WIDTH);
    const readers = places.map((place) => voltsAt(subject, place));
    const traces = readers.map((read) => times.map((time): Point => [time, read(time)]));
    const [lowest = 0, highest = 0] = extent(traces.flat(), ([, volts]) => volts);
    const peak = Math.max(highest, -lowest, analysis.chain.emf / 10);
    const rest = keyRow(pen, area, keyOf(pen, subject, peak));
    const low = lowest < -1e-3 * peak ? lowest : 0;
    const high = Math.max(highest, low + peak);
    const margin = (high - low) * (isStepped(analysis) ? HEADROOM / Math.max(6, rest.height - 8) : 0.05);
    const y = voltsAxis(low < 0 ? low - margin : -0.02 * peak, high + margin);
    const plot = new Plot(pen, rest, timeAxis(analysis, times[times.length - 1]), y);
    const colours = places.map((place) => pen.theme[COLOURS[place]]);
    traces.forEach((trace, index) =>
      plot.clearCurve(trace, {
        stroke: colours[index],
        dashed: places[index] === 'probe',
        width: index === 0 ? 0.45 : 0.32,
      }),
    );
    if (isStepped(analysis))
      for (const index of [...traces.keys()].reverse())
        writeLevels(pen, plot, traces[index], colours[index], peak);

    const readOff = (ink: Pen, at: Point): void => {
      const [time] = plot.valueAt(at);
      const lines = places.map((place, index) => `${place} ${voltsWords(readers[index](time), peak)}`);
      paintTag(ink, plot.pinned(time, readers[0](time)), [timeWords(analysis, time), ...lines]);
    };
    return {
      ...timeCursor(plot, analysis),
      ...(isStepped(analysis) && figuresOnTop(pen, plot)),
      readout: { area: plot.box, paint: readOff },
    };
  },
  table(subject) {
    const places = subject.scene['waveform-at'];
    const readers = places.map((place) => voltsAt(subject, place));
    const time = timeColumn(subject.analysis);
    return {
      columns: [time.heading, ...places.map((place) => `${place} (V)`)],
      rows: timesOf(subject.analysis).map((periods) => [
        time.of(periods),
        ...readers.map((read) => read(periods)),
      ]),
    };
  },
} satisfies Instrument;
