// How tall the waves are drawn. A height is counted in the stage's values: the incident wave is usually 1.
import { max } from 'd3-array';
import { clamp, mix, evenly } from '../physics/arithmetic';
import { sliceAt, type Cable } from '../physics/chain';
import { propagation } from '../physics/network';
import { reflectionOf } from '../physics/reflection';
import { wavesAt } from '../physics/segment';
import type { Analysis } from '../scene/analysis';
import type { Scene } from '../scene/scene';
import { POWER_HEIGHT, SHIELD_RADIUS } from '../stage/model';
import { extremesOf } from './extremes';
import type { Placement } from './lanes';
import { helixOf } from './viewpoint';

type Quantity = Scene['quantity'];
/** As much of a cable as is drawn. */
type Drawn = Pick<Placement, 'cable' | 'wavelengths' | 'drawnFrom'>;

/** The room to each side of every cable. It is the same for any lengths, so that nothing shifts as they change. */
export const HEADROOM = 2;
/** A pulse, a step, a helix and the exhibit's waves are drawn this much larger, while there is room. */
const LONE_WAVE = 1.55;
/** A step is seldom far below 0, and the room that it leaves there is better spent above. This share stays. */
const LEAST_DEPTH = 0.3;
const FIELD_STRENGTH = 1.4;
const SHIELD_MARGIN = 1.12;
/** A peak that lies between two of these in half a wave is missed by under 0.5%. */
const SAMPLES = 16;

/** The largest that a cable's travelling waves get, and the largest of any of its curves. */
interface Peak {
  readonly travelling: number;
  readonly any: number;
  /** Under a step, how far they fall below 0. Other waves fall as far as they rise. */
  readonly below?: number;
}

/** What turns a cable's volts into the quantity, with the input's Z0 as 1 Ω. Power is drawn as a square. */
function weightOf(quantity: Quantity, admittance: number): number {
  return quantity === 'power' ? Math.sqrt(admittance) : quantity === 'current' ? admittance : 1;
}

function peakOn(analysis: Analysis, { cable, wavelengths, drawnFrom }: Drawn, quantity: Quantity): Peak {
  const { chain, history } = analysis;
  if (history) {
    const weight = weightOf(quantity, chain.z0 / Math.min(cable.z0, cable.farZ0));
    const { travelling, total } = history.peaks[cable.name];
    if (quantity === 'power') return { travelling: weight * travelling, any: weight * travelling };
    if (history.drive !== 'step') return { travelling: weight * travelling, any: weight * total };
    const { above, below } = extremesOf(history, analysis.cables.indexOf(cable), quantity === 'current');
    return { travelling: weight * travelling, any: weight * Math.max(above, below), below: weight * below };
  }
  const segments = analysis.segmentsOf(cable);
  const peaks = samplesOn(cable, drawnFrom, wavelengths).map((along): Peak => {
    const place = sliceAt(cable, along);
    const { forward, backward } = wavesAt(segments[place.slice], place.along);
    const weight = weightOf(quantity, chain.z0 / segments[place.slice].z0);
    const total = quantity === 'power' ? forward : forward[quantity === 'current' ? 'sub' : 'add'](backward);
    return { travelling: weight * forward.abs(), any: weight * Math.max(forward.abs(), total.abs()) };
  });
  return { travelling: max(peaks, (peak) => peak.travelling) ?? 0, any: max(peaks, ({ any }) => any) ?? 0 };
}

/** On a uniform cable the waves only shrink away from the generator, so the peak is within its first half wave. */
function samplesOn({ kind }: Cable, from: number, wavelengths: number): number[] {
  if (kind === 'taper') return evenly(0, 1, SAMPLES * Math.ceil(Math.max(1, 2 * wavelengths)));
  return evenly(from, Math.min(1, from + 0.5 / wavelengths), SAMPLES);
}

/** The volts that the generator sends out before any echo, as they are where the input's drawing begins. */
function firstWave({ chain }: Analysis, input: Drawn): number {
  const launched = (chain.emf / 2) * reflectionOf(chain.source, chain.z0).neg().add(1).abs();
  return Math.abs(launched) * Math.exp(-propagation(chain).re * input.drawnFrom * chain.input);
}

export interface Heights {
  /** The value that one volt is drawn as. */
  readonly gain: number;
  /** The share of the usual gain that is left, once the tallest wave has been made to fit. */
  readonly shrunk: number;
  /** How far from each cable anything on it is drawn. */
  readonly reaches: readonly number[];
  /** The room that the waves need beneath a cable, as a share of that above. */
  readonly depth: number;
}

/** How far from a cable anything can be drawn, whatever the network. */
export function roomFor(quantity: Quantity): number {
  return quantity === 'fields' ? SHIELD_MARGIN * SHIELD_RADIUS : HEADROOM;
}

/** The exhibit's gain never changes, so that a visitor sees only what their hand does. */
export function heightsOf(
  scene: Scene,
  analysis: Analysis,
  cables: readonly Drawn[],
  exhibit = false,
): Heights {
  const { quantity, waves } = scene;
  const peaks = cables.map((placement) => peakOn(analysis, placement, quantity));
  const currents = quantity === 'fields' ? cables.map((each) => peakOn(analysis, each, 'current')) : [];
  const tallest = max([...peaks, ...currents], ({ any }) => any) ?? 0;
  const room = quantity === 'power' ? Math.sqrt(HEADROOM / POWER_HEIGHT) : HEADROOM;
  const lone = exhibit || (quantity !== 'power' && (scene.drive === 'pulse' || scene.drive === 'step'));
  const size = quantity === 'fields' ? FIELD_STRENGTH : mix(1, LONE_WAVE, lone ? 1 : helixOf(scene));
  // With no wave at all, any gain will do.
  const launched = firstWave(analysis, cables[0]) || 1;
  const usual = size / launched;
  const gain = Math.min(usual, exhibit ? usual : room / tallest, Number.MAX_SAFE_INTEGER);

  const summed = waves.includes('total') || waves.includes('envelope');
  const reaches = peaks.map(({ travelling, any }) => {
    const value = gain * (summed ? any : travelling);
    if (quantity === 'fields') return roomFor(quantity);
    return quantity === 'power' ? POWER_HEIGHT * value ** 2 : value;
  });
  const deepest = quantity === 'fields' ? Infinity : max(peaks, ({ below = Infinity }) => below);
  const depth = clamp((gain * (deepest ?? Infinity)) / HEADROOM, LEAST_DEPTH, 1);
  return { gain, shrunk: Math.min(1, gain * launched), reaches, depth };
}
