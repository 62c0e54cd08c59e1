import { rounded } from '../../../scene/format';
import type { Grip, Painting, Subject } from '../../instrument';
import { inset, middle, splitDown, type Box } from '../../kit/geometry';
import type { Pen } from '../../kit/Pen';
import { paintConstruction } from './construction';
import { drawingOf, type Drawing } from './drawing';
import { paintFineGrid } from './fineGrid';
import { paintGridFigures } from './gridFigures';
import { isMagnified, magnified, magnifierGrip, WHOLE_CHART } from './magnifier';
import { paintNetwork } from './network';
import { figureSize, type Paper } from './paper';
import { halfTurned, type Chart } from './plane';
import { paintRadialScales, RADIAL_HEIGHT } from './radialScales';
import { paintSummary, readoutOf } from './readings';
import { paintRimScales, RIM_WIDTH } from './rimScales';

const SUMMARY_HEIGHT = 3.6;
/** The tallest that a chart and its scales need be, in its own widths. */
const TALLEST = 1.2;
const EDGE = 0.3;
const RESET_BUTTON = { width: 14, height: 3.6 };

/** The largest chart that fits in `box` with its scales, whose figures have this size. */
export function fitted(box: Box, figure: number): Omit<Chart, 'turn'> {
  const window = inset(box, 0, 0, RADIAL_HEIGHT * figure);
  const radius = Math.min(window.width, window.height) / 2 - RIM_WIDTH * figure - EDGE;
  return { centre: middle(window), radius };
}

function printSheet(paper: Paper, { sheet, grid }: Drawing, strip: Box): void {
  const { surface, theme, window } = paper;
  surface.clipped(window, () => {
    surface.circle(sheet.centre, sheet.radius, { fill: theme.card });
    if (grid === 'both') paintFineGrid(paper, halfTurned(sheet), true);
    paintFineGrid(paper, sheet);
    paintGridFigures(paper, sheet);
    paintRimScales(paper, sheet);
  });
  surface.clipped(strip, () => paintRadialScales({ ...paper, window: strip }, sheet, middle(strip)[1]));
}

/** The chart, its scales and the construction in `box`. */
export function paintPaper(
  pen: Pen,
  box: Box,
  subject: Subject,
  place: Omit<Chart, 'turn'>,
  figure: number,
): { drawing: Drawing; grips: Grip[] } {
  const { theme } = pen;
  const [window, strip] = splitDown(box, box.height - RADIAL_HEIGHT * figure);
  const drawing = drawingOf(subject, window, place);
  const { sheet, grid } = drawing;
  const key = [theme, grid, figure, ...sheet.centre, sheet.radius, sheet.turn, ...Object.values(box)];
  pen.surface.backdrop(key, (surface) => printSheet({ surface, theme, window, figure }, drawing, strip));

  const margins = { rim: RIM_WIDTH * figure, radialRule: middle(strip)[1] };
  let grips: Grip[] = [];
  pen.surface.clipped(isMagnified(subject.scene) ? window : box, () => {
    paintConstruction(pen, drawing, margins);
    grips = paintNetwork(pen, drawing);
  });
  return { drawing, grips };
}

/** Says how far the chart is magnified, and shows the whole of it when tapped. */
function paintReset(pen: Pen, area: Box, zoom: number): Grip {
  pen.surface.box(area, 1, { fill: pen.ground, stroke: pen.theme.muted, width: 0.14 });
  pen.text(`× ${rounded(zoom, 2)}, reset`, middle(area), { align: 'centre' });
  return { name: 'whole chart', at: middle(area), area, tap: () => WHOLE_CHART, glides: true };
}

/** The paper chart on the screen, with its latest readings beneath it. */
export function paintPaperChart(pen: Pen, area: Box, subject: Subject): Painting {
  const { scene } = subject;
  const [box, rest] = splitDown(area, Math.min(area.height - SUMMARY_HEIGHT, TALLEST * area.width));
  const home = fitted(box, figureSize(fitted(box, 1).radius));
  const place = magnified(home, scene);
  const figure = figureSize(fitted(box, 1).radius * scene['chart-zoom']);

  const button = { ...box, ...RESET_BUTTON };
  if (isMagnified(scene)) pen.reserve(button);
  const { drawing, grips } = paintPaper(pen, box, subject, place, figure);
  const reset = isMagnified(scene) ? [paintReset(pen, button, scene['chart-zoom'])] : [];
  if (scene.answers) paintSummary(pen, { ...rest, height: SUMMARY_HEIGHT }, drawing);
  return {
    grips: [...reset, magnifierGrip(drawing.window, home), ...grips],
    readout: readoutOf(drawing, RIM_WIDTH * figure),
  };
}
