import { extent } from 'd3-array';
import { evenly } from '../../physics/arithmetic';
import { distanceTo } from '../../physics/runs';
import { voltageOf } from '../../physics/segment';
import type { Analysis } from '../../scene/analysis';
import { metres, withUnit } from '../../scene/format';
import { cableColour } from '../../scene/theme';
import type { Instrument, Painting } from '../instrument';
import { bottom, splitDown, type Box, type Point } from '../kit/geometry';
import type { Pen } from '../kit/Pen';
import { Plot } from '../kit/Plot';
import { paintTag } from '../kit/tag';
import { reachOf } from '../parts/alongNetwork';
import { timeCursor } from '../parts/alongTime';
import { causesOf, type Cause } from '../parts/causes';
import { figuresOnTop, writeLevels } from '../parts/treads';
import { isStepped, metresAxis, voltsAxis, voltsWords } from '../parts/units';

const POINTS = 900;
/** The axis runs on past the furthest end by this share, so that the last echo is seen whole. */
const OVERRUN = 1.3;
/** Periods within which an echo has shown itself, after its first stirring. */
const ECHO_PERIODS = { step: 0.15, pulse: 0.5 };
/** A bump under this share of the trace's height gets no label. */
const VISIBLE = 0.01;
/** The cable, with its causes' names above it. */
const STRIP = 4.3;
/** A card of this height has a second row of words there. */
const TALL = 26;
const ROW = 2.6;

/** There and back: an echo from x metres away takes 2x/v. */
const metresPerPeriod = ({ wavelength }: Analysis): number => wavelength / 2;

function echoLength(analysis: Analysis): number {
  return ECHO_PERIODS[isStepped(analysis) ? 'step' : 'pulse'] * metresPerPeriod(analysis);
}

function voltsAt(analysis: Analysis, distance: number): number {
  return voltageOf(analysis.wavesAt('input', 0, distance / metresPerPeriod(analysis))).re;
}

/** The generator's volts, against the distance from which an echo would be coming. */
function traceOf(analysis: Analysis): Point[] {
  const reach = reachOf(analysis);
  const furthest = Math.max(OVERRUN * reach, reach + 2 * echoLength(analysis));
  return evenly(0, furthest, POINTS).map((distance) => [distance, voltsAt(analysis, distance)]);
}

function delayWords(analysis: Analysis, distance: number): string {
  return withUnit(distance / metresPerPeriod(analysis) / analysis.chain.f, 's');
}

/** The causes whose echoes can be seen on the trace. What lies beyond a short, for one, sends none. */
function seenCauses(analysis: Analysis, height: number): Cause[] {
  return causesOf(analysis).filter((cause) => {
    const before = voltsAt(analysis, cause.metres);
    const during = evenly(cause.metres, cause.metres + echoLength(analysis), 12);
    return during.some((distance) => Math.abs(voltsAt(analysis, distance) - before) > VISIBLE * height);
  });
}

/** The main path at the trace's scale, with a line from each cause down to where its bump begins. */
function paintCauses(pen: Pen, strip: Box, plot: Plot, analysis: Analysis, causes: readonly Cause[]): void {
  const { theme } = pen;
  const y = bottom(strip) - 0.6;
  const at = (distance: number): Point => [plot.at(distance, 0)[0], y];
  for (const cable of analysis.cables.filter(({ kind }) => kind !== 'stub')) {
    const start = distanceTo(analysis.cables, cable);
    pen.rule(at(start), at(start + cable.metres), cableColour(theme, cable.name), 0.8);
  }
  causes.forEach(({ metres: distance, names }, index) => {
    const foot = plot.pinned(distance, voltsAt(analysis, distance));
    pen.rule(at(distance), foot, theme.muted, 0.16, { dashed: true });
    pen.reserveCurve([at(distance), foot]);
    pen.dot(at(distance), theme.ink, 0.55);
    const neighbours = [causes[index - 1], causes[index + 1]].flatMap((cause) =>
      cause ? [cause.metres] : [],
    );
    const room = Math.min(strip.width, ...neighbours.map((other) => Math.abs(at(other)[0] - foot[0]))) - 0.8;
    const write = (wordings: readonly string[], row: number, bold: boolean): void => {
      const options = { bold, align: 'centre' } as const;
      const text =
        wordings.find((words) => pen.measure(words, options) <= room) ?? wordings[wordings.length - 1];
      pen.note(text, [foot[0], y - 2.3 - row * ROW], options, strip);
    };
    const where = metres(distance);
    const delayed = `${where}: echo after ${delayWords(analysis, distance)}`;
    if (strip.height < STRIP + ROW) {
      write([`${names[0]} at ${delayed}`, ...names.map((name) => `${name} at ${where}`), where], 0, true);
      return;
    }
    write([`at ${delayed}`, `at ${where}`, where], 0, false);
    write(names, 1, true);
  });
}

export default {
  title: () => ['Reflectometer: the generator’s volts against distance', 'Reflectometer'],
  paint(pen, area, { scene, analysis }) {
    const trace = traceOf(analysis);
    const [lowest = 0, highest = 0] = extent(trace, ([, volts]) => volts);
    const peak = Math.max(highest, -lowest, analysis.chain.emf / 10);
    const [strip, below] = splitDown(area, scene.answers ? STRIP + (area.height >= TALL ? ROW : 0) : 0);
    // While a question is open, not even the scale may hint at what is to come.
    const top = scene.answers ? 1.22 * peak : 1.1 * Math.max(peak, analysis.chain.emf);
    const plot = new Plot(
      pen,
      below,
      metresAxis(0, trace[POINTS][0]),
      voltsAxis(Math.min(0, lowest) - 0.05 * top, top),
    );
    const draw = (ink: Pen, points: readonly Point[]): void => {
      for (const stroke of plot.curve(points, { stroke: ink.theme.input, width: 0.45 }, ink))
        ink.reserveCurve(stroke);
      if (isStepped(analysis) && points.length === trace.length)
        writeLevels(ink, plot, trace, ink.theme.input, peak);
    };
    const reached = (time: number): number =>
      Math.min(trace.length, Math.floor((POINTS * time * metresPerPeriod(analysis)) / plot.x.to) + 1);
    const asItComes: Painting = {
      moveKey: (time) => [reached(time)],
      move: (ink, time) => draw(ink, trace.slice(0, reached(time))),
    };
    if (scene.answers) {
      paintCauses(pen, strip, plot, analysis, seenCauses(analysis, peak));
      draw(pen, trace);
    }

    const readOff = (ink: Pen, at: Point): void => {
      const [distance] = plot.valueAt(at);
      const volts = voltsAt(analysis, distance);
      const lines = [metres(distance), `after ${delayWords(analysis, distance)}`, voltsWords(volts, peak)];
      paintTag(ink, plot.pinned(distance, volts), lines);
    };
    return {
      ...timeCursor(plot, analysis, 'x', metresPerPeriod(analysis)),
      ...(scene.answers ? figuresOnTop(pen, plot) : asItComes),
      readout: { area: plot.box, paint: readOff },
    };
  },
  table: ({ analysis }) => ({
    columns: ['distance (m)', 'time (s)', 'generator (V)'],
    rows: traceOf(analysis).map(([distance, volts]) => [
      distance,
      distance / metresPerPeriod(analysis) / analysis.chain.f,
      volts,
    ]),
  }),
} satisfies Instrument;
