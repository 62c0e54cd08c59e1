import { MathUtils, type Vector3 } from 'three';
import type { WavePair } from '../physics/segment';
import type { WaveName } from '../scene/parameters';
import type { FieldName } from '../scene/parameters/stage';
import type { Scene } from '../scene/scene';

/** The input and 16 parts. */
export const MAX_CABLES = 17;
export const QUANTITIES = ['voltage', 'current', 'power'] as const;
/** A power of 1 is drawn this high at its peak, so that a matched network fits as its voltages do. */
export const POWER_HEIGHT = 1.2;
/** The outer radius of an opened cable, in heights of a value of 1. */
export const SHIELD_RADIUS = 1.3;

/** What the stage draws. It is a list of cables and a list of solids; nothing here knows of stubs. */
export interface CableModel {
  readonly cables: readonly StageCable[];
  readonly solids: readonly Solid[];
  readonly quantity: (typeof QUANTITIES)[number];
  /** From 0, for flat waves, to 1, for the complex wave wound round each cable. */
  readonly helix: number;
  /** From 0, for closed cables, to 1, for cables cut open to show their fields. */
  readonly opened: number;
  /** What an opened cable shows. */
  readonly fields: readonly FieldName[];
  /** The value that one volt is drawn as. */
  readonly gain: number;
  /** The height of a value of 1, in the world. */
  readonly height: number;
  /** The radius of the total wave, in the world. Other sizes follow it. */
  readonly radius: number;
  /** The radius of a forward or backward wave, as a share of that. */
  readonly travelling: number;
  readonly history: StageHistory | null;
  readonly background: string;
  readonly cableColour: string;
  /** It chooses the fields' colours. */
  readonly theme: Scene['theme'];
}

/** A model, and how it is seen. */
export interface Viewing {
  readonly model: CableModel;
  /** The size of one unit of the world on the canvas. */
  readonly pixels: number;
  /** Where the camera stands. */
  readonly eye: Vector3;
}

/** Waves in time, in volts, as physics/history.ts lays them out: a column for each segment of each cable. */
export interface StageHistory {
  readonly samples: Float32Array;
  readonly columns: number;
  /** Whether the wave has a step's edge, which takes more rings to draw. */
  readonly abrupt?: boolean;
}

/** One straight cable, which may run in any direction. */
export interface StageCable {
  /** The end on the generator's side, drawn or not, and one wavelength along the cable. */
  readonly start: Vector3;
  readonly stride: Vector3;
  readonly wavelengths: number;
  /** The part that is drawn, from 0 at the start to 1 at the far end. By default, all of it. */
  readonly drawn?: readonly [number, number];
  readonly nepersPerWavelength: number;
  /** For each of its equal segments, in volts: the steady forward wave at its start and backward wave at its end. */
  readonly entering: readonly WavePair[];
  /** The first segment's column in a history. */
  readonly column: number;
  /** The input's Z0 over this cable's, at its start and its far end. Between them it changes exponentially. */
  readonly admittance: number;
  readonly farAdmittance: number;
  /** Whether a short closes its far end, which an opened cable shows as a plate. */
  readonly shorted?: boolean;
  readonly colour: string;
  readonly backwardColour: string;
  /** The opacity of the cable and its fields, and apart from that of each wave. At 0 a thing is not drawn. */
  readonly opacity: number;
  readonly waves: Readonly<Record<WaveName, number>>;
}

export const FINISHES = ['capsule', 'wire', 'dotted', 'cylinder', 'dial', 'cut', 'resistor', 'glow'] as const;

/** A point that rides on the total wave of one of the model's cables. `along` is as in `drawn`. */
export interface Rider {
  readonly cable: number;
  readonly along: number;
}

/** A rod between two points, or a ball if they are one. Hardware lies behind the waves, and what rides, in front. */
export interface Solid<Point = Vector3 | Rider> {
  readonly from: Point;
  readonly to: Point;
  readonly radius: number;
  readonly colour: string;
  readonly finish: (typeof FINISHES)[number];
  /** 1 by default. */
  readonly opacity?: number;
}

/** No cable is more than this many times as thick, or as thin, as usual. */
const THICKEST = 3.2;

/**
 * A cable's radius over the total wave's. A lower Z0 is thicker, as its centre conductor would be. Where some cable
 * has a high Z0, and so the `least` admittance, all are drawn thicker, or its difference would be too fine to see.
 */
export function cableThickness(admittance: number, least = 1): number {
  const widest = Math.log(THICKEST);
  return Math.exp(widest * Math.tanh((1.15 * Math.log(admittance) - 0.85 * Math.log(least)) / widest));
}

/** The input's Z0 over a cable's, `along` it. */
export function admittanceAt({ admittance, farAdmittance }: StageCable, along: number): number {
  return Math.exp(MathUtils.lerp(Math.log(admittance), Math.log(farAdmittance), along));
}
