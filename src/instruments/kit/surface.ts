import { sameItems } from '../../scene/remember';
import { fontOf } from './font';
import type { Box, Point } from './geometry';

export interface Style {
  readonly stroke?: string;
  readonly fill?: string;
  readonly width?: number;
  readonly dashed?: boolean;
  readonly alpha?: number;
}

export interface Lettering {
  readonly size: number;
  readonly colour: string;
  readonly bold: boolean;
  /** A colour to outline the letters with, which keeps them readable over a drawing. */
  readonly halo?: string;
  /** Radians, clockwise about the left end of the baseline. */
  readonly angle?: number;
  readonly alpha?: number;
}

/** The few marks that every view is made of, so that a view can go to a canvas or to SVG. */
export interface Surface {
  path(points: readonly Point[], style: Style): void;
  circle(centre: Point, radius: number, style: Style): void;
  box(box: Box, radius: number, style: Style): void;
  /** `at` is the left end of the baseline. */
  text(text: string, at: Point, lettering: Lettering): void;
  image(source: HTMLCanvasElement, box: Box): void;
  /** Whatever `draw` marks shows only within `box`. */
  clipped(box: Box, draw: () => void): void;
  /** Whatever `draw` marks has `alpha` of its strength. At 0 it is not called. */
  faded(alpha: number, draw: () => void): void;
  /** A view's one backdrop: marks that a canvas may keep as a picture for as long as `key` stays the same. */
  backdrop(key: readonly unknown[], draw: (surface: Surface) => void): void;
}

const ignore = (): void => undefined;

/** Takes no marks: for learning where things would go. */
export const BLANK: Surface = {
  path: ignore,
  circle: ignore,
  box: ignore,
  text: ignore,
  image: ignore,
  backdrop: ignore,
  clipped: (_, draw) => draw(),
  faded(alpha, draw) {
    if (alpha > 0) draw();
  },
};

export const LINE_WIDTH = 0.3;
export const HALO_WIDTH = 0.28;

export function dashesOf({ width = LINE_WIDTH }: Style): [number, number] {
  return [0.4 + 1.6 * width, 0.4 + 1.8 * width];
}

const backdrops = new WeakMap<HTMLCanvasElement, { key: readonly unknown[]; picture: HTMLCanvasElement }>();

/** Draws with `scale` pixels to a unit. */
export function canvasSurface(context: CanvasRenderingContext2D, scale: number): Surface {
  Object.assign(context, { lineCap: 'round', lineJoin: 'round', textRendering: 'geometricPrecision' });
  let strength = 1;
  const paint = (style: Style): void => {
    context.globalAlpha = strength * (style.alpha ?? 1);
    if (style.fill) {
      context.fillStyle = style.fill;
      context.fill();
    }
    if (style.stroke) {
      context.strokeStyle = style.stroke;
      context.lineWidth = (style.width ?? LINE_WIDTH) * scale;
      context.setLineDash(style.dashed ? dashesOf(style).map((length) => length * scale) : []);
      context.stroke();
    }
  };
  let font = '';
  return {
    path(points, style) {
      context.beginPath();
      for (const [x, y] of points) context.lineTo(x * scale, y * scale);
      paint(style);
    },
    circle([x, y], radius, style) {
      context.beginPath();
      context.arc(x * scale, y * scale, Math.max(0, radius * scale), 0, 2 * Math.PI);
      paint(style);
    },
    box({ x, y, width, height }, radius, style) {
      context.beginPath();
      context.roundRect(x * scale, y * scale, width * scale, height * scale, Math.max(0, radius * scale));
      paint(style);
    },
    text(text, [x, y], { size, colour, bold, halo, angle = 0, alpha = 1 }) {
      const wanted = fontOf(size * scale, bold);
      if (font !== wanted) context.font = font = wanted;
      context.globalAlpha = strength * alpha;
      context.save();
      context.translate(x * scale, y * scale);
      context.rotate(angle);
      if (halo) {
        Object.assign(context, { strokeStyle: halo, lineWidth: HALO_WIDTH * size * scale });
        context.setLineDash([]);
        context.strokeText(text, 0, 0);
      }
      context.fillStyle = colour;
      context.fillText(text, 0, 0);
      context.restore();
    },
    clipped({ x, y, width, height }, draw) {
      context.save();
      context.beginPath();
      // On whole pixels, a clip costs nothing.
      const [left, top, across, down] = [x, y, width, height].map((units) => Math.round(units * scale));
      context.rect(left, top, across, down);
      context.clip();
      try {
        draw();
      } finally {
        context.restore();
        font = '';
      }
    },
    faded(alpha, draw) {
      if (alpha <= 0) return;
      const before = strength;
      strength *= alpha;
      draw();
      strength = before;
    },
    backdrop(parts, draw) {
      const { width, height } = context.canvas;
      const key = [...parts, width, height, scale];
      let kept = backdrops.get(context.canvas);
      if (!kept || !sameItems(kept.key, key)) {
        // Setting a canvas's size also clears it, so one serves for every frame of a zoom.
        const picture = Object.assign(kept?.picture ?? document.createElement('canvas'), { width, height });
        const own = picture.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
        draw(canvasSurface(own, scale));
        backdrops.set(context.canvas, (kept = { key, picture }));
      }
      context.globalAlpha = strength;
      context.drawImage(kept.picture, 0, 0);
    },
    image(source, { x, y, width, height }) {
      context.globalAlpha = strength;
      context.drawImage(source, x * scale, y * scale, width * scale, height * scale);
    },
  };
}
