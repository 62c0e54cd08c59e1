import { paintCard } from '../instruments/card';
import { Pen } from '../instruments/kit/Pen';
import { drawSvg } from '../instruments/kit/svgSurface';
import type { Frame } from '../picture/frame';
import { analyse } from '../scene/analysis';
import type { Scene } from '../scene/scene';
import { THEMES } from '../scene/theme';
import type { Dimensions } from '../scene/videoFormat';
import { Easel } from './Easel';

export function stillOf(frame: Frame, size: Dimensions): Promise<Blob> {
  return Easel.with(size, async (easel) => {
    easel.draw(frame);
    const blob = await new Promise<Blob | null>((done) => easel.canvas.toBlob(done, 'image/png'));
    if (!blob) throw new Error('This browser cannot make so large a PNG. Try a smaller size.');
    return blob;
  });
}

export function smithChartSvg(scene: Scene): string {
  const [area, theme] = [{ x: 0, y: 0, width: 66, height: 75 }, THEMES[scene.theme]];
  return drawSvg(area, (surface) => {
    surface.box(area, 0, { fill: theme.background });
    paintCard(
      new Pen(surface, area, theme, theme.background),
      'smith',
      { scene, analysis: analyse(scene) },
      false,
    );
  });
}
