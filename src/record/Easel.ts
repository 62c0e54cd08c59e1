import { Pen } from '../instruments/kit/Pen';
import { canvasSurface } from '../instruments/kit/surface';
import type { Frame } from '../picture/frame';
import { Picture, type Size } from '../picture/Picture';
import type { Scene } from '../scene/scene';
import { THEMES } from '../scene/theme';
import type { Dimensions } from '../scene/videoFormat';
import type { Film } from './film';

/** A picture at full quality, laid out for a recording's size and flattened onto one canvas. */
export class Easel {
  readonly canvas: HTMLCanvasElement;
  private readonly context: CanvasRenderingContext2D;
  private readonly size: Size;

  /** `picture` must be ready. */
  constructor(
    { width, height }: Dimensions,
    readonly picture: Picture,
  ) {
    this.size = { width, height, unit: Math.min(width, height) / 100, pixelRatio: 1 };
    this.canvas = Object.assign(document.createElement('canvas'), { width, height });
    this.context = this.canvas.getContext('2d', {
      alpha: false,
      willReadFrequently: true,
    }) as CanvasRenderingContext2D;
  }

  /** Lends `work` an easel with a picture of its own, off the page, and always takes it down again. */
  static async with<T>(
    wanted: Dimensions & { readonly touchable?: boolean },
    work: (easel: Easel) => Promise<T>,
  ): Promise<T> {
    const picture = new Picture(wanted.touchable ?? false);
    try {
      await picture.ready;
      return await work(new Easel(wanted, picture));
    } finally {
      picture.dispose();
    }
  }

  /** `ground` replaces the colour behind everything. */
  draw(frame: Frame, ground?: string): void {
    const { picture } = this;
    picture.draw(frame, this.size, { ground });
    picture.copyTo(this.context);
    const context = picture.stage.renderer.getContext();
    if (context.isContextLost())
      throw new Error('The graphics driver was reset during the recording. Try again, or a smaller size.');
    if (context.drawingBufferWidth < picture.stage.canvas.width)
      throw new Error('This machine cannot draw so large. Try a smaller size.');
  }

  drawFilm(film: Film, seconds: number): void {
    if (film.draw) film.draw(this, seconds);
    else this.draw(film.frameAt(seconds));
  }

  /** Paints over what has been drawn, in layout units. */
  paint(theme: Scene['theme'], paint: (pen: Pen) => void): void {
    const { context } = this;
    const { width, height, unit } = this.size;
    const area = { x: 0, y: 0, width: width / unit, height: height / unit };
    context.save();
    context.imageSmoothingQuality = 'high';
    paint(new Pen(canvasSurface(context, unit), area, THEMES[theme], THEMES[theme].background));
    context.restore();
  }

  /** Red, green, blue and alpha, row by row. */
  pixels(): ImageData {
    return this.context.getImageData(0, 0, this.size.width, this.size.height);
  }
}
