import { sum } from 'd3-array';
import { MathUtils } from 'three';
import { channels } from '../scene/theme';
import { RING, type BatchLayout } from './Batch';
import { admittanceAt, cableThickness, type CableModel, type StageCable } from './model';

/** The shaders know these by their index. Each wave's ribs come in the same order as the waves. */
export const STRAND_KINDS = [
  'backward',
  'forward',
  'total',
  'cable',
  'envelope',
  'shadow',
  'backward_ribs',
  'forward_ribs',
  'total_ribs',
] as const;
export const MAX_RINGS = 8192;

export type StrandKind = (typeof STRAND_KINDS)[number];

/** One cross-section of a strand, which is one curve along one cable. */
export interface Ring {
  readonly aCable: number;
  /** The index in STRAND_KINDS. */
  readonly aKind: number;
  /** Wavelengths from the cable's start. */
  readonly aX: number;
  /** A factor on the strand's width. It is 0 at both ends, so the triangles between two strands have no area. */
  readonly aWidth: number;
  /** With the opacity last. */
  readonly aColour: readonly number[];
}

export const RINGS: BatchLayout<Ring> = {
  shape: RING,
  capacity: MAX_RINGS,
  sizes: { aCable: 1, aKind: 1, aX: 1, aWidth: 1, aColour: 4 },
};

/** How far a chord may stray from its curve, in pixels. */
const TOLERANCE = 0.4;
const LEAST_RINGS_PER_WAVELENGTH = 12;
/** Each strand has these beyond its share: its two ends twice over, and one for rounding up. */
const SPARE_RINGS = 5;
const TAPER_SPANS = 12;

function opacityOf(kind: StrandKind, { waves, opacity }: StageCable, model: CableModel): number {
  // Ribs tie a wave to its cable. Under all three waves at once they would be a tangle.
  const ribs = Number(model.quantity !== 'power');
  const withoutTotal = Math.max(
    0,
    1 - waves.total / Math.max(waves.forward, waves.backward, waves.total, 1e-9),
  );
  const opacities = {
    ...waves,
    cable: opacity * (1 - model.opened),
    shadow: waves.total * model.helix,
    total_ribs: ribs * waves.total,
    forward_ribs: ribs * withoutTotal * waves.forward,
    backward_ribs: ribs * withoutTotal * waves.backward,
  };
  return opacities[kind];
}

/** A chord of a sine of amplitude A, with n chords to a wavelength, strays A·(2π/n)²/8 from it. */
function ringsPerWavelength(kind: StrandKind, { quantity, history }: CableModel, pixels: number): number {
  if (kind === 'cable') return history ? 2 * LEAST_RINGS_PER_WAVELENGTH : LEAST_RINGS_PER_WAVELENGTH;
  const amplitude = pixels * (/^(for|back)ward/.test(kind) ? 1.1 : 1.6);
  // Power has twice the frequency, a pulse is half a period wide, and an envelope has sharp minima.
  const sharpness = history?.abrupt ? 3.5 : quantity === 'power' || history || kind === 'envelope' ? 1.6 : 1;
  return Math.max(
    LEAST_RINGS_PER_WAVELENGTH,
    sharpness * 2 * Math.PI * Math.sqrt(amplitude / (8 * TOLERANCE)),
  );
}

/** The part of a cable that is drawn, in wavelengths from its start. */
export function drawnPart({ drawn = [0, 1], wavelengths }: StageCable): [number, number] {
  return [drawn[0] * wavelengths, drawn[1] * wavelengths];
}

/** `spans` + 1 rings from `from` to `to`, with one of no width at each end. */
export function ringsAlong<Item extends { aWidth: number }>(
  [from, to]: [number, number],
  spans: number,
  ringAt: (x: number) => Item,
): Item[] {
  const rings = Array.from({ length: spans + 1 }, (_, span) =>
    ringAt(MathUtils.lerp(from, to, span / spans)),
  );
  return [{ ...rings[0], aWidth: 0 }, ...rings, { ...rings[spans], aWidth: 0 }];
}

/**
 * The rings of every strand of these kinds, shared out by size on a canvas where one unit of the world is `pixels`
 * long. A strand runs the whole length of its cable, so nothing shows where a taper's segments meet.
 */
export function strandRings(kinds: readonly StrandKind[], model: CableModel, pixels: number): Ring[] {
  const strands = kinds
    .flatMap((kind) =>
      model.cables.map((cable, index) => {
        const part = drawnPart(cable);
        const wanted = (part[1] - part[0]) * ringsPerWavelength(kind, model, model.height * pixels);
        return { kind, cable, index, part, wanted, opacity: opacityOf(kind, cable, model) };
      }),
    )
    .filter(({ wanted, opacity }) => wanted > 0 && opacity > 0)
    // What is dimmed goes first, so that it never covers what is highlighted.
    .sort((a, b) => a.opacity - b.opacity);
  const room = MAX_RINGS - (SPARE_RINGS + TAPER_SPANS) * strands.length;
  const share = Math.min(1, room / sum(strands, ({ wanted }) => wanted));

  return strands.flatMap(({ kind, cable, index, part, wanted, opacity }) => {
    const aKind = STRAND_KINDS.indexOf(kind);
    const aColour = [...channels(kind.startsWith('backward') ? cable.backwardColour : cable.colour), opacity];
    const spans = Math.max(Math.ceil(share * wanted), cable.entering.length > 1 ? TAPER_SPANS : 2);
    return ringsAlong(part, spans, (aX) => {
      const aWidth = kind === 'cable' ? cableThickness(admittanceAt(cable, aX / cable.wavelengths)) : 1;
      return { aCable: index, aKind, aX, aWidth, aColour };
    });
  });
}

/** A dash and its gap, in radii of the total wave. */
const DASH = 4.2;

/** A whole number, which hides the clock's wrap from a pattern that travels with a wave. */
export function dashesPerWavelength({ cables, radius }: CableModel): number {
  return MathUtils.clamp(Math.round(cables[0].stride.length() / (DASH * radius)), 5, 64);
}
