import type Complex from 'complex.js';
import type { Vector3 } from 'three';
import type { WaveName } from '../scene/parameters';
import type { Scene } from '../scene/scene';

/** What the stage draws. It is a list of cables and a list of solids; nothing here knows of stubs. */
export interface StageModel {
  readonly segments: readonly StageSegment[];
  readonly solids: readonly Solid[];
  readonly quantity: Scene['quantity'];
  readonly helix: number;
  /** The height of a value of 1, in the world. */
  readonly height: number;
  /** The radius of the total wave, in the world. Other sizes follow it. */
  readonly radius: number;
  /** The radius of a forward or backward wave, as a share of that. */
  readonly travelling: number;
  /** Waves in time, as physics/history.ts lays them out: a column for each segment. */
  readonly history: { readonly samples: Float32Array; readonly columns: number } | null;
  readonly background: string;
  readonly cableColour: string;
}

export interface StageSegment {
  /** The end on the generator's side, and one wavelength along the cable. */
  readonly start: Vector3;
  readonly stride: Vector3;
  readonly wavelengths: number;
  readonly nepersPerWavelength: number;
  /** F at the start and B at the far end. With a history, they are factors on its waves. */
  readonly forward: Complex;
  readonly backward: Complex;
  /** The input's Z0 over this cable's, which turns volts into a current on the same scale. */
  readonly admittance: number;
  readonly colour: string;
  readonly backwardColour: string;
  readonly waves: readonly WaveName[];
}

export const FINISHES = ['capsule', 'cylinder', 'dial', 'cut', 'resistor', 'glow', 'bead'] as const;

export interface Solid {
  readonly from: Vector3;
  readonly to: Vector3;
  readonly radius: number;
  readonly colour: string;
  readonly finish: (typeof FINISHES)[number];
  /** A glow's strength, from 0 to 1. */
  readonly strength?: number;
  /** A bead rides on a segment's total wave. */
  readonly rides?: { readonly segment: number; readonly along: number };
}

/** A power of 1 is drawn this high at its peak, so that a matched network fits as its voltages do. */
export const POWER_HEIGHT = 1.2;
