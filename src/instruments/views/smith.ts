import type Complex from 'complex.js';
import type { Branch } from '../../physics/steady';
import { fixed, polar } from '../../scene/format';
import { probedCable } from '../../scene/shown';
import type { Grip, Instrument, Subject } from '../instrument';
import { around, bottom, distance, middle, splitDown, type Box, type Point } from '../kit/geometry';
import { handleDot } from '../kit/handle';
import { SMALL, type Pen } from '../kit/Pen';
import { labelGrid, onChart, paintGrid, type Chart } from '../parts/smithGrid';
import { arcGrip, loadGrip } from '../parts/smithGrips';
import { branchPath, locus, movePath, probedReflection } from '../parts/smithPaths';

const READOUT = 4.4;
const RIM = 1.9;

function angleOf(from: Point, to: Point): number {
  return Math.atan2(to[1] - from[1], to[0] - from[0]);
}

/** A path with an arrowhead part of the way along, if it is long enough to carry one. */
function directed(pen: Pen, points: readonly Point[], colour: string, width: number, dashed = false): void {
  pen.line(points, colour, width, { dashed });
  const lengths = points.map((point, index) => distance(point, points[Math.max(0, index - 1)]));
  let left = lengths.reduce((sum, length) => sum + length) / 2;
  if (left < 3) return;
  const index = lengths.findIndex((length) => (left -= length) < -0.9);
  pen.arrowhead(points[index], angleOf(points[Math.max(0, index - 2)], points[index]), colour, 2.1);
}

function paintNetwork(pen: Pen, chart: Chart, { scene, analysis }: Subject): Grip[] {
  const { theme } = pen;
  const { network, solution } = analysis;
  const placed = (path: Complex[]): Point[] => path.map((gamma) => onChart(chart, gamma));
  const branches: Branch[] = network.end === 'none' ? ['line'] : ['stub', 'line'];
  const arcs = { line: placed(branchPath(analysis, 'line')), stub: placed(branchPath(analysis, 'stub')) };
  const endOf = (branch: Branch): Point => arcs[branch][arcs[branch].length - 1];
  const [load, input, move] = [arcs.line[0], onChart(chart, solution.gamma), placed(movePath(analysis))];
  const cable = probedCable(scene);
  const probe = cable && onChart(chart, probedReflection(analysis, cable, scene['probe-at']));

  if (network.measured)
    pen.line(placed(locus(network.measured, network.z0)), theme.ink, 0.16, { alpha: 0.7 });
  for (const branch of branches) {
    // A lossy spiral of many turns would paint the whole chart over.
    if (arcs[branch].length > 400) pen.line(arcs[branch], theme[branch], 0.12, { alpha: 0.4 });
    else directed(pen, arcs[branch], theme[branch], 0.52);
  }
  if (network.end !== 'none') {
    directed(pen, move, theme.stub, 0.52, true);
    pen.dot(arcs.stub[0], theme.stub, 0.45);
  }
  pen.dot(chart.centre, theme.ink, 0.4);
  for (const branch of branches) handleDot(pen, endOf(branch), theme[branch]);
  if (network.measured) pen.dot(load, theme.ink, 0.85);
  else handleDot(pen, load, theme.ink, 0.85);
  pen.dot(input, theme.input, network.end === 'none' ? 0.6 : 1.05);
  if (probe) pen.ring(probe, theme.probe, 1.25);

  const name = (words: string[], at: Point, colour: string, outward = true): unknown =>
    pen.label(words, at, angleOf(chart.centre, at) + (outward ? 0 : Math.PI), 2, { colour, bold: true });
  pen.label('input', input, -0.2, 1.6, { colour: theme.input, bold: true });
  name(['load'], load, theme.ink);
  // Without a stub, the line's end is the input.
  if (network.end !== 'none') {
    name(['line'], endOf('line'), theme.line);
    name(['stub alone', 'stub'], endOf('stub'), theme.stub, false);
    if (arcs.line.length < 200) for (const point of arcs.line) pen.reserve(around(point, 0.2));
    const half = move[Math.floor(move.length / 2)];
    const outward = angleOf(onChart(chart, { re: -0.5, im: 0 }), half);
    if (distance(move[0], input) > 1)
      pen.label(['add stub', '+ stub'], half, outward, 1.6, { colour: theme.stub });
  }
  if (probe) name(['probe'], probe, theme.probe);
  pen.label('g = 1', onChart(chart, { re: -0.72, im: 0.45 }), 1, 0.9, { colour: theme.target });

  const grips = branches.map((branch) => arcGrip(chart, endOf(branch), analysis, branch));
  return network.measured ? grips : [...grips, loadGrip(chart, load, analysis)];
}

function paintReadout(pen: Pen, row: Box, { analysis: { solution } }: Subject): void {
  const words = [`Γ = ${polar(solution.gamma)}`, `VSWR ${fixed(solution.vswr, 2)}`];
  const wording = [words.join('     '), words.join('  '), words.join('  ').replace(/ ([=∠]) /g, '$1')];
  const size = Math.max(SMALL, Math.min(2.8, row.width / pen.measure(wording[0], { size: 1.01 })));
  pen.text(wording, middle(row), { size, align: 'centre' });
}

export default {
  title: ({ scene: { grid } }) =>
    grid === 'both'
      ? ['Smith chart: y solid, z dashed', 'y solid, z dashed', 'y, z']
      : [`Smith chart, ${grid} grid`, `Smith, ${grid}`, 'Smith'],
  steadyOnly: true,
  paint(pen, area, subject) {
    const [plane] = splitDown(area, Math.min(area.height - READOUT, area.width));
    const chart = { centre: middle(plane), radius: Math.min(plane.width, plane.height) / 2 - RIM };
    paintReadout(pen, { ...area, y: bottom(plane), height: READOUT }, subject);
    const { grid } = subject.scene;
    pen.surface.backdrop([pen.theme, grid, ...chart.centre, chart.radius], (surface) =>
      paintGrid(surface, pen.theme, chart, grid),
    );
    const grips = paintNetwork(pen, chart, subject);
    labelGrid(pen, chart, grid);
    return { grips };
  },
  table: ({ analysis }) => ({
    columns: ['path (0 line; 1 stub; 2 adding the stub)', 'gamma re', 'gamma im'],
    rows: [
      branchPath(analysis, 'line'),
      ...(analysis.network.end === 'none' ? [] : [branchPath(analysis, 'stub'), movePath(analysis)]),
    ].flatMap((path, index) => path.map(({ re, im }) => [index, re, im])),
  }),
} satisfies Instrument;
