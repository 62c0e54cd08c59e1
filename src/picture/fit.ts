import { extent, range, sum } from 'd3-array';
import { MathUtils, Vector3 } from 'three';
import { middle, type Box } from '../instruments/kit/geometry';
import { boundary } from '../physics/bisect';
import { cablesOf, type CableName } from '../physics/chain';
import { wavelength } from '../physics/network';
import { clamp, mix, wrapAngle } from '../scene/blend';
import { chainOf } from '../scene/chainOf';
import { changed, type Scene } from '../scene/scene';
import { probedCable } from '../scene/shown';
import { projector, type Shot } from '../stage/camera';
import { hasAntenna, type Dressing } from './frame';
import { GENERATOR_LENGTH, LOAD_LENGTH, SHUNT_LENGTH } from './hardware';
import { roomFor } from './heights';
import { BESIDE_WIDTH, labelRoom, type LabelRoom } from './labelRoom';
import { layLanes, onward, placementOf, pointOn, stubLaneCount } from './lanes';
import type { Lanes, Layable, Measures } from './lanes';
import { helixOf, viewpointOf } from './viewpoint';

/** How a network is sized and seen on the stage. It is all numbers, so that one fit can ease into another. */
export interface Fit extends Measures, Shot {
  /** In the world: the height of a value of 1, and the total wave's radius. */
  readonly height: number;
  readonly radius: number;
}

/** The stage, in layout units, and what it must hold. Until the camera zooms, the room's width is 1 in the world. */
interface Brief {
  readonly scene: Scene;
  readonly dressing: Dressing;
  readonly labels: LabelRoom;
  /** The network at each extreme that must stay in view. */
  readonly networks: readonly Layable[];
  /** Layout units to one of the world. */
  readonly scale: number;
}

/** One unit of hardware, in layout units: from the stage's size, within limits. */
const HARDWARE = { perWidth: 1 / 143, perHeight: 1 / 58, least: 0.36, most: 1.25 };
/** Hardware is larger at the exhibit, and where coils and capacitors are the subject. */
const LARGER = { exhibit: 1.15, lumped: 1.45 };
/** However many parts there are, their hardware leaves this share of the width to the cables. */
const CABLES_SHARE = 0.4;
/** In the hardware's units. */
export const ANTENNA_HEIGHT = 13.5;
export const STUB_END_ROOM = 6.5;
const BODY_RADIUS = 4;
/** The total wave's radius in layout units: by the hardware, and at most by a value's height or a wavelength. */
const TUBE = { perUnit: 0.86, perHeight: 0.14, perWavelength: 0.028, least: 0.16 };
/** In layout units. */
const LANE_GAP = 1.4;
const EXHIBIT_PITCH = 15.5;
/** In wavelengths. */
const LEAST_INPUT = 0.5;
/** A helix needs whole turns to be seen as one. */
const HELIX_INPUT = 2;
const LEAST_NETWORK = 0.25;
const BEFORE_PROBE = 0.05;
/** The most room to one side of a cable, and in a fork its limits as shares of the height. */
const TALLEST = { ofWidth: 0.24, openedInWavelengths: 0.24 };
const IN_FORK = { least: 0.24, most: 0.4 };
/** With more wavelengths than this across the stage, the waves get lower, or they would be a wall of strokes. */
const CROWDED = { wavelengths: 3, power: 0.35 };
/** Zooming in stretches the cables, and the waves by this power of that. */
const WAVE_ZOOM = 0.3;
/** A cable that the camera aims at takes this share of the width, if no more than this magnification is needed. */
const AIM = { share: 0.62, most: 10 };
/** A network that is seen end on is shown at most this much larger. */
const END_ON = { cosine: 0.6, growth: 1.2 };

function layable(scene: Scene): Layable {
  const chain = chainOf(scene);
  return { chain, cables: cablesOf(chain), wavelength: wavelength(chain) };
}

/** A steady input is cut short only to give room to a network: a plain run of cable is the whole subject. */
function hiddenInput({ scene, dressing, networks: [{ chain, cables, wavelength: lambda }] }: Brief): number {
  const plainRun = chain.parts.every((part) => part.kind === 'line' && (part.z0 ?? chain.z0) === chain.z0);
  if (!scene.shorten || scene.drive !== 'steady' || scene.aim === 'input' || dressing.exhibit || plainRun)
    return 0;
  const input = chain.input / lambda;
  const onPath = sum(cables.slice(1), ({ kind, metres }) => (kind === 'stub' ? 0 : metres / lambda));
  const probed = probedCable(scene) === 'input' ? scene['probe-at'] * input - BEFORE_PROBE : input;
  const shown = Math.max(mix(LEAST_INPUT, HELIX_INPUT, helixOf(scene)), onPath / 2);
  return Math.max(0, Math.min(input - shown, probed));
}

/** The points of the hardware, and of the labels beside it, that reach furthest. */
function hardwareOutline({ scene, dressing, labels, scale }: Brief, lanes: Lanes, unit: number): Vector3[] {
  const { generator, load, cables, sites } = lanes;
  const raised = (point: Vector3, units: number): Vector3 => point.clone().setY(point.y + units * unit);
  const antenna = hasAntenna(scene, dressing);
  const beyondStub = STUB_END_ROOM * unit + (labels.beside ? (BESIDE_WIDTH * labels.size) / scale : 0);
  const ends = [
    onward(generator, cables[0].heading, -GENERATOR_LENGTH * unit),
    onward(load.at, load.heading, (antenna ? STUB_END_ROOM : LOAD_LENGTH) * unit),
    ...cables
      .filter(({ cable }) => cable.kind === 'stub')
      .map((stub) => onward(pointOn(stub, 1), stub.heading, beyondStub)),
  ];
  return [
    ...ends.flatMap((end) => [raised(end, BODY_RADIUS), raised(end, -BODY_RADIUS)]),
    new Vector3(-labels.figures / scale),
    ...(antenna ? [raised(load.at, ANTENNA_HEIGHT)] : []),
    ...sites.flatMap(({ part, from }) =>
      part.kind === 'lumped' && part.way === 'shunt' ? [raised(from, -SHUNT_LENGTH)] : [],
    ),
  ];
}

/** From a cable to the edges of what is drawn round it: up and down, and all round a helix or an opened cable. */
export function offsetsAround(scene: Scene, reach: number): Vector3[] {
  const depth = scene.quantity === 'fields' ? 1 : helixOf(scene);
  const count = depth > 0 ? 12 : 2;
  return range(count).map((step) => {
    const angle = (2 * Math.PI * step) / count;
    return new Vector3(0, Math.cos(angle), depth * Math.sin(angle)).multiplyScalar(reach);
  });
}

function widthOf(brief: Brief, measures: Measures): number {
  const outline = brief.networks.flatMap((network) =>
    hardwareOutline(brief, layLanes(network, measures), measures.unit),
  );
  const [left, right] = extent(outline, ({ x }) => x) as [number, number];
  return right - left;
}

/** The sizes along the main path with which the network just fills the room's width. */
function measuresAcross(brief: Brief, stage: Box, azimuth: number): Measures {
  const { scene, dressing, networks, scale } = brief;
  const width = 1 / Math.max(END_ON.cosine, Math.abs(Math.cos(MathUtils.degToRad(azimuth))));
  const wanted = Math.min(HARDWARE.perWidth * stage.width, HARDWARE.perHeight * stage.height);
  const { chain, cables } = networks[0];
  const lumped = chain.parts.some(({ kind }) => kind === 'lumped') && stubLaneCount(cables) === 0;
  const larger = dressing.exhibit ? LARGER.exhibit : lumped ? LARGER.lumped : 1;
  const usual = (larger * clamp(wanted, HARDWARE.least, HARDWARE.most)) / scale;
  const bare = { logStride: -Infinity, unit: usual, pitch: 0, hidden: hiddenInput(brief), fork: scene.fork };
  const labelled = widthOf(brief, { ...bare, unit: 0 });
  const left = (1 - CABLES_SHARE) * (width - labelled);
  const unit = usual * Math.min(1, left / (widthOf(brief, bare) - labelled));
  const fits = (logStride: number): boolean => widthOf(brief, { ...bare, unit, logStride }) <= width;
  return { ...bare, unit, logStride: boundary(fits, -8, -Math.log(LEAST_NETWORK), 16) };
}

/** What the branches of a fork leave to the waves, when they are seen from above. */
function roomInFork({ networks, labels, scale }: Brief, across: Measures, elevation: number): number {
  const { cables } = layLanes(networks[0], { ...across, fork: 1 });
  const [far, near] = extent(cables, (each) => pointOn(each, 1).z) as [number, number];
  const [tall, angle] = [labels.network.height / scale, MathUtils.degToRad(elevation)];
  const room = (tall - (near - far) * Math.sin(angle)) / (2 * Math.cos(angle));
  return clamp(room, IN_FORK.least * tall, IN_FORK.most * tall);
}

/** The sizes up and down with which the lanes just fill the room's height. */
function measuresDown(brief: Brief, across: Measures): Pick<Fit, 'height' | 'pitch' | 'radius'> {
  const { scene, dressing, labels, networks, scale } = brief;
  const { logStride, unit } = across;
  const stride = Math.exp(logStride);
  const below = stubLaneCount(networks[0].cables);
  const [tall, gap] = [labels.network.height / scale, (LANE_GAP / scale) * Math.min(1, 2 / below)];
  const inLanes = (tall - below * gap) / (2 * (below + 1));
  const crowding = scene.drive === 'step' ? 1 : Math.min(1, CROWDED.wavelengths * stride) ** CROWDED.power;
  const opened =
    scene.quantity === 'fields' ? TALLEST.openedInWavelengths * Math.max(stride, 1 / 4) : Infinity;
  const room = Math.min(
    below > 0 && scene.fork > 0
      ? mix(inLanes, roomInFork(brief, across, scene.elevation), scene.fork)
      : inLanes,
    TALLEST.ofWidth * crowding,
    opened,
  );
  const height = room / roomFor(scene.quantity);
  const slim = Math.min(
    TUBE.perUnit * unit,
    TUBE.perHeight * height,
    TUBE.perWavelength * Math.sqrt(stride / 4),
  );
  return {
    height,
    pitch: Math.max(2 * Math.min(room, inLanes) + gap, dressing.exhibit ? EXHIBIT_PITCH / scale : 0),
    radius: Math.max(slim, TUBE.least / scale),
  };
}

/** The whole network in the middle of its room, from wherever the camera stands. */
function wholeFit(brief: Brief, stage: Box): Fit {
  const { scene, networks, labels } = brief;
  const viewpoint = viewpointOf(scene);
  const across = measuresAcross(brief, stage, viewpoint.azimuth);
  const measures = { ...across, ...measuresDown(brief, across) };
  const offsets = offsetsAround(scene, roomFor(scene.quantity) * measures.height);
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
  const scale = Math.min(
    room.width / (right - left),
    room.height / (bottom - top),
    END_ON.growth * brief.scale,
  );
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
  const [waves, hardware] = [swell / stretch, Math.min(1, stretch) / stretch];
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
  const [before, focus] = [projector(whole)(focusOn(whole)), focusOn(fit)];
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
