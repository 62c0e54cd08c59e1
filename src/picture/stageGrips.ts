import type { Drag, Grip } from '../instruments/instrument';
import { around, contains, moved, type Point } from '../instruments/kit/geometry';
import type { Pen } from '../instruments/kit/Pen';
import { nearestMatch } from '../physics/match';
import { MAX_WAVELENGTHS, segmentNames, type SegmentName } from '../physics/network';
import { clamp } from '../scene/blend';
import { probedCable } from '../scene/shown';
import type { HandleName } from './frame';
import { pointOn } from './framing';
import type { Project } from './stageLabels';
import type { Setting } from './stageModel';

const ALL_HANDLES: readonly HandleName[] = ['stub', 'end', 'junction'];
/** Within this many layout units of a matching length, a handle settles on it. */
const MAGNET = 0.35;

/** A straight cable as it lies on the screen. Distances along it are in wavelengths. */
interface Rail {
  at(distance: number): Point;
  /** The distance at which the cable comes nearest to a point on the screen, searching from `near`. */
  nearest(point: Point, near: number): number;
  /** Layout units on the screen for each wavelength, as a vector. */
  pace(distance: number): Point;
}

function railOf({ cables }: Setting, project: Project, name: SegmentName): Rail {
  const at = (distance: number): Point =>
    project(cables[name].start.clone().addScaledVector(cables[name].stride, distance));
  const pace = (distance: number): Point => {
    const [here, next] = [at(distance), at(distance + 1e-3)];
    return [1e3 * (next[0] - here[0]), 1e3 * (next[1] - here[1])];
  };
  const nearest = (point: Point, near: number): number => {
    for (let step = 0; step < 4; step++) {
      const [[x, y], [dx, dy]] = [at(near), pace(near)];
      // Seen end on, a cable has no direction on the screen, and stays as it is.
      near = clamp(
        near + ((point[0] - x) * dx + (point[1] - y) * dy) / Math.max(dx * dx + dy * dy, 0.5),
        0,
        2 * MAX_WAVELENGTHS,
      );
    }
    return near;
  };
  return { at, nearest, pace };
}

/** A handle follows the pointer from wherever it was caught, so that it does not jump. */
function sliding(rail: Rail, start: number, change: (distance: number) => ReturnType<Drag>): Grip['grab'] {
  return (from) => {
    const [x, y] = rail.at(start);
    return (to) => change(rail.nearest(moved(to, x - from[0], y - from[1]), start));
  };
}

/** A ring with an arrowhead each way along the cable. */
function paintHandle(pen: Pen, at: Point, [dx, dy]: Point, radius: number, colour: string): void {
  const angle = Math.atan2(dy, dx);
  pen.surface.circle(at, radius, { fill: colour, alpha: 0.13 });
  pen.surface.circle(at, radius, { stroke: colour, width: 0.07 * radius, alpha: 0.9 });
  for (const turn of [angle, angle + Math.PI]) {
    pen.arrowhead(
      moved(at, 1.55 * radius * Math.cos(turn), 1.55 * radius * Math.sin(turn)),
      turn,
      colour,
      0.46 * radius,
    );
  }
  pen.reserve(around(at, radius));
}

/** Paints the handles on the stage, and returns them. */
export function paintStageGrips(pen: Pen, setting: Setting, project: Project): Grip[] {
  const { scene, analysis, dressing, framing, cables } = setting;
  const { wavelength } = analysis;
  const handles = dressing.handles ?? ALL_HANDLES;
  const radius = (dressing.plain ? 3.9 : 3.1) * Math.max(0.8, framing.hardware);
  const grips: Grip[] = [];
  const add = (
    name: SegmentName,
    along: number,
    colour: string,
    size: number,
    grip: (rail: Rail) => Omit<Grip, 'at'>,
  ): void => {
    const rail = railOf(setting, project, name);
    const beyond = name === 'stub' && size === 1 ? (1.2 * framing.hardware) / framing.scale : 0;
    const at = project(
      pointOn(cables[name], along).addScaledVector(cables[name].stride.clone().normalize(), beyond),
    );
    if (!contains(pen.area, at)) return;
    paintHandle(pen, at, rail.pace(along * cables[name].wavelengths), size * radius, colour);
    grips.push({ at, ...grip(rail) });
  };
  const settled = (name: 'line' | 'stub', length: number, rail: Rail): number => {
    const match = nearestMatch(
      { ...analysis.network, [name]: length * wavelength },
      analysis.matching.matches,
    );
    const near =
      match && Math.abs(match[name] - length) < Math.min(0.004, MAGNET / Math.hypot(...rail.pace(0)));
    return near && !dressing.plain ? match[name] : length;
  };

  if (handles.includes('stub') && scene.end !== 'none') {
    add('stub', 1, pen.theme.stub, 1, (rail) => ({
      name: 'stub',
      grab: sliding(rail, cables.stub.wavelengths, (distance) => ({
        stub: Math.min(settled('stub', distance, rail), MAX_WAVELENGTHS) * wavelength,
      })),
      tap: handles.includes('end') ? ({ end }) => ({ end: end === 'open' ? 'short' : 'open' }) : undefined,
    }));
  }
  if (handles.includes('junction')) {
    // The junction is a tap on one run of cable: what the line loses, the input gains.
    const run = cables.input.wavelengths + cables.line.wavelengths;
    add('input', 1, dressing.plain ? pen.theme.line : pen.theme.muted, 1, (rail) => ({
      name: 'junction',
      grab: sliding(rail, cables.input.wavelengths, (distance) => {
        const line = clamp(
          settled('line', run - distance, rail),
          Math.max(0, run - MAX_WAVELENGTHS),
          Math.min(run, MAX_WAVELENGTHS),
        );
        return { line: line * wavelength, input: (run - line) * wavelength };
      }),
    }));
  }
  const probed = probedCable(scene);
  if (probed)
    add(probed, scene['probe-at'], pen.theme.probe, 0.8, () => ({
      name: 'probe',
      grab: () => probeDrag(setting, project),
    }));
  return grips;
}

/** The probe goes to the nearest point of any cable. */
function probeDrag(setting: Setting, project: Project): Drag {
  const names = segmentNames(setting.scene);
  return (to) => {
    const places = names.map((name) => {
      const [rail, length] = [railOf(setting, project, name), setting.cables[name].wavelengths];
      const distance = Math.min(length, rail.nearest(to, length / 2));
      const [x, y] = rail.at(distance);
      return { name, along: length > 0 ? distance / length : 0, away: Math.hypot(x - to[0], y - to[1]) };
    });
    const [{ name, along }] = places.sort((a, b) => a.away - b.away);
    return { probe: name, 'probe-at': Number(along.toFixed(4)) };
  };
}
