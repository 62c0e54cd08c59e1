import { DataTexture, FloatType, RGBAFormat } from 'three';
import type { StageCable } from './model';

/** The largest texture that WebGL 2 guarantees is this wide and this high. */
export const TEXTURE_WIDTH = 2048;
/** More than a chain has segments. */
const STEADY_COLUMNS = 256;
/** A cross-fade draws two scenes in turn. */
const HISTORIES_KEPT = 2;

function textureOf(samples: Float32Array, width: number): DataTexture {
  return new DataTexture(samples, width, samples.length / (4 * width), RGBAFormat, FloatType);
}

function inWholeRows(samples: Float32Array): Float32Array {
  const row = 4 * TEXTURE_WIDTH;
  if (samples.length % row === 0) return samples;
  const padded = new Float32Array(Math.ceil(samples.length / row) * row);
  padded.set(samples);
  return padded;
}

/** The waves that enter each segment, as wave.glsl reads them: a texel for each segment of each sample. */
export class SampleTextures {
  private readonly phasors = new Float32Array(4 * STEADY_COLUMNS);
  private readonly steadyTexture = textureOf(this.phasors, STEADY_COLUMNS);
  /** The last one used comes last. */
  private readonly histories = new Map<Float32Array, DataTexture>();

  /** The steady state is a single sample, of phasors. */
  steady(cables: readonly StageCable[]): DataTexture {
    for (const { entering, column } of cables) {
      entering.forEach(({ forward, backward }, segment) =>
        this.phasors.set([forward.re, forward.im, backward.re, backward.im], 4 * (column + segment)),
      );
    }
    this.steadyTexture.needsUpdate = true;
    return this.steadyTexture;
  }

  /** A history is uploaded once, however often it is shown. */
  timed(samples: Float32Array): DataTexture {
    const texture = this.histories.get(samples) ?? this.upload(inWholeRows(samples));
    this.histories.delete(samples);
    this.histories.set(samples, texture);
    return texture;
  }

  private upload(samples: Float32Array): DataTexture {
    if (this.histories.size === HISTORIES_KEPT) {
      const [[oldSamples, oldest]] = this.histories;
      this.histories.delete(oldSamples);
      oldest.dispose();
    }
    const texture = textureOf(samples, TEXTURE_WIDTH);
    texture.needsUpdate = true;
    return texture;
  }

  dispose(): void {
    for (const texture of [this.steadyTexture, ...this.histories.values()]) texture.dispose();
  }
}
