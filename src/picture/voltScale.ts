// A quiet scale: round values above and below each cable, in volts, amperes or watts.
import { range } from 'd3-array';
import { clamp } from '../physics/arithmetic';
import { rounded, withUnit } from '../scene/format';
import { THEMES } from '../scene/theme';
import { POWER_HEIGHT, type Solid } from '../stage/model';
import { HEADROOM } from './heights';
import { pointOn } from './lanes';
import { lifted, type Staging } from './staging';
import { helixOf } from './viewpoint';

export interface Tick {
  /** Such as "1 V" or "20 mA". */
  readonly words: string;
  /** In the stage's values. */
  readonly height: number;
  /** Below 1 only while one round value is giving way to the next. */
  readonly opacity: number;
  /** Of its twin beneath the cable, where a step leaves less room. */
  readonly opacityBelow: number;
}

/** A tick stands this far from the cable: in values, and, to clear the generator, in hardware and layout units. */
const LEAST = { values: 0.54, generator: 3.8, battery: 6.4, layout: 1.3 };
/** The least distance between two rungs of a step's ladder. */
const RUNG = { values: 0.25, layout: 3.4 };
/** Waves that must be shrunk by more than this have no steady state. */
const RUNAWAY = 1e-6;
/** One tick hands over to the next while its height changes by this share. */
const HANDOVER = 0.05;
/** The shares of a tick's height over which a cable's waves bring its line into view. */
const NEAR = { from: 0.85, to: 0.98 };
const LINE = { radius: 0.06, opacity: 0.8 };

/** The value that one of the quantity's units is drawn as. */
function unitOf({ scene, analysis, gain }: Staging): { symbol: string; height: number } {
  const { z0 } = analysis.chain;
  if (scene.quantity === 'power') return { symbol: 'W', height: POWER_HEIGHT * gain ** 2 * z0 };
  return scene.quantity === 'current' ? { symbol: 'A', height: gain * z0 } : { symbol: 'V', height: gain };
}

function lowestTick({ scene, fit }: Staging): number {
  const body = scene.drive === 'step' ? LEAST.battery : LEAST.generator;
  return Math.max(LEAST.values, (body * fit.unit + LEAST.layout / fit.scale) / fit.height);
}

/** No tick is higher, whatever the gain: from 2 to 5 is the widest step between round values. */
export function highestTick(staging: Staging): number {
  if (staging.scene.drive === 'step') return HEADROOM;
  return Math.min(HEADROOM, 2.5 * (1 + HANDOVER) * lowestTick(staging));
}

/** A mark fades only during a glide. At rest it is there or it is not. */
function settled({ dressing }: Staging, opacity: number): number {
  const share = clamp(opacity, 0, 1);
  return dressing.leaving ? share : Math.round(share);
}

/**
 * The least round value that stands clear of the generator, and the next if that one is about to go. A step's levels
 * are there to be read off, so it has a ladder of multiples instead.
 */
export function ticksOf(staging: Staging): Tick[] {
  const { scene, fit } = staging;
  // A step's scale would hint at the level that a question asks for, and a runaway's figures mean nothing.
  const hints = scene.drive === 'step' && !scene.answers;
  if (scene.quantity === 'fields' || hints || staging.shrunk < RUNAWAY) return [];
  const { symbol, height } = unitOf(staging);
  const lowest = lowestTick(staging);
  const ladder = scene.drive === 'step';
  const least = ladder ? Math.max(RUNG.values, RUNG.layout / (fit.scale * fit.height)) : lowest;
  const decade = 10 ** Math.floor(Math.log10(least / height));
  const [first, second] = [1, 2, 5, 10, 20]
    .map((round) => round * decade)
    .filter((value) => value * height >= least);
  const share = settled(staging, ((first * height) / least - 1) / HANDOVER);
  const within = (room: number, value: number): number =>
    (1 - helixOf(scene)) * settled(staging, (room - value * height) / HANDOVER + 1);
  const tick = (value: number, opacity: number): Tick => ({
    words: value >= 0.1 && value < 1 ? `${rounded(value)} ${symbol}` : withUnit(value, symbol),
    height: value * height,
    opacity: opacity * within(HEADROOM, value),
    opacityBelow: opacity * within(fit.depth * HEADROOM, value),
  });
  const multiples = range(1, ladder ? HEADROOM / RUNG.values + 1 : 2);
  return multiples
    .flatMap((times) => [tick(times * first, share), tick(times * second, 1 - share)])
    .filter((each) => each.opacity > 0 && each.height >= lowest);
}

/** The ticks' lines: along the input, and along each other cable whose waves come near them. */
export function scaleLines(staging: Staging): Solid[] {
  const { scene, lanes, fit, reaches } = staging;
  const nearness = (share: number): number => settled(staging, (share - NEAR.from) / (NEAR.to - NEAR.from));
  const look = { radius: LINE.radius / fit.scale, colour: THEMES[scene.theme].grid, finish: 'wire' } as const;
  return ticksOf(staging).flatMap(({ height, opacity, opacityBelow }) =>
    lanes.cables.flatMap((placement, index) =>
      [height, -height].map((values) => ({
        ...look,
        from: lifted(staging, pointOn(placement, placement.drawnFrom), values),
        to: lifted(staging, pointOn(placement, 1), values),
        opacity:
          LINE.opacity *
          (values > 0 ? opacity : opacityBelow) *
          (index === 0 ? 1 : nearness(reaches[index] / height)),
      })),
    ),
  );
}
