import type Complex from 'complex.js';
import type { Vector3 } from 'three';
import type { WaveName } from '../scene/parameters';
import type { CableModel, Solid } from './model';

export interface StageSegment {
  readonly start: Vector3;
  readonly stride: Vector3;
  readonly wavelengths: number;
  readonly nepersPerWavelength: number;
  readonly forward: Complex;
  readonly backward: Complex;
  readonly admittance: number;
  readonly colour: string;
  readonly backwardColour: string;
  readonly waves: readonly WaveName[];
}

/** A model of uniform cables alone. */
export interface SegmentModel extends Omit<CableModel, 'cables' | 'opened' | 'gain'> {
  readonly segments: readonly StageSegment[];
}

export function asCables(model: CableModel | SegmentModel): CableModel {
  if ('cables' in model) return model;
  const cables = model.segments.map((segment, column) => {
    const shown = (wave: WaveName): number => Number(segment.waves.includes(wave));
    const waves = {
      total: shown('total'),
      forward: shown('forward'),
      backward: shown('backward'),
      envelope: shown('envelope'),
    };
    return { ...segment, entering: [segment], column, farAdmittance: segment.admittance, opacity: 1, waves };
  });
  const solids = model.solids.map((solid): Solid => {
    const rider = solid.rides && { cable: solid.rides.segment, along: solid.rides.along };
    return rider ? { ...solid, from: rider, to: rider, finish: 'capsule' } : solid;
  });
  return { ...model, cables, solids, opened: 0, gain: model.history ? model.segments[0].forward.re : 1 };
}
