import { vi } from 'vitest';
import { Pen } from '../../src/instruments/kit/Pen';
import { planOf } from '../../src/picture/plan';
import { ringsOn } from '../../src/picture/rings';
import { paintStageLabels } from '../../src/picture/stageLabels';
import { setOut } from '../../src/picture/staging';
import { analyse } from '../../src/scene/analysis';
import { THEMES } from '../../src/scene/theme';

/** Enough of a canvas to measure text in Node, with letters of the font's mean width. */
vi.stubGlobal('document', {
  createElement: () => ({
    getContext: () => ({ measureText: (text) => ({ width: 53 * [...text].length }) }),
  }),
});

/** In layout units: the picture beside the controls, a 16:9 and a 4:3 projector, and a phone. */
export const SCREENS = { controls: [138, 93], wide: [177.8, 100], square: [133.3, 100], phone: [75, 128] };

/** A scene's stage on a screen, with its handles, and its labels with their boxes and opacities. */
export function staged(scene, [width, height] = SCREENS.wide, dressing = {}) {
  const { layout, fit, labels: opacity } = planOf(scene, dressing, width, height);
  const staging = setOut(scene, analyse(scene), dressing, fit!);
  const area = { ...layout.stage!, x: 0, y: 0 };
  const alphas: number[] = [];
  const nothing = () => undefined;
  const text = (words, _, { alpha = 1 }) => words !== '' && alphas.push(alpha);
  const surface: any = { path: nothing, circle: nothing, box: nothing, text };
  const pen = new Pen(surface, area, THEMES.dark, THEMES.dark.background);
  const grips = ringsOn(staging, area);
  if (layout.labelled && opacity > 0) paintStageLabels(pen, staging, layout.restingStage!);
  const labels = pen.written.map((written, index) => ({ ...written, alpha: opacity * alphas[index] }));
  return { staging, area, grips, labels, texts: labels.map((label) => label.text) };
}
