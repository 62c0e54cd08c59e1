// How the load and the generator's impedance are shown, typed and dragged.
import { circuitOf, impedanceAt } from '../../../physics/circuit';
import type { Circuit, Load } from '../../../physics/network';
import { hasWavelengths } from '../../../scene/chainOf';
import { loadAsGiven } from '../../../scene/format';
import type { Scene } from '../../../scene/scene';
import { ohmsOf } from '../../player/actions';
import { asShown } from '../../player/wording';
import { always, measureOf, toFigures, type Measure, type Track } from './measure';

/** In radians. Its tangent is about 25. */
const STEEPEST = 1.53;

/** As the tangent of an angle, which gives the middle of the slider to values near Z0. */
function ohmsTrack(part: 're' | 'im'): Track<Load> {
  return {
    name: part === 're' ? { short: 'R', long: 'resistance' } : { short: 'X', long: 'reactance' },
    span: () => ({ min: part === 're' ? 0 : -STEEPEST, max: STEEPEST, step: 0.01 }),
    position: (load, { z0 }) => Math.atan(ohmsOf(load, z0)[part] / z0),
    valueAt: (angle, load, { z0 }) => ({ ...ohmsOf(load, z0), [part]: toFigures(z0 * Math.tan(angle)) }),
  };
}

const OHMS_TRACKS = [ohmsTrack('re'), ohmsTrack('im')];

/** An end as the parts that the solver takes it for, unless it is a plain resistance. */
function partsIn(load: Load, { f }: Scene): Circuit | undefined {
  return typeof load === 'string' || load.im === 0 ? undefined : circuitOf(load, f);
}

/** Moves an end's resistor, and leaves its other parts as they are. */
const RESISTOR_TRACK: Track<Load> = {
  ...OHMS_TRACKS[0],
  position: (load, scene) => Math.atan((partsIn(load, scene)?.ohms ?? ohmsOf(load, scene.z0).re) / scene.z0),
  valueAt(angle, load, scene) {
    const ohms = toFigures(scene.z0 * Math.tan(angle));
    const circuit = partsIn(load, scene);
    return circuit ? impedanceAt({ ...circuit, ohms }, scene.f) : { re: ohms, im: 0 };
  },
};

export const LOAD: Measure<Load> = {
  ...measureOf('load'),
  show: (load, scene) => loadAsGiven(asShown(load, scene)),
  tracks: (_, scene) => (hasWavelengths(scene) ? OHMS_TRACKS : [RESISTOR_TRACK]),
};

const sourceOf = (source: Load | null, { z0 }: Scene): Load => source ?? { re: z0, im: 0 };

export const SOURCE: Measure<Load | null> = {
  ...measureOf('source'),
  show: (source, scene) => LOAD.show(sourceOf(source, scene), scene),
  also: (source) => (source === null ? 'as Z0' : ''),
  tracks: always<Load | null>({
    name: RESISTOR_TRACK.name,
    span: (source, scene) => RESISTOR_TRACK.span(sourceOf(source, scene), scene),
    position: (source, scene) => RESISTOR_TRACK.position(sourceOf(source, scene), scene),
    valueAt: (angle, source, scene) => RESISTOR_TRACK.valueAt(angle, sourceOf(source, scene), scene),
  }),
};
