import { channels } from '../../scene/theme';

export interface Ramp {
  readonly zero: string;
  readonly positive: string;
  readonly negative?: string;
}

/** A picture of values from −1 to 1, for `Surface.image`. Row 0 is at the top. */
export function bitmap(
  width: number,
  height: number,
  ramp: Ramp,
  valueAt: (column: number, row: number) => number,
): HTMLCanvasElement {
  const [zero, positive, negative] = [ramp.zero, ramp.positive, ramp.negative ?? ramp.zero].map(channels);
  const image = new ImageData(width, height);
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const value = valueAt(column, row);
      const full = value < 0 ? negative : positive;
      const part = Math.min(1, Math.abs(value));
      for (let channel = 0; channel < 3; channel++)
        image.data[at++] = 255 * (zero[channel] + part * (full[channel] - zero[channel]));
      image.data[at++] = 255;
    }
  }
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  return canvas;
}
