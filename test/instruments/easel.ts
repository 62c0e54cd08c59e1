import { vi } from 'vitest';
import { paintCard } from '../../src/instruments/card';
import { Pen } from '../../src/instruments/kit/Pen';
import { analyse } from '../../src/scene/analysis';
import { sceneFrom } from '../../src/scene/scene';
import { THEMES } from '../../src/scene/theme';

/** Enough of a canvas to paint in Node: letters of one width, and pictures that keep their pixels. */
vi.stubGlobal(
  'ImageData',
  class {
    data;
    constructor(width, height) {
      this.data = new Uint8ClampedArray(4 * width * height);
    }
  },
);
vi.stubGlobal('document', {
  createElement() {
    const canvas: any = {
      getContext: () => ({
        measureText: (text) => ({ width: 54 * [...text].length }),
        putImageData: ({ data }) => (canvas.data = data),
      }),
    };
    return canvas;
  },
});

export const THEME = THEMES.dark;
export const CARDS = { small: [29.5, 26], usual: [49, 26], tall: [52, 42], enlarged: [96, 50] };

function recorder([width, height]) {
  const marks: any = { paths: [], circles: [], boxes: [], images: [] };
  const surface: any = {
    path: (points, style) => marks.paths.push({ points, ...style }),
    circle: (at, radius, style) => marks.circles.push({ at, radius, ...style }),
    box: (box, _, style) => marks.boxes.push({ ...box, ...style }),
    image: (picture, box) => marks.images.push({ picture, box }),
    text: () => undefined,
  };
  const pen = new Pen(surface, { x: 0, y: 0, width, height }, THEME, THEME.card);
  return { pen, marks };
}

/** What `draw` marks and writes on a card. `texts` are its words, and `written` has their boxes too. */
function record(size, draw) {
  const { pen, marks } = recorder(size);
  const result = draw(pen);
  return { ...marks, result, written: pen.written, texts: pen.written.map(({ text }) => text) };
}

/** An instrument as it is painted, with what it adds `at` a time and while `pointing`. */
export function painted(name, settings, size = CARDS.enlarged) {
  const scene = 'measured' in settings ? settings : sceneFrom(settings);
  const still = record(size, (pen) => paintCard(pen, name, { scene, analysis: analyse(scene) }, true));
  const painting = still.result;
  return {
    ...still,
    painting,
    at: (time) => record(size, (pen) => painting.move?.(pen, time)),
    pointing: (point) => record(size, (pen) => painting.readout.paint(pen, point)).texts,
  };
}

/** The numbers in a label, with their signs. */
export function numbersIn(text) {
  const plain = text.replace(/− ?/g, '-').replaceAll('∞', 'Infinity');
  return (plain.match(/-?(\d+\.?\d*(e-?\d+)?|Infinity)/g) ?? []).map(Number);
}
