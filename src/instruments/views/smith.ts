import type Complex from 'complex.js';
import { hasWavelengths } from '../../scene/chainOf';
import { legsOf } from '../../scene/working/legs';
import type { Instrument, Painting, Subject } from '../instrument';
import { bottom, middle, splitDown, type Box } from '../kit/geometry';
import type { Pen } from '../kit/Pen';
import { drawingOf } from '../parts/smith/drawing';
import { facingOf } from '../parts/smith/facing';
import { paintNetwork } from '../parts/smith/network';
import { paintPaperChart } from '../parts/smith/paperChart';
import { cablePath, movePath } from '../parts/smith/paths';
import { labelPlainGrid, paintPlainGrid } from '../parts/smith/plainGrid';
import { paintSummary, readoutOf } from '../parts/smith/readings';

const SUMMARY_HEIGHT = 4.4;
const RIM = 1.9;
const NO_CHART = 'A step has no one frequency, so it has no place on the chart.';

function paintPlainChart(pen: Pen, area: Box, subject: Subject): Painting {
  const [window] = splitDown(area, Math.min(area.height - SUMMARY_HEIGHT, area.width));
  const place = { centre: middle(window), radius: Math.min(window.width, window.height) / 2 - RIM };
  const drawing = drawingOf(subject, window, place);
  if (subject.scene.answers)
    paintSummary(pen, { ...area, y: bottom(window), height: SUMMARY_HEIGHT }, drawing);
  pen.surface.backdrop(
    [pen.theme, drawing.grid, drawing.sheetTurn, ...place.centre, place.radius],
    (surface) => paintPlainGrid(surface, pen.theme, drawing),
  );
  const grips = paintNetwork(pen, drawing);
  labelPlainGrid(pen, drawing);
  return { grips, readout: readoutOf(drawing, RIM) };
}

/** Each path from the load towards the generator, under its name. */
function pathsOf({ analysis }: Subject): { name: string; path: Complex[] }[] {
  return legsOf(analysis).flatMap((leg) => [
    ...(leg.cable ? [{ name: leg.name, path: cablePath(analysis, leg, leg.cable) }] : []),
    ...('way' in leg.part
      ? [{ name: `adding the ${leg.name}`, path: movePath(analysis, leg, leg.part) }]
      : []),
  ]);
}

export default {
  title(subject) {
    const { grid, carried } = facingOf(subject);
    if (grid === 'both' && carried <= 0.5)
      return ['Smith chart: y solid, z dashed', 'y solid, z dashed', 'y, z'];
    if (carried > 0.5)
      return ['Smith chart, z and y on the impedance grid', 'Smith, z and y on one grid', 'Smith'];
    return [`Smith chart, ${grid} grid`, `Smith, ${grid}`, 'Smith'];
  },
  steadyOnly: true,
  paint(pen, area, subject) {
    const { scene } = subject;
    if (hasWavelengths(scene))
      return (scene.chart === 'paper' ? paintPaperChart : paintPlainChart)(pen, area, subject);
    pen.paragraph(NO_CHART, area, { align: 'centre', colour: pen.theme.muted });
    return {};
  },
  table(subject) {
    const paths = pathsOf(subject);
    const key = paths.map(({ name }, index) => `${index} ${name}`).join('; ');
    return {
      columns: [`path (${key})`, 'gamma re', 'gamma im'],
      rows: paths.flatMap(({ path }, index) => path.map(({ re, im }) => [index, re, im])),
    };
  },
} satisfies Instrument;
