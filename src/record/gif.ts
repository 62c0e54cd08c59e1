import { range } from 'd3-array';
import { GIFEncoder, nearestColorIndex, quantize, type Palette } from 'gifenc';
import { channels, THEMES } from '../scene/theme';
import type { Dimensions } from '../scene/videoFormat';
import { Easel } from './Easel';
import { frameCount, type Film } from './film';
import { forEachFrame, type Watcher } from './watcher';

/** The last of the 256 places means "as in the frame before". */
const UNCHANGED = 255;
/** GIF's code for a frame that stays beneath the next. */
const LEAVE_IN_PLACE = 1;
/** The palette is chosen from this many frames, spread over the film. */
const PALETTE_FRAMES = 8;

/** One palette for the whole film, so that nothing flickers. The themes' own colours are in it exactly. */
function paletteFor(easel: Easel, film: Film, frames: number): Palette {
  const count = Math.min(frames, PALETTE_FRAMES);
  const moments = range(count).map((index) => ((index + 0.5) * film.seconds) / count);
  const bytes = 4 * easel.canvas.width * easel.canvas.height;
  const sampled = new Uint8Array(count * bytes);
  moments.forEach((seconds, index) => {
    easel.drawFilm(film, seconds);
    sampled.set(easel.pixels().data, index * bytes);
  });
  const named = moments.flatMap((seconds) => Object.values(THEMES[film.frameAt(seconds).scene.theme]).flat());
  const exact = [...new Set(named)].map((colour) => channels(colour).map((share) => Math.round(255 * share)));
  const palette = [...exact, ...quantize(sampled, UNCHANGED - exact.length)];
  return range(UNCHANGED).map((index) => palette[index] ?? palette[0]);
}

/** Turns each frame into places in the palette. What has not changed becomes UNCHANGED, which packs to almost nothing. */
function indexer(palette: Palette, area: number): (pixels: ImageData) => Uint8Array {
  /** For each of the 2²⁴ colours, one more than its place, or 0 until it has been looked up. */
  const places = new Uint8Array(2 ** 24);
  const showing = new Uint8Array(area).fill(UNCHANGED);
  const indices = new Uint8Array(area);
  return ({ data }) => {
    for (let pixel = 0, at = 0; pixel < area; pixel++, at += 4) {
      const colour = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
      places[colour] ||= 1 + nearestColorIndex(palette, [data[at], data[at + 1], data[at + 2]]);
      const place = places[colour] - 1;
      indices[pixel] = place === showing[pixel] ? UNCHANGED : place;
      showing[pixel] = place;
    }
    return indices;
  };
}

/** A GIF that loops for ever, handed to `write` a frame at a time. */
export function exportGif(
  film: Film,
  { width, height, fps }: Dimensions & { readonly fps: number },
  watcher: Watcher,
  write: (bytes: Uint8Array<ArrayBuffer>) => unknown,
): Promise<void> {
  const frames = frameCount(film.seconds, fps);
  // GIF counts in hundredths of a second. Rounding each frame's start, not its length, keeps the whole length right.
  const startOf = (frame: number): number => 10 * Math.round((100 * frame) / fps);
  return Easel.with({ width, height }, async (easel) => {
    const palette = paletteFor(easel, film, frames);
    const indicesOf = indexer(palette, width * height);
    const gif = GIFEncoder({ auto: false });
    gif.writeHeader();
    await forEachFrame(frames, watcher, async (frame) => {
      easel.drawFilm(film, frame / fps);
      gif.writeFrame(indicesOf(easel.pixels()), width, height, {
        ...(frame === 0 ? { first: true, palette } : { transparent: true, transparentIndex: UNCHANGED }),
        delay: startOf(frame + 1) - startOf(frame),
        dispose: LEAVE_IN_PLACE,
      });
      if (frame === frames - 1) gif.finish();
      await write(gif.bytes());
      gif.reset();
    });
    await watcher.onProgress?.(frames, frames);
  });
}
