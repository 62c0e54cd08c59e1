/** What every player and slide program expects. Left to itself, Chromium writes full-range yuvj420p. */
export const COLOUR_SPACE = {
  primaries: 'bt709',
  transfer: 'iec61966-2-1',
  matrix: 'bt709',
  fullRange: false,
} as const;

/** BT.709's weights in 65536ths, scaled to luma's 16 to 235. A pixel is red, green and blue from its low byte up. */
function lumaOf(pixel: number): number {
  return (
    (11966 * (pixel & 255) + 40254 * ((pixel >> 8) & 255) + 4064 * ((pixel >> 16) & 255) + 0x108000) >> 16
  );
}

/** Turns RGBA frames of one even size into I420. It works only on the 2 × 2 blocks that have changed. */
export function yuvConverter(width: number, height: number): (rgba: Uint8ClampedArray) => Uint8Array {
  const area = width * height;
  const planes = new Uint8Array(1.5 * area);
  let before = new Int32Array(area).fill(1);
  return (rgba) => {
    const [now, old] = [new Int32Array(rgba.buffer as ArrayBuffer), before];
    for (let row = 0, block = area; row < area; row += 2 * width) {
      for (let top = row, low = row + width; top < row + width; top += 2, low += 2, block++) {
        const a = now[top],
          b = now[top + 1],
          c = now[low],
          d = now[low + 1];
        if (a === old[top] && b === old[top + 1] && c === old[low] && d === old[low + 1]) continue;
        planes[top] = lumaOf(a);
        planes[top + 1] = lumaOf(b);
        planes[low] = lumaOf(c);
        planes[low + 1] = lumaOf(d);
        const ends = (a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff);
        const red = ends & 0xffff,
          blue = ends >> 16;
        const green = ((a & 0xff00) + (b & 0xff00) + (c & 0xff00) + (d & 0xff00)) >> 8;
        planes[block] = (28784 * blue - 6596 * red - 22188 * green + 0x2020000) >> 18;
        planes[block + area / 4] = (28784 * red - 26145 * green - 2639 * blue + 0x2020000) >> 18;
      }
    }
    before = now;
    return planes;
  };
}
