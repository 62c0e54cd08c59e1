import { useFrame } from '@react-three/fiber';
import { useRef, type RefObject } from 'react';
import { Vector2, type ShaderMaterial, type Texture } from 'three';
import curve from '../../shaders/curve.glsl?raw';
import wave from '../../shaders/wave.glsl?raw';
import { SAMPLES_PER_PERIOD } from '../physics/onePorts';
import { DISTANCE } from './camera';
import {
  MAX_CABLES,
  POWER_HEIGHT,
  QUANTITIES,
  type CableModel,
  type StageCable,
  type Viewing,
} from './model';
import { TEXTURE_WIDTH } from './SampleTextures';
import { STRAND_KINDS } from './strands';

const perCable = (size: number): Float32Array => new Float32Array(size * MAX_CABLES);

/**
 * The uniforms of wave.glsl and curve.glsl that change with the scene. Every material has them.
 * three sends each array again for every draw call, so related values share one.
 */
const SCENE_UNIFORMS = {
  /** The forward and backward wave that enter each segment, for each sample of time. */
  uSamples: null as Texture | null,
  /** The segments in one sample of a history, or 0 in the steady state. */
  uColumns: 0,
  /** The value that one volt is drawn as. */
  uGain: 1,
  /** Each cable's first segment among the samples, and how many it has. */
  uSegments: perCable(2),
  /** Each cable's length, and its loss in nepers a wavelength. */
  uLengthAndLoss: perCable(2),
  /** The input's Z0 over each cable's at its start, and the growth of its logarithm in a wavelength. */
  uAdmittanceAndFlare: perCable(2),
  /** Each cable's end on the generator's side, and one wavelength along it, in the world. */
  uStart: perCable(3),
  uStride: perCable(3),
  /** The index of what the curves show, in QUANTITIES. */
  uQuantity: 0,
  /** The height of a value of 1, in the world. */
  uHeight: 1,
  /** From 0, for flat waves, to 1, for helices. */
  uHelix: 0,
  /** The size of a pixel at a distance of 1 from the camera. */
  uPixel: 1,
};

/** All that changes while the waves play. None of it grows without bound, so none loses precision. */
const CLOCK_UNIFORMS = {
  /** cos ωt and sin ωt. */
  uCarrier: new Vector2(1, 0),
  /** The fraction of the present period. */
  uFraction: 0,
  /** The time within a history, in periods. */
  uTime: 0,
};

export type WaveUniforms = typeof SCENE_UNIFORMS;

/** What every component of the stage is given. */
export interface LayerProps extends Viewing {
  readonly waves: WaveUniforms;
}

export const WAVE_UNIFORMS = { ...SCENE_UNIFORMS, ...CLOCK_UNIFORMS };

/** GLSL that gives each name its index. */
export function enumerated(names: readonly string[]): string {
  return names.map((name, index) => `const int ${name.toUpperCase()} = ${index};\n`).join('');
}

/** What every vertex shader starts with. */
export const WAVE_GLSL = /* glsl */ `
const int MAX_CABLES = ${MAX_CABLES};
const int TEXTURE_BITS = ${Math.log2(TEXTURE_WIDTH)};
const float SAMPLES_PER_PERIOD = float(${SAMPLES_PER_PERIOD});
const float POWER_HEIGHT = float(${POWER_HEIGHT});
${enumerated(QUANTITIES)}${enumerated(STRAND_KINDS)}${wave}${curve}`;

/** `pixels` is the size of one unit of the world on the canvas. */
export function waveUniforms(model: CableModel, samples: Texture, pixels: number): WaveUniforms {
  const each = (size: number, valueOf: (cable: StageCable) => number[]): Float32Array => {
    const values = perCable(size);
    values.set(model.cables.flatMap(valueOf));
    return values;
  };
  return {
    uSamples: samples,
    uColumns: model.history?.columns ?? 0,
    uGain: model.gain,
    uSegments: each(2, ({ column, entering }) => [column, entering.length]),
    uLengthAndLoss: each(2, ({ wavelengths, nepersPerWavelength }) => [wavelengths, nepersPerWavelength]),
    uAdmittanceAndFlare: each(2, ({ admittance, farAdmittance, wavelengths }) => [
      admittance,
      wavelengths > 0 ? Math.log(farAdmittance / admittance) / wavelengths : 0,
    ]),
    uStart: each(3, ({ start }) => start.toArray()),
    uStride: each(3, ({ stride }) => stride.toArray()),
    uQuantity: QUANTITIES.indexOf(model.quantity),
    uHeight: model.height,
    uHelix: model.helix,
    uPixel: 1 / (pixels * DISTANCE),
  };
}

/** A ref for a material that follows the stage's clock, which counts periods. The phase is wrapped here, in doubles. */
export function useClockedMaterial<
  Material extends ShaderMaterial & typeof WAVE_UNIFORMS,
>(): RefObject<Material | null> {
  const ref = useRef<Material>(null);
  useFrame(({ clock: { elapsedTime: periods } }) => {
    const material = ref.current;
    if (!material) return;
    const fraction = periods - Math.floor(periods);
    material.uCarrier.set(Math.cos(2 * Math.PI * fraction), Math.sin(2 * Math.PI * fraction));
    material.uFraction = fraction;
    material.uTime = material.uColumns > 0 ? periods : 0;
  });
  return ref;
}
