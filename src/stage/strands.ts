import { range, sum } from 'd3-array';
import { MathUtils } from 'three';
import { channels } from '../scene/theme';
import { RING, type BatchLayout } from './Batch';
import { admittanceAt, cableThickness, type CableModel, type StageCable, type Viewing } from './model';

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
  /** The ring's number in its strand, and the wavelengths from one ring to the next. */
  readonly aSpan: number;
  readonly aStep: number;
  /** A factor on the strand's width. It is 0 at both ends, so the triangles between two strands have no area. */
  readonly aWidth: number;
  /** With the opacity last. */
  readonly aColour: readonly number[];
}

export const RINGS: BatchLayout<Ring> = {
  shape: RING,
  capacity: MAX_RINGS,
  sizes: { aCable: 1, aKind: 1, aX: 1, aSpan: 1, aStep: 1, aWidth: 1, aColour: 4 },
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
    shadow: 0.8 * waves.total * model.helix,
    total_ribs: ribs * waves.total,
    forward_ribs: ribs * withoutTotal * waves.forward,
    backward_ribs: ribs * withoutTotal * waves.backward,
  };
  return opacities[kind];
}

/**
 * With rings an angle θ apart, a chord strays A·θ²/8 from a sine of amplitude A, and the bent edge of an envelope
 * about A·θ³/60.
 */
function ringsPerWavelength(kind: StrandKind, model: CableModel, pixels: number): number {
  const amplitude = model.height * pixels * (/^(for|back)ward/.test(kind) ? 1.1 : 1.6);
  const underTube = kind.endsWith('ribs') && model.helix === 0;
  const tolerance = Math.max(TOLERANCE, underTube ? 0.5 * model.radius * pixels : 0);
  const angle =
    kind === 'envelope' ? Math.cbrt((60 * tolerance) / amplitude) : Math.sqrt((8 * tolerance) / amplitude);
  const smooth = Math.max(LEAST_RINGS_PER_WAVELENGTH, kind === 'cable' ? 0 : (2 * Math.PI) / angle);
  return smooth * sharpness(kind, model);
}

/** Power has twice the frequency, a pulse is half a period wide, and a step's edge is a tenth. */
function sharpness(kind: StrandKind, { quantity, history }: CableModel): number {
  if (history?.abrupt) return 4;
  if (history && kind === 'envelope') return 3;
  return history || quantity === 'power' ? 1.6 : 1;
}

/** The part of a cable that is drawn, in wavelengths from its start. */
export function drawnPart({ drawn = [0, 1], wavelengths }: StageCable): [number, number] {
  return [drawn[0] * wavelengths, drawn[1] * wavelengths];
}

/** `spans` + 1 rings along a cable's drawn part, with one of no width at each end. */
function ringsAlong(
  cable: StageCable,
  spans: number,
  ring: Pick<Ring, 'aCable' | 'aKind' | 'aColour'>,
  widthAt: (along: number) => number,
): Ring[] {
  const [from, to] = drawnPart(cable);
  const { aCable, aKind, aColour } = ring;
  const aStep = (to - from) / spans;
  const rings = range(spans + 1).map((aSpan): Ring => {
    const aX = from + aSpan * aStep;
    return { aCable, aKind, aColour, aX, aSpan, aStep, aWidth: widthAt(aX / cable.wavelengths) };
  });
  return [{ ...rings[0], aWidth: 0 }, ...rings, { ...rings[spans], aWidth: 0 }];
}

/**
 * The rings of every strand of these kinds, shared out by their size on the canvas. A strand runs the whole length
 * of its cable, so nothing shows where a taper's segments meet.
 */
export function strandRings(kinds: readonly StrandKind[], { model, pixels, eye }: Viewing): Ring[] {
  const strands = kinds
    .flatMap((kind) =>
      model.cables.map((cable, index) => {
        const [from, to] = drawnPart(cable);
        // Heavy loss bends a wave as its phase does.
        const bend = Math.hypot(1, cable.nepersPerWavelength / (2 * Math.PI));
        const wanted = (to - from) * bend * ringsPerWavelength(kind, model, pixels);
        return { kind, cable, index, wanted, opacity: opacityOf(kind, cable, model) };
      }),
    )
    .filter(({ wanted, opacity }) => wanted > 0 && opacity > 0)
    // What is dimmed goes first, so that it never covers what is highlighted, and then a fork's further branch.
    .sort((a, b) => a.opacity - b.opacity || eye.z * (a.cable.stride.z - b.cable.stride.z));
  const room = MAX_RINGS - (SPARE_RINGS + TAPER_SPANS) * strands.length;
  const share = Math.min(1, room / sum(strands, ({ wanted }) => wanted));
  const least = Math.min(...model.cables.flatMap((cable) => [cable.admittance, cable.farAdmittance]));

  return strands.flatMap(({ kind, cable, index, wanted, opacity }) => {
    const aKind = STRAND_KINDS.indexOf(kind);
    const aColour = [...channels(kind.startsWith('backward') ? cable.backwardColour : cable.colour), opacity];
    const spans = Math.max(Math.ceil(share * wanted), cable.entering.length > 1 ? TAPER_SPANS : 2);
    return ringsAlong(cable, spans, { aCable: index, aKind, aColour }, (along) =>
      kind === 'cable' ? cableThickness(admittanceAt(cable, along), least) : 1,
    );
  });
}

/** A dash and its gap, in radii of the total wave. */
const DASH = 4.2;

/** A whole number, which hides the clock's wrap from a pattern that travels with a wave. */
export function dashesPerWavelength({ cables, radius }: CableModel): number {
  return MathUtils.clamp(Math.round(cables[0].stride.length() / (DASH * radius)), 5, 64);
}
