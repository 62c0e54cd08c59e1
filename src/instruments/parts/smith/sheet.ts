import { analyse } from '../../../scene/analysis';
import { hasWavelengths } from '../../../scene/chainOf';
import { hertz, ohms, rounded } from '../../../scene/format';
import { ALL_STROKES } from '../../../scene/parameters/chart';
import type { Scene } from '../../../scene/scene';
import { THEMES, type Theme } from '../../../scene/theme';
import { columns, inset, middle, splitDown, type Box } from '../../kit/geometry';
import { Pen, TITLE } from '../../kit/Pen';
import type { Surface } from '../../kit/surface';
import { drawSvg } from '../../kit/svgSurface';
import { WHOLE_CHART } from './magnifier';
import { fitted, paintPaper } from './paperChart';
import { entriesOf, type Entry } from './readings';

export type Sheet = 'blank' | 'worked';

/** In layout units, of this many millimetres each. */
const MILLIMETRES = 2;
const A4 = { x: 0, y: 0, width: 105, height: 148.5 };
const MARGIN = 5;
const HEADING = 7;
const CHART_HEIGHT = 104;
const ENTRY = { height: 3.1, indent: 4, name: 15, readings: 3 };
/** Six points, as on a printed chart. */
const FIGURE = 1.06;
/** Dark enough to photocopy. */
const INK: Theme = { ...THEMES.light, card: THEMES.light.background, muted: THEMES.light.ink };

/** A row for each entry. A long chain keeps its first rows and its last. */
function paintEntries(pen: Pen, box: Box, entries: readonly Entry[]): void {
  const room = Math.floor(box.height / ENTRY.height);
  const gap = { name: '…', colour: INK.muted, readings: [] };
  const shown = entries.length > room ? [...entries.slice(0, room - 2), gap, ...entries.slice(-1)] : entries;
  shown.forEach(({ name, colour, readings }, row) => {
    const y = box.y + (row + 0.5) * ENTRY.height;
    pen.text(name, [box.x, y], { colour, bold: true });
    const cells = columns(inset(box, 0, 0, 0, ENTRY.name), ENTRY.readings);
    readings.forEach(({ text }, index) =>
      pen.text(text, [cells[index].x, y], { colour, room: cells[index].width }),
    );
  });
}

/** An A4 page on the impedance grid, as an exam has it. With `grid=both` it carries the admittance grid too. */
export function paintSheet(surface: Surface, scene: Scene, sheet: Sheet): void {
  // A step has no frequency, so there is nothing to work.
  const worked = sheet === 'worked' && hasWavelengths(scene);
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
  if (worked) paintEntries(pen, inset(foot, 0, ENTRY.indent), entriesOf(INK, drawing));
}

/** The paper chart as an SVG file that prints at its true size. Worked, it shows the network as it is cut. */
export function paperChartSvg(scene: Scene, sheet: Sheet): string {
  return drawSvg(A4, (surface) => paintSheet(surface, scene, sheet), MILLIMETRES);
}
