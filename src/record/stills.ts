import { paintCard } from '../instruments/card';
import { Pen } from '../instruments/kit/Pen';
import { drawSvg } from '../instruments/kit/svgSurface';
import { paperChartSvg } from '../instruments/parts/smith/sheet';
import type { Frame } from '../picture/frame';
import { analyse } from '../scene/analysis';
import type { Scene } from '../scene/scene';
import { THEMES } from '../scene/theme';
import type { Dimensions } from '../scene/videoFormat';
import { Easel } from './Easel';
import type { Film } from './film';
import { matte } from './matte';

const CHART_AREA = { x: 0, y: 0, width: 66, height: 75 };

function withoutGround(easel: Easel, frame: Frame): HTMLCanvasElement {
  easel.draw(frame, '#000000');
  const pixels = easel.pixels();
  easel.draw(frame, '#ffffff');
  matte(pixels.data, easel.pixels().data);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: pixels.width,
    height: pixels.height,
  });
  canvas.getContext('2d', { willReadFrequently: true })?.putImageData(pixels, 0, 0);
  return canvas;
}

/** A PNG of one second of a film. */
export function stillOf(film: Film, seconds: number, size: Dimensions, transparent: boolean): Promise<Blob> {
  return Easel.with(size, async (easel) => {
    if (!transparent) easel.drawFilm(film, seconds);
    const canvas = transparent ? withoutGround(easel, film.frameAt(seconds)) : easel.canvas;
    const blob = await new Promise<Blob | null>((done) => canvas.toBlob(done, 'image/png'));
    if (!blob) throw new Error('This browser cannot make so large a PNG. Try a smaller size.');
    return blob;
  });
}

/** The paper chart is an A4 sheet, in ink on white. */
export function smithChartSvg(scene: Scene, transparent = false): string {
  if (scene.chart === 'paper') return paperChartSvg(scene, scene.strokes > 0 ? 'worked' : 'blank');
  const theme = THEMES[scene.theme];
  return drawSvg(CHART_AREA, (surface) => {
    if (!transparent) surface.box(CHART_AREA, 0, { fill: theme.background });
    const pen = new Pen(surface, CHART_AREA, theme, theme.background);
    paintCard(pen, 'smith', { scene, analysis: analyse(scene) }, false);
  });
}
