// The bounce diagram as shading, for a switched-on carrier or where rays would be too many.
import { clamp } from '../../physics/arithmetic';
import { sliceAt, type Cable } from '../../physics/chain';
import { STEP_RISE } from '../../physics/drive';
import { BACKWARD, COLUMN_SIZE, storedAt, timeWithin, type History } from '../../physics/history';
import { propagation, wavelength } from '../../physics/network';
import { cableColour } from '../../scene/theme';
import { bitmap } from '../kit/bitmap';
import type { KeyEntry } from '../kit/key';
import type { Pen } from '../kit/Pen';
import { crossingOf, peakOf, spanOf } from './alongTime';
import type { Lane } from './lanes';

const CELLS_PER_UNIT = 4;
const MOST_CELLS = 200;
/** In layout units: the least height of a pulse, or of a step's front, that reads from a seat. */
const LEAST_FRONT = 1.1;
const PULSE_PERIODS = 0.5;
/** Echoes under this share of the peak are not waited for. */
const FAINT = 0.03;
/** In crossings, with a margin: an echo is seen to get home. */
const ROUND_TRIP = 2.2;
/** A wave of this share of the first is drawn at full strength. */
const FULL = 0.6;
/** Under this share of full strength a cell stays blank, so that rounding is not lifted into view. */
const BLANK = 2e-3;

/** A carrier's amplitude is drawn in this many shades, whose edges show where smooth shading would blur. */
const SHADES = 7;

/** The periods to show in a diagram of this height. */
export function shadedSpan(history: History, height: number): number {
  const span = spanOf(history, FAINT, ROUND_TRIP);
  if (history.drive === 'switch-on') return span;
  const legible =
    history.drive === 'pulse' ? (height * PULSE_PERIODS) / LEAST_FRONT : 12 * crossingOf(history);
  return Math.min(span, Math.max(legible, 2.5 * crossingOf(history), 1));
}

/** Gives the real (0) or imaginary (1) volts at one place, for any time. */
function voltsAt(history: History, cable: Cable, along: number): (time: number, part: number) => number {
  const place = sliceAt(cable, along);
  const offset = (cable.column + place.slice) * COLUMN_SIZE;
  const [forward, backward] = [place.along, 1 - place.along].map((crossed) => {
    const metres = (crossed * cable.metres) / cable.slices;
    return {
      delay: metres / wavelength(history.chain),
      left: Math.exp(-propagation(history.chain).re * metres),
    };
  });
  return (time, part) => {
    const now = timeWithin(history, time);
    return (
      forward.left * storedAt(history, offset + part, now - forward.delay) +
      backward.left * storedAt(history, offset + BACKWARD + part, now - backward.delay)
    );
  };
}

/** From −1 to 1: a pulse's volts, a step's change within the last `front` periods, or a carrier's amplitude. */
function shadeOf(
  history: History,
  front: number,
): (volts: ReturnType<typeof voltsAt>, time: number) => number {
  const peak = peakOf(history) || 1;
  if (history.drive === 'switch-on')
    return (volts, time) => Math.round((SHADES * Math.hypot(volts(time, 0), volts(time, 1))) / peak) / SHADES;
  const first = voltsAt(
    history,
    history.cables[0],
    0,
  )(history.drive === 'step' ? STEP_RISE : PULSE_PERIODS / 2, 0);
  const full = FULL * Math.max(Math.abs(first), peak / 4);
  return (volts, time) => {
    const share = (volts(time, 0) - (history.drive === 'step' ? volts(time - front, 0) : 0)) / full;
    // A square root lifts the late, faint echoes into view.
    return Math.sign(share) * Math.sqrt(Math.max(0, Math.abs(share) - BLANK));
  };
}

export function shadingKey({ theme }: Pen, { drive }: History): KeyEntry[] {
  const sample = { width: 1.2 };
  if (drive === 'switch-on')
    return [{ words: ['more colour, more volts', 'amplitude'], colour: theme.input, sample }];
  const [up, down] = drive === 'step' ? ['rises', 'falls'] : ['positive', 'negative'];
  return [
    { words: [`colour: V ${drive === 'step' ? up : `is ${up}`}`, up], colour: theme.input, sample },
    { words: [`V ${drive === 'step' ? down : `is ${down}`}`, down], colour: theme.ink, sample },
  ];
}

export function paintShading(pen: Pen, lanes: readonly Lane[], history: History, span: number): void {
  const { theme } = pen;
  const cells = (units: number): number => Math.round(clamp(CELLS_PER_UNIT * units, 2, MOST_CELLS));
  for (const { cable, box } of lanes) {
    const shade = shadeOf(history, Math.max(STEP_RISE, (span * LEAST_FRONT) / box.height));
    const [columns, rows] = [cells(box.width), cells(box.height)];
    const places = Array.from({ length: columns }, (_, column) =>
      voltsAt(history, cable, (column + 0.5) / columns),
    );
    const ramp = { zero: theme.background, positive: cableColour(theme, cable.name), negative: theme.ink };
    const picture = bitmap(columns, rows, ramp, (column, row) =>
      shade(places[column], ((row + 0.5) * span) / rows),
    );
    pen.surface.image(picture, box);
  }
}
