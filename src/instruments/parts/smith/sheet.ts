import { analyse } from '../../../scene/analysis';
import { hertz, ohms, rounded } from '../../../scene/format';
import { ALL_STROKES } from '../../../scene/parameters/chart';
import type { Scene } from '../../../scene/scene';
import { THEMES, type Theme } from '../../../scene/theme';
import { columns, inset, middle, splitDown } from '../../kit/geometry';
import { Pen, TITLE } from '../../kit/Pen';
import type { Surface } from '../../kit/surface';
import { drawSvg } from '../../kit/svgSurface';
import { WHOLE_CHART } from './magnifier';
import { fitted, paintPaper } from './paperChart';
import { entriesOf, paintEntries } from './readings';

export type Sheet = 'blank' | 'worked';

/** In layout units, of this many millimetres each. */
const MILLIMETRES = 2;
const A4 = { x: 0, y: 0, width: 105, height: 148.5 };
const MARGIN = 5;
const HEADING = 7;
const CHART_HEIGHT = 104;
/** Six points, as on a printed chart. */
const FIGURE = 1.06;
const INK: Theme = { ...THEMES.light, card: THEMES.light.background };

/** An A4 page on the impedance grid, as an exam has it. With `grid=both` it carries the admittance grid too. */
export function paintSheet(surface: Surface, scene: Scene, sheet: Sheet): void {
  const worked = sheet === 'worked';
  const view: Partial<Scene> = worked
    ? { strokes: ALL_STROKES, grid: scene.grid === 'both' ? 'both' : 'admittance' }
    : { strokes: 0, grid: scene.grid === 'both' ? 'both' : 'impedance' };
  const shown: Scene = {
    ...scene,
    ...WHOLE_CHART,
    ...view,
    chart: 'paper',
    textbook: 1,
    answers: true,
    highlight: [],
  };
  const subject = { scene: shown, analysis: analyse(shown) };

  const pen = new Pen(surface, inset(A4, MARGIN), INK, INK.background);
  surface.box(A4, 0, { fill: INK.background });
  const [heading, body] = splitDown(pen.area, HEADING);
  const [box, foot] = splitDown(body, CHART_HEIGHT, 2);
  const problem = `${ohms(scene.load, 4)} on ${rounded(scene.z0, 4)} Ω at ${hertz(scene.f)}`;
  pen.text(worked ? `Smith chart: ${problem}` : 'Smith chart', middle(heading), {
    size: TITLE,
    bold: true,
    align: 'centre',
  });
  const { drawing } = paintPaper(pen, box, subject, fitted(box, FIGURE), FIGURE);
  if (!worked) return;
  const entries = entriesOf(INK, drawing);
  // Each column starts with a name.
  const parting = entries.findIndex(({ name }, index) => name !== '' && 2 * index >= entries.length - 1);
  const [left, right] = columns(inset(foot, 0, 10), 2);
  paintEntries(pen, left, drawing, entries.slice(0, parting));
  paintEntries(pen, right, drawing, entries.slice(parting));
}

/** The paper chart as an SVG file that prints at its true size. Worked, it shows the network as it is cut. */
export function paperChartSvg(scene: Scene, sheet: Sheet): string {
  return drawSvg(A4, (surface) => paintSheet(surface, scene, sheet), MILLIMETRES);
}
