import Complex from 'complex.js';
import { ease, mix } from '../../../../physics/arithmetic';
import { echoesOf, steadyEchoes } from '../../../../physics/echoes';
import { analyse } from '../../../../scene/analysis';
import type { Level, Position } from './level';
import { LAMBDA } from './levels';

/** In seconds: from a win to its replay, and the replay's length. */
export const REPLAY = { after: 1.8, seconds: 8 };
/** By these seconds of it, the echoes have reached the junction, have filled the input, and have become their sum. */
export const BEATS = { meeting: 1.5, abreast: 4.2, merging: 5.2, merged: 7 };

/** One echo at one moment, as a wave that runs towards the transmitter. */
export interface ReplayedEcho {
  /** The cable that it comes along. */
  readonly from: 'line' | 'stub';
  /** Where its front is, in wavelengths past the junction. Behind the junction is negative. */
  readonly front: number;
  /** Its volts at such a place. Only on the input does it merge with the other. */
  voltsAt(place: number, onInput: boolean): number;
}

export interface Replay {
  readonly echoes: readonly ReplayedEcho[];
  /** From 0, while the echoes are apart, to 1, when each has become the one wave that really returns. */
  readonly merged: number;
  /** That wave's volts at a place on the input. */
  sumAt(place: number): number;
}

/** What the antenna and the side cable each add to the returning wave. The junction's own echo is the side cable's. */
function echoesAt(level: Level, position: Position): { line: Complex; stub: Complex } {
  const { chain, steady } = analyse(level.sceneAt(position));
  const ofLoad = echoesOf(chain).filter(({ from }) => from === 'load');
  const [line = Complex.ZERO] = steadyEchoes(chain, ofLoad, steady);
  return { line, stub: steady.gamma.sub(line) };
}

/**
 * The echoes of a level that has been won, `seconds` into its replay. Without a side cable, it is the echo that the
 * level began with, which shrinks to the one that is left.
 */
export function replayOf(level: Level, position: Position, seconds: number): Replay {
  const { input, end } = level.sceneAt(position);
  const final = echoesAt(level, position);
  const sum = final.line.add(final.stub);
  const parts = end === 'none' ? echoesAt(level, level.start) : final;
  const front = ((seconds - BEATS.meeting) / (BEATS.abreast - BEATS.meeting)) * (input / LAMBDA);
  const merged = ease((seconds - BEATS.merging) / (BEATS.merged - BEATS.merging));
  const voltsOf = (wave: Complex, place: number): number =>
    wave.mul(new Complex({ abs: 1, arg: 2 * Math.PI * (front - place) })).re;
  const sumAt = (place: number): number => voltsOf(sum, place);
  const echo = (from: ReplayedEcho['from']): ReplayedEcho => ({
    from,
    front,
    voltsAt: (place, onInput) => mix(voltsOf(parts[from], place), sumAt(place), onInput ? merged : 0),
  });
  return { echoes: end === 'none' ? [echo('line')] : [echo('line'), echo('stub')], merged, sumAt };
}
