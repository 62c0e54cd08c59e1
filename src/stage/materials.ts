import { shaderMaterial } from '@react-three/drei/core/shaderMaterial.js';
import { DoubleSide, type ShaderMaterial, type ShaderMaterialParameters } from 'three';
import curve from '../../shaders/curve.glsl?raw';
import light from '../../shaders/light.glsl?raw';
import sheetFragment from '../../shaders/sheet.frag?raw';
import sheetVertex from '../../shaders/sheet.vert?raw';
import solidFragment from '../../shaders/solid.frag?raw';
import solidVertex from '../../shaders/solid.vert?raw';
import strand from '../../shaders/strand.glsl?raw';
import tubeFragment from '../../shaders/tube.frag?raw';
import tubeVertex from '../../shaders/tube.vert?raw';
import wave from '../../shaders/wave.glsl?raw';
import { SAMPLES_PER_PERIOD } from '../physics/delayLines';
import { FINISHES, POWER_HEIGHT } from './model';
import { MAX_SEGMENTS, MAX_STRANDS, STRAND_KINDS } from './strands';

export const MAX_SOLIDS = 40;
export const QUANTITIES = ['voltage', 'current', 'power'] as const;

/** The uniforms' storage. The materials share these arrays, so writing to one is all that an update takes. */
export interface Tables {
  readonly clock: Float32Array;
  readonly display: Float32Array;
  readonly gauge: Float32Array;
  readonly cableColour: Float32Array;
  readonly segments: Float32Array;
  readonly tubes: Float32Array;
  readonly sheets: Float32Array;
  readonly solids: Float32Array;
}

export type Materials = Readonly<Record<'sheets' | 'tubes' | 'solids', ShaderMaterial>>;

const numbered = (names: readonly string[]): Record<string, number> =>
  Object.fromEntries(names.map((name, index) => [name.toUpperCase(), index]));

const DEFINES = {
  MAX_SEGMENTS,
  MAX_STRANDS,
  MAX_SOLIDS,
  SAMPLES_PER_PERIOD,
  POWER_HEIGHT,
  // One sample of a history.
  TANGENT_STEP: 1 / SAMPLES_PER_PERIOD,
  ...numbered(QUANTITIES),
  ...numbered(STRAND_KINDS),
  ...numbered(FINISHES),
};

export function createTables(): Tables {
  const vectors = (count: number): Float32Array => new Float32Array(4 * count);
  return {
    clock: vectors(1),
    display: vectors(1),
    gauge: vectors(1),
    cableColour: new Float32Array(3),
    segments: vectors(5 * MAX_SEGMENTS),
    tubes: vectors(MAX_STRANDS),
    sheets: vectors(MAX_STRANDS),
    solids: vectors(3 * MAX_SOLIDS),
  };
}

export function createMaterials(tables: Tables): Materials {
  const shared = {
    uClock: tables.clock,
    uDisplay: tables.display,
    uSegments: tables.segments,
    uHistory: null,
  };
  const material = (
    uniforms: Record<string, Float32Array>,
    vertex: string,
    fragment: string,
    options: ShaderMaterialParameters,
  ): ShaderMaterial => {
    const Material = shaderMaterial({ ...shared, ...uniforms }, wave + curve + vertex, light + fragment);
    return new Material({ defines: DEFINES, transparent: true, ...options });
  };
  return {
    sheets: material({ uStrands: tables.sheets, uGauge: tables.gauge }, strand + sheetVertex, sheetFragment, {
      side: DoubleSide,
      forceSinglePass: true,
      depthTest: false,
      depthWrite: false,
    }),
    tubes: material(
      { uStrands: tables.tubes, uGauge: tables.gauge, uCableColour: tables.cableColour },
      strand + tubeVertex,
      tubeFragment,
      {},
    ),
    solids: material({ uSolids: tables.solids }, solidVertex, solidFragment, { depthWrite: false }),
  };
}
