import type { Vector3 } from 'three';
import type { Point } from '../instruments/kit/geometry';
import type { CableName } from '../physics/chain';
import type { Analysis } from '../scene/analysis';
import type { Scene } from '../scene/scene';
import { projector } from '../stage/camera';
import type { Fit } from './fit';
import { hasAntenna, type Dressing } from './frame';
import { GENERATOR_LENGTH } from './hardware';
import { heightsOf, type Heights } from './heights';
import { layLanes, onward, placementOf, pointOn, type Lanes } from './lanes';
import { ANTENNA_HEIGHT } from './outline';

/** A network set out in the world: what the stage, its labels and its handles are all drawn from. */
export interface Staging extends Heights {
  readonly scene: Scene;
  readonly analysis: Analysis;
  readonly dressing: Dressing;
  readonly fit: Fit;
  readonly lanes: Lanes;
  /** Where a point of the world appears, in layout units from the stage's top left. */
  project(point: Vector3): Point;
}

export function setOut(scene: Scene, analysis: Analysis, dressing: Dressing, fit: Fit): Staging {
  const lanes = layLanes(analysis, fit);
  const heights = heightsOf(scene, analysis, lanes.cables, dressing.exhibit);
  return { scene, analysis, dressing, fit, lanes, project: projector(fit), ...heights };
}

/** `point`, lifted by so many of the stage's values. */
export function lifted({ fit }: Pick<Staging, 'fit'>, point: Vector3, values: number): Vector3 {
  return point.clone().setY(point.y + values * fit.height);
}

/** Where `point` appears, once lifted by so many of the hardware's units. */
export function raised({ fit, project }: Staging, point: Vector3, units: number): Point {
  return project(point.clone().setY(point.y + units * fit.unit));
}

/** Where a wave of so many volts appears, `along` a cable. */
export function placeOn(staging: Staging, cable: CableName, along: number, volts: number): Point | undefined {
  const placement = placementOf(staging.lanes, cable);
  return placement && staging.project(lifted(staging, pointOn(placement, along), staging.gain * volts));
}

/** In the hardware's units, from the end of the cable. */
const MAST = 2;
const LOAD_MIDDLE = 4.2;
const END_MIDDLE = 1.3;

/** The middles of the generator and of the load's body, which for an antenna is the foot of its mast. */
export function bodiesOf({ scene, dressing, lanes, fit }: Staging): { generator: Vector3; load: Vector3 } {
  const middle = typeof scene.load === 'string' ? END_MIDDLE : LOAD_MIDDLE;
  return {
    generator: onward(lanes.generator, lanes.cables[0].heading, (-GENERATOR_LENGTH / 2) * fit.unit),
    load: onward(lanes.load.at, lanes.load.heading, (hasAntenna(scene, dressing) ? MAST : middle) * fit.unit),
  };
}

export function landmarksOf(staging: Staging): { generator: Point; antenna: Point } {
  const { generator, load } = bodiesOf(staging);
  return { generator: staging.project(generator), antenna: raised(staging, load, ANTENNA_HEIGHT) };
}
