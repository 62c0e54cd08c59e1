import { extent } from 'd3-array';
import { MathUtils, Vector3 } from 'three';
import { inset, middle, type Box } from '../instruments/kit/geometry';
import { segmentNames, wavelength, type SegmentName } from '../physics/network';
import { analyse } from '../scene/analysis';
import { peakAmplitude } from '../scene/quantity';
import { clamp, mix } from '../scene/blend';
import type { Scene } from '../scene/scene';
import { projector } from '../stage/camera';
import { hasAntenna, type Dressing } from './frame';

/** How the network is fitted to the stage. It is all numbers, so that one framing can ease into another. */
export interface Framing {
  /** The logarithm of the wavelengths in one unit of the world. */
  readonly logSize: number;
  readonly fork: number;
  /** The height of one volt in the world. */
  readonly height: number;
  /** In layout units: the total wave's radius, and the measure of the hardware. */
  readonly radius: number;
  readonly hardware: number;
  readonly centre: number;
  readonly scale: number;
  readonly x: number;
  readonly y: number;
}

/** The volts that there is room for. Taller waves are scaled down to this. */
export const HEADROOM = 2;
/** The exhibit shows travelling waves alone, which are lower. */
const PLAIN_HEADROOM = 1.1;
/** In the hardware's own units. */
const MAST = 15;
const BRANCH_ANGLE = MathUtils.degToRad(40);

export interface Placement {
  readonly start: Vector3;
  /** One wavelength along the cable. */
  readonly stride: Vector3;
  readonly wavelengths: number;
}

/** The generator is at the origin. The line turns away from the viewer and the stub towards them. */
export function placeCables(
  scene: Scene,
  { logSize, fork }: Pick<Framing, 'logSize' | 'fork'>,
): Record<SegmentName, Placement> {
  const [perWavelength, lambda] = [Math.exp(-logSize), wavelength(scene)];
  const junction = new Vector3((scene.input / lambda) * perWavelength, 0, 0);
  const cable = (name: SegmentName, start: Vector3, angle: number): Placement => ({
    start,
    stride: new Vector3(Math.cos(angle), 0, Math.sin(angle)).multiplyScalar(perWavelength),
    wavelengths: scene[name] / lambda,
  });
  return {
    input: cable('input', new Vector3(), 0),
    line: cable('line', junction, -fork * BRANCH_ANGLE),
    stub: cable('stub', junction, BRANCH_ANGLE),
  };
}

export function pointOn({ start, stride, wavelengths }: Placement, along: number): Vector3 {
  return start.clone().addScaledVector(stride, along * wavelengths);
}

/** A pulse seldom meets its own echo, so it is drawn larger than steady waves are. */
function voltsToFit(scene: Scene, dressing: Dressing): number {
  if (dressing.plain) return PLAIN_HEADROOM;
  const peak =
    scene.drive === 'pulse' && scene.quantity !== 'power'
      ? peakAmplitude(analyse(scene), scene.quantity)
      : HEADROOM;
  return 0.9 * clamp(peak, 1.2, HEADROOM) + 0.1;
}

/** The framing that shows the whole network, with room for its waves, labels and hardware. */
export function fitFraming(scene: Scene, dressing: Dressing, stage: Box): Framing {
  const extremes = dressing.reach?.map((lengths) => ({ ...scene, ...lengths })) ?? [scene];
  const names = segmentNames(scene);
  const size = Math.max(
    0.3,
    ...extremes.flatMap((each) =>
      names.slice(1).map((name) => (each.input + each[name]) / wavelength(scene)),
    ),
  );
  const shape = { logSize: Math.log(size), fork: Number(scene.end !== 'none') };
  const hardware =
    clamp(Math.min(stage.width / 100, stage.height / 52), 0.42, 1.3) * (dressing.plain ? 1.2 : 1);
  const margin = scene.enlarge === 'none' ? 3.2 : 0;
  const room = inset(
    { ...stage, x: 0, y: 0 },
    margin * 0.6,
    2 + 9 * hardware,
    1.3 * margin,
    2 + 8.5 * hardware,
  );

  // Many wavelengths get lower, thinner waves, or they would be a wall of upright strokes.
  const crowding = Math.min(1, 3 / size);
  const volts = voltsToFit(scene, dressing);
  const height =
    clamp(
      (mix(0.52, dressing.plain ? 0.33 : 0.38, shape.fork) * room.height) / (volts * room.width),
      0.085,
      0.24,
    ) *
    crowding ** 0.35;
  const ends = [
    new Vector3(),
    ...extremes.flatMap((each) => names.map((name) => pointOn(placeCables(each, shape)[name], 1))),
  ];
  const centre = Math.max(...ends.map(({ x }) => x)) / 2;
  const project = projector({ ...scene, centre, scale: 1, x: 0, y: 0 });
  const outline = [0, 1, 2, 3, 4, 5, 6, 7].map((eighth) => {
    const angle = (eighth * Math.PI) / 4;
    return new Vector3(0, Math.cos(angle), 0.8 * scene.helix * Math.sin(angle)).multiplyScalar(
      volts * height,
    );
  });
  const seen = ends.flatMap((end) => outline.map((offset) => project(offset.clone().add(end))));
  const [[left, reach], [crest, bottom]] = [0, 1].map(
    (axis) => extent(seen, (point) => point[axis]) as [number, number],
  );
  // An antenna's mast keeps its size on the screen, whatever the scale.
  const mast = hasAntenna(scene, dressing) ? MAST * hardware : 0;
  const foot = Math.min(...ends.map((end) => project(end)[1]));
  // With a stub beneath it, the load's label goes beside it, past the ends of its waves.
  const [label, load] = [(dressing.plain ? 2.4 : 1.9) * margin * shape.fork, project(ends[2])[0]];
  const across = Math.min(
    room.width / Math.max(reach - left, 0.5),
    (room.width - label) / Math.max(load - left, 0.5),
  );
  const fit = Math.min(
    across,
    room.height / Math.max(bottom - crest, 0.2),
    Math.max(1, room.height - mast) / (bottom - foot),
  );
  const [scale, top, right] = [
    scene.zoom * fit,
    Math.min(crest, foot - mast / fit),
    Math.max(reach, load + label / fit),
  ];

  // Zooming in closes on the junction, and stretches the cables more than the waves.
  const junction = project(ends[1]);
  const towards = Math.max(0, 1 - 1 / scene.zoom);
  return {
    ...shape,
    height: height / Math.max(1, scene.zoom) ** 0.7,
    radius: 0.74 * hardware * Math.min(1, (4 * scene.zoom) / size) ** 0.5,
    hardware,
    centre,
    scale,
    x: middle(room)[0] - scale * mix((left + right) / 2, junction[0], towards),
    y: middle(room)[1] - scale * mix((top + bottom) / 2, junction[1], towards),
  };
}

/** `part` of the way from one framing to another, or the other itself once no eye could tell them apart. */
export function approach(from: Framing, to: Framing, part: number): Framing {
  const keys = Object.keys(to) as (keyof Framing)[];
  if (keys.every((key) => Math.abs(to[key] - from[key]) < 4e-4 * Math.max(1, Math.abs(to[key])))) return to;
  return mixFits(from, to, part);
}

export function mixFits(from: Framing, to: Framing, part: number): Framing {
  const keys = Object.keys(to) as (keyof Framing)[];
  return { ...to, ...Object.fromEntries(keys.map((key) => [key, mix(from[key], to[key], part)])) };
}
