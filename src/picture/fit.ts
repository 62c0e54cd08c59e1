import { extent } from 'd3-array';
import type { Vector3 } from 'three';
import { middle, type Box } from '../instruments/kit/geometry';
import { clamp, mix, wrapAngle } from '../physics/arithmetic';
import { cablesOf, type CableName } from '../physics/chain';
import { wavelength } from '../physics/network';
import { chainOf } from '../scene/chainOf';
import { changed, type Scene } from '../scene/scene';
import { projector, type Shot } from '../stage/camera';
import type { Dressing } from './frame';
import { roomFor } from './heights';
import { labelRoom } from './labelRoom';
import { layLanes, placementOf, pointOn, type Lanes, type Layable, type Measures } from './lanes';
import { hardwareOutline, offsetsAround, type Brief, type Sizes } from './outline';
import { measuresAcross, measuresDown, TALLEST } from './sizing';
import { viewpointOf } from './viewpoint';

/** How a network is sized and seen on the stage. It is all numbers, so that one fit can ease into another. */
export interface Fit extends Measures, Sizes, Shot {}

/** Zooming in stretches the cables, and the waves by this power of that. */
const WAVE_ZOOM = 0.3;
/** A cable that the camera aims at takes this share of the width, if no more than this magnification is needed. */
const AIM = { share: 0.62, most: 10 };
/** A network that leaves room to spare, as when it is seen end on, is shown at most this much larger. */
const GROWTH = 1.2;

function layable(scene: Scene): Layable {
  const chain = chainOf(scene);
  return { chain, cables: cablesOf(chain), wavelength: wavelength(chain) };
}

/** The whole network in the middle of its room, from wherever the camera stands. */
function wholeFit(brief: Brief, stage: Box): Fit {
  const { scene, networks, labels } = brief;
  const viewpoint = viewpointOf(scene);
  const across = measuresAcross(brief, stage, viewpoint.azimuth);
  const measures = { ...across, ...measuresDown(brief, across, viewpoint) };
  const offsets = offsetsAround(scene, roomFor(scene.quantity), measures);
  const outline = networks.flatMap((network) => {
    const lanes = layLanes(network, measures);
    const ends = lanes.cables.flatMap((each) => [pointOn(each, each.drawnFrom), pointOn(each, 1)]);
    const waves = ends.flatMap((end) => offsets.map((offset) => end.clone().add(offset)));
    return [...waves, ...hardwareOutline(brief, lanes, measures.unit)];
  });
  const [first, last] = extent(outline, ({ x }) => x) as [number, number];
  const centre = (first + last) / 2;
  const seen = outline.map(projector({ ...viewpoint, centre, scale: 1, x: 0, y: 0 }));
  const [left, right] = extent(seen, ([x]) => x) as [number, number];
  const [top, bottom] = extent(seen, ([, y]) => y) as [number, number];
  const room = labels.network;
  const scale = Math.min(room.width / (right - left), room.height / (bottom - top), GROWTH * brief.scale);
  const [x, y] = middle(room);
  return {
    ...measures,
    ...viewpoint,
    centre,
    scale,
    x: x - (scale * (left + right)) / 2,
    y: y - (scale * (top + bottom)) / 2,
  };
}

/** The cables are `stretch` times as long on the screen and the waves `swell` times as tall. Hardware stays. */
function magnified(fit: Fit, stretch: number, swell: number): Fit {
  const waves = swell / stretch;
  const hardware = Math.min(1, stretch) / stretch;
  return {
    ...fit,
    scale: fit.scale * stretch,
    height: fit.height * waves,
    pitch: fit.pitch * waves,
    unit: fit.unit * hardware,
    radius: fit.radius * Math.sqrt(waves * hardware),
  };
}

/** Aiming brings a cable to the middle and enlarges it. Zooming in without that closes on the junction. */
function closedIn({ scene, networks: [network], labels }: Brief, whole: Fit): Fit {
  const room = labels.network;
  const aimed = placementOf(layLanes(network, whole), scene.aim as CableName);
  const length = aimed ? whole.scale * aimed.stride.length() * aimed.wavelengths : Infinity;
  const stretch = clamp((AIM.share * room.width) / length, 1, AIM.most);
  const tallest = Math.min(room.height / 2, TALLEST.ofWidth * room.width);
  const swell = aimed ? Math.max(1, tallest / (whole.scale * whole.height * roomFor(scene.quantity))) : 1;
  const fit = magnified(whole, scene.zoom * stretch, swell * Math.min(scene.zoom, scene.zoom ** WAVE_ZOOM));

  const focusOn = (measures: Measures): Vector3 => {
    const lanes = layLanes(network, measures);
    const target = placementOf(lanes, scene.aim as CableName);
    return target ? pointOn(target, 0.5) : pointOn(lanes.cables[0], 1).setY(lowestLane(lanes) / 2);
  };
  const towards = aimed ? 1 : 1 - 1 / scene.zoom;
  const before = projector(whole)(focusOn(whole));
  const focus = focusOn(fit);
  const shot = { ...fit, centre: mix(whole.centre, focus.x, Math.max(0, towards)) };
  const now = projector(shot)(focus);
  const shift = (axis: number): number =>
    mix(before[axis], middle(room)[axis], towards < 0 ? 1 - scene.zoom : towards) - now[axis];
  return { ...shot, x: shot.x + shift(0), y: shot.y + shift(1) };
}

function lowestLane({ cables }: Lanes): number {
  return Math.min(...cables.map(({ start }) => start.y));
}

/** The fit that shows what the scene aims at, with room for its waves, hardware and, if `labelled`, words. */
export function fitTo(scene: Scene, dressing: Dressing, stage: Box, labelled = scene.words): Fit {
  const networks = (dressing.reach?.map((extreme) => changed(scene, extreme)) ?? [scene]).map(layable);
  const labels = labelRoom(scene, networks[0], stage, labelled);
  const brief = { scene, dressing, labels, networks, scale: labels.network.width };
  const whole = wholeFit(brief, stage);
  const fit = scene.zoom === 1 && scene.aim === 'network' ? whole : closedIn(brief, whole);
  return { ...fit, x: fit.x + scene['pan-x'] * stage.width, y: fit.y - scene['pan-y'] * stage.height };
}

export function mixFits(from: Fit, to: Fit, part: number): Fit {
  const keys = Object.keys(to) as (keyof Fit)[];
  const mixed = { ...to, ...Object.fromEntries(keys.map((key) => [key, mix(from[key], to[key], part)])) };
  // What changes evenly is a size on the screen, and not one in a world that is itself being magnified.
  const onScreen = (key: 'height' | 'radius' | 'unit' | 'pitch'): number =>
    mix(from[key] * from.scale, to[key] * to.scale, part) / mixed.scale;
  return {
    ...mixed,
    height: onScreen('height'),
    radius: onScreen('radius'),
    unit: onScreen('unit'),
    pitch: onScreen('pitch'),
    azimuth: from.azimuth + wrapAngle(to.azimuth - from.azimuth) * part,
  };
}

/** The share of a size by which two fits may differ and still look the same. */
const UNSEEN = 4e-4;

/** `part` of the way from one fit to another, or the other itself once no eye could tell them apart. */
export function approach(from: Fit, to: Fit, part: number): Fit {
  const near = (key: keyof Fit): boolean =>
    Math.abs(to[key] - from[key]) < UNSEEN * Math.max(1, Math.abs(to[key]));
  return (Object.keys(to) as (keyof Fit)[]).every(near) ? to : mixFits(from, to, part);
}
