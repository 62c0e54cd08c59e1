import { useEffect, useLayoutEffect, useState } from 'react';
import {
  BufferAttribute,
  BufferGeometry,
  DynamicDrawUsage,
  InterleavedBuffer,
  InterleavedBufferAttribute,
} from 'three';

/** What is repeated: its corners, which the shader reads as `position`, and its triangles. */
interface Shape {
  readonly corners: readonly (readonly [number, number])[];
  readonly faces: readonly number[];
  /** Whether the triangles reach on to the next copy. */
  readonly joined: boolean;
}

// prettier-ignore
export const RING: Shape = { corners: [[-1, 0], [1, 0]], faces: [0, 2, 1, 1, 2, 3], joined: true };
// prettier-ignore
export const QUAD: Shape = { corners: [[-1, -1], [1, -1], [1, 1], [-1, 1]], faces: [0, 1, 2, 0, 2, 3], joined: false };

/** An item's values, under the names that the shader gives its attributes. */
type Attributes<Item> = Record<keyof Item, number | readonly number[]>;

export interface BatchLayout<Item> {
  readonly shape: Shape;
  readonly capacity: number;
  /** How many numbers each attribute has. */
  readonly sizes: Readonly<Record<keyof Item, number>>;
}

/**
 * Many copies of a shape in one draw call, in buffers that are made once. Instancing would do the same, but a
 * software renderer spends a whole draw call on each instance.
 */
class Batch<Item extends Attributes<Item>> extends BufferGeometry {
  private readonly values: InterleavedBuffer;

  constructor(private readonly layout: BatchLayout<Item>) {
    super();
    const { shape, capacity, sizes } = layout;
    const { corners, faces } = shape;
    const positions = new Float32Array(2 * corners.length * capacity);
    const indices = new Uint16Array(faces.length * capacity);
    const flatCorners = corners.flat();
    for (let copy = 0; copy < capacity; copy++) positions.set(flatCorners, copy * flatCorners.length);
    for (let at = 0; at < indices.length; at++)
      indices[at] = Math.floor(at / faces.length) * corners.length + faces[at % faces.length];
    this.setAttribute('position', new BufferAttribute(positions, 2));
    this.setIndex(new BufferAttribute(indices, 1));

    const stride = Object.values<number>(sizes).reduce((sum, size) => sum + size);
    this.values = new InterleavedBuffer(new Float32Array(stride * corners.length * capacity), stride);
    this.values.setUsage(DynamicDrawUsage);
    let offset = 0;
    for (const [name, size] of Object.entries<number>(sizes)) {
      this.setAttribute(name, new InterleavedBufferAttribute(this.values, size, offset));
      offset += size;
    }
  }

  /** Draws these items from now on, in this order. */
  fill(items: readonly Item[]): void {
    const { shape, capacity, sizes } = this.layout;
    const { array, stride } = this.values;
    const names = Object.keys(sizes) as (keyof Item)[];
    const count = Math.min(items.length, capacity);
    let at = 0;
    for (const item of items.slice(0, count)) {
      for (const name of names) {
        const value: number | readonly number[] = item[name];
        if (typeof value === 'number') array[at++] = value;
        else for (const part of value) array[at++] = part;
      }
      const end = at + (shape.corners.length - 1) * stride;
      for (; at < end; at++) array[at] = array[at - stride];
    }
    this.setDrawRange(0, Math.max(0, count - Number(shape.joined)) * shape.faces.length);
    if (count === 0) return;
    this.values.clearUpdateRanges();
    this.values.addUpdateRange(0, at);
    this.values.needsUpdate = true;
  }
}

/** A component's own batch, which holds `items`. */
export function useBatch<Item extends Attributes<Item>>(
  layout: BatchLayout<Item>,
  items: readonly Item[],
): Batch<Item> {
  const [batch] = useState(() => new Batch(layout));
  useLayoutEffect(() => batch.fill(items), [batch, items]);
  useEffect(() => () => batch.dispose(), [batch]);
  return batch;
}
