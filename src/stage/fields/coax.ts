import { range, sum } from 'd3-array';
import { MathUtils, Vector3 } from 'three';
import coax from '../../../shaders/coax.glsl?raw';
import { FIELD_COLOURS, type FieldColours } from '../../scene/fieldColours';
import type { FieldName } from '../../scene/parameters/stage';
import type { Scene } from '../../scene/scene';
import { channels } from '../../scene/theme';
import { admittanceAt, cableThickness, SHIELD_RADIUS, type CableModel, type StageCable } from '../model';
import { drawnPart } from '../strands';
import { WAVE_GLSL, WAVE_UNIFORMS, type WaveUniforms } from '../waveUniforms';

/** Wavelengths along a cable, shield radii out from its axis, and an angle, as coax.glsl reads them. */
export type Place = readonly [number, number, number];

/** A cable that is cut open. */
export interface Coax {
  /** Its index in the model. */
  readonly index: number;
  readonly cable: StageCable;
  readonly opacity: number;
  /** The drawn part, in wavelengths from the cable's start. */
  readonly from: number;
  readonly to: number;
}

/** What the parts of the view share. */
export interface Cutaway {
  readonly coaxes: readonly Coax[];
  readonly shown: readonly FieldName[];
  readonly theme: Scene['theme'];
  readonly colours: FieldColours;
  readonly background: string;
  /** In the world. */
  readonly shieldRadius: number;
  /** Wavelengths from one station to the next. */
  readonly pitch: number;
  /** The size of arrowheads and beads, which is 1 unless the stations are crowded. */
  readonly markSize: number;
}

export interface FieldProps {
  readonly cutaway: Cutaway;
  readonly waves: WaveUniforms;
}

/** A place along a cable at which a field is shown. */
export interface Station {
  readonly x: number;
  readonly opacity: number;
}

/** The outside of the jacket, in shield radii. */
const OUTSIDE = 1.12;
export const MAX_STATIONS = 256;
/** From one station to the next: so many shield radii, but enough stations to show a sine. */
const PITCH_RADII = 0.62;
const LONGEST_PITCH = 1 / 10;
const LEAST_PITCH_PIXELS = 9;
/** E and its charges take turns with H and its current. Each is this many pitches from the far end. */
const FIRST_STATION = { charge: 0.3, electric: 0.3, current: 0.8, magnetic: 0.8 };
const CORE_RADIUS = 0.12;

export const COAX_GLSL = WAVE_GLSL + coax;

export const COAX_UNIFORMS = {
  ...WAVE_UNIFORMS,
  /** The radius of an opened cable's shield, in the world. */
  uShieldRadius: 1,
  /** The colours of the two kinds of charge. */
  uPositive: new Vector3(),
  uNegative: new Vector3(),
  /** 1 if charge colours the conductors, or else 0. */
  uTinted: 1,
};

/** The values of those that the waves do not give. */
export function coaxUniforms({ shieldRadius, colours, shown }: Cutaway): {
  uTinted: number;
  uShieldRadius: number;
  uPositive: [number, number, number];
  uNegative: [number, number, number];
} {
  return {
    uTinted: Number(shown.includes('charge')),
    uShieldRadius: shieldRadius,
    uPositive: channels(colours.positive),
    uNegative: channels(colours.negative),
  };
}

/** `pixels` is the size of one unit of the world on the canvas. */
export function cutawayOf(model: CableModel, pixels: number): Cutaway {
  const coaxes = model.cables
    .map((cable, index): Coax => {
      const [from, to] = drawnPart(cable);
      return { index, cable, opacity: cable.opacity * model.opened, from, to };
    })
    .filter(({ opacity, from, to }) => opacity > 0 && to > from);
  const { theme } = model;
  const wavelength = model.cables[0].stride.length();
  const fullRadius = (SHIELD_RADIUS * model.height) / OUTSIDE;
  const roomy = (PITCH_RADII * fullRadius) / wavelength;
  const pitch = Math.max(
    Math.min(roomy, LONGEST_PITCH),
    LEAST_PITCH_PIXELS / (pixels * wavelength),
    sum(coaxes, ({ from, to }) => to - from) / (MAX_STATIONS - coaxes.length),
  );
  return {
    coaxes,
    shown: model.fields,
    theme,
    background: model.background,
    colours: FIELD_COLOURS[theme],
    shieldRadius: MathUtils.lerp(model.radius, fullRadius, model.opened),
    pitch,
    markSize: Math.min(1, pitch / roomy),
  };
}

/** They are counted from the far end and fade in at the near one, so that none pops as a cable grows. */
export function stationsOn(
  { from, to, opacity }: Coax,
  { pitch, shown }: Cutaway,
  field: keyof typeof FIRST_STATION,
): Station[] {
  if (!shown.includes(field)) return [];
  return range(to - FIRST_STATION[field] * pitch, from, -pitch).map((x) => ({
    x,
    opacity: opacity * MathUtils.smoothstep(x - from, 0, FIRST_STATION.electric * pitch),
  }));
}

/** The centre conductor's radius, in shield radii. It is thicker where Z0 is lower. */
export function coreRadius({ cable }: Coax, x: number): number {
  const admittance = admittanceAt(cable, MathUtils.clamp(x / cable.wavelengths, 0, 1));
  return CORE_RADIUS * cableThickness(admittance);
}

/** Evenly spaced places along a cable, ends included, near enough for a colour to follow the wave. */
export function slicesOf({ from, to }: Coax, pitch: number): number[] {
  const spans = Math.ceil((2 * (to - from)) / pitch);
  return range(spans + 1).map((edge) => MathUtils.lerp(from, to, edge / spans));
}
