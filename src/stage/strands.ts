import { sum } from 'd3-array';
import { BufferAttribute, BufferGeometry, Sphere } from 'three';
import type { WaveName } from '../scene/parameters';
import type { StageModel, StageSegment } from './model';

export const STRAND_KINDS = [
  'cable',
  'backward',
  'forward',
  'total',
  'envelope',
  'shadow',
  'backward_ribs',
  'forward_ribs',
  'total_ribs',
] as const;
export const MAX_SEGMENTS = 4;
export const MAX_STRANDS = 4 * MAX_SEGMENTS;
export const MAX_RINGS = 8192;

export type StrandKind = (typeof STRAND_KINDS)[number];

/** Each list is in drawing order, so that smoothed edges blend onto what usually lies behind them. */
export const TUBE_KINDS: readonly StrandKind[] = ['cable', 'backward', 'forward', 'total'];
export const SHEET_KINDS: readonly StrandKind[] = [
  'envelope',
  'forward_ribs',
  'backward_ribs',
  'total_ribs',
  'shadow',
];

/** `count` copies of a section, each vertex (copy, corner x, corner y), with `faces` indexing from each copy. */
export function repeatedGeometry(count: number, corners: number[][], faces: number[]): BufferGeometry {
  const positions = new Float32Array(3 * count * corners.length);
  const indices = new Uint16Array(count * faces.length);
  const last = count * corners.length - 1;
  for (let copy = 0, p = 0, i = 0; copy < count; copy++) {
    for (const corner of corners) {
      positions[p++] = copy;
      positions[p++] = corner[0];
      positions[p++] = corner[1];
    }
    for (const face of faces) indices[i++] = Math.min(last, copy * corners.length + face);
  }
  const geometry = new BufferGeometry();
  geometry.setAttribute('position', new BufferAttribute(positions, 3));
  geometry.setIndex(new BufferAttribute(indices, 1));
  // The shaders place every vertex, so bounds worked out from these numbers would mean nothing.
  geometry.boundingSphere = new Sphere();
  return geometry;
}

function isDrawn(kind: StrandKind, { waves, wavelengths }: StageSegment, model: StageModel): boolean {
  if (wavelengths === 0) return false;
  if (kind === 'cable') return true;
  if (kind === 'shadow') return waves.includes('total') && model.helix > 0;
  const [wave, ribs] = kind.split('_') as [WaveName, string?];
  // Ribs tie a wave to its cable. Under all three waves at once they would be a tangle.
  return (
    waves.includes(wave) &&
    (!ribs || (model.quantity !== 'power' && (wave === 'total' || !waves.includes('total'))))
  );
}

/** A chord of a sine of `pixels` amplitude strays `pixels`·(2π/n)²/8 from it; this keeps that to 0.4 pixels. */
function ringsPerWavelength(kind: StrandKind, model: StageModel, pixels: number): number {
  if (kind === 'cable') return 12;
  const amplitude = pixels * (/^(for|back)ward/.test(kind) ? 1.1 : 1.6);
  // Power has twice the frequency, a pulse is half a period wide, and an envelope has sharp minima.
  const sharpness = model.quantity === 'power' || model.history || kind === 'envelope' ? 1.6 : 1;
  return Math.max(12, sharpness * 2 * Math.PI * Math.sqrt(amplitude / 3.2));
}

/**
 * Shares the rings out by size on screen, where a value of 1 is `pixels` high. Fills `table` as
 * strand.glsl reads it, and returns the number of rings in use.
 */
export function shareRings(
  table: Float32Array,
  kinds: readonly StrandKind[],
  model: StageModel,
  pixels: number,
): number {
  const strands = kinds.flatMap((kind) =>
    model.segments.flatMap((segment, index) => {
      const wanted = segment.wavelengths * ringsPerWavelength(kind, model, pixels);
      return isDrawn(kind, segment, model) ? [{ kind, index, wanted }] : [];
    }),
  );
  const share = Math.min(1, (MAX_RINGS - 6 * MAX_STRANDS) / sum(strands, ({ wanted }) => wanted));
  let first = 0;
  table.fill(MAX_RINGS);
  strands.forEach(({ kind, index, wanted }, strand) => {
    const rings = Math.ceil(share * wanted) + 4;
    table.set([first, rings, index, STRAND_KINDS.indexOf(kind)], 4 * strand);
    first += rings;
  });
  return first;
}
