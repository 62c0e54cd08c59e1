// The sizes with which a network fills its room: first across, and then up and down.
import { extent, sum } from 'd3-array';
import { MathUtils } from 'three';
import type { Box } from '../instruments/kit/geometry';
import { clamp, mix } from '../physics/arithmetic';
import { boundary } from '../physics/bisect';
import { analyse } from '../scene/analysis';
import type { Scene } from '../scene/scene';
import { probedCable } from '../scene/shown';
import type { Shot } from '../stage/camera';

import { heightsOf, roomFor } from './heights';
import { layLanes, pointOn, stubLaneCount, type Measures } from './lanes';
import { BEAD, hardwareOutline, type Brief, type Sizes } from './outline';
import { helixOf } from './viewpoint';

type Viewpoint = Pick<Shot, 'azimuth' | 'elevation'>;

/** One unit of hardware, in layout units: from the stage's size, within limits. */
const HARDWARE = { perWidth: 1 / 143, perHeight: 1 / 58, least: 0.36, most: 1.25 };
/** Hardware is larger at the exhibit, and where coils and capacitors are the subject. */
const LARGER = { exhibit: 1.15, lumped: 1.45 };
/** However many parts there are, their hardware leaves this share of the width to the cables. */
const CABLES_SHARE = 0.4;
/** With hardly any cable, the hardware grows towards this share of the width, by at most this factor. */
const SPARSE = { share: 0.7, most: 1.6 };
/** The logarithm of the shortest wavelength, and how closely the one that fits is found. */
const SEARCH = { shortest: -8, halvings: 16 };
/** The total wave's radius: by the hardware, at most by a value's height or a wavelength's root, and in layout units. */
const TUBE = { perUnit: 0.86, perHeight: 0.14, perWavelength: 0.014, least: 0.16 };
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
export const TALLEST = { ofWidth: 0.32, openedInWavelengths: 0.24 };
const IN_FORK = { least: 0.24, most: 0.4 };
/** With more wavelengths than this across the stage, the waves get lower, or they would be a wall of strokes. */
const CROWDED = { wavelengths: 3, power: 0.35 };
/** A network that is turned is laid out longer, as if the cosine of its azimuth were at least this. */
const LEAST_COSINE = 0.6;
/** However steeply a turned network crosses the stage, its waves are sized for this share of the height. */
const LEAST_HEIGHT = 0.6;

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

function lengthSeenFrom(azimuth: number): number {
  return 1 / Math.max(LEAST_COSINE, Math.abs(Math.cos(MathUtils.degToRad(azimuth))));
}

function widthOf(brief: Brief, measures: Measures): number {
  const outline = brief.networks.flatMap((network) =>
    hardwareOutline(brief, layLanes(network, measures), measures.unit),
  );
  const [left, right] = extent(outline, ({ x }) => x) as [number, number];
  return right - left;
}

/** The sizes along the main path with which the network just fills the room's width. */
export function measuresAcross(brief: Brief, stage: Box, azimuth: number): Measures {
  const { scene, dressing, networks, scale } = brief;
  const width = lengthSeenFrom(azimuth);
  const wanted = Math.min(HARDWARE.perWidth * stage.width, HARDWARE.perHeight * stage.height);
  const { chain, cables } = networks[0];
  const lumped =
    chain.parts.some(({ kind }) => kind === 'lumped') &&
    stubLaneCount(cables) === 0 &&
    scene.drive !== 'step';
  const larger = dressing.exhibit ? LARGER.exhibit : lumped ? LARGER.lumped : 1;
  const usual = (larger * clamp(wanted, HARDWARE.least, HARDWARE.most)) / scale;
  const bare = { logStride: -Infinity, unit: usual, pitch: 0, hidden: hiddenInput(brief), fork: scene.fork };
  const labelled = widthOf(brief, { ...bare, unit: 0 });
  const left = (1 - CABLES_SHARE) * (width - labelled);
  const longest = -Math.log(LEAST_NETWORK);
  const spare = (SPARSE.share * width) / widthOf(brief, { ...bare, logStride: longest });
  const unit = usual * Math.min(clamp(spare, 1, SPARSE.most), left / (widthOf(brief, bare) - labelled));
  const fits = (logStride: number): boolean => widthOf(brief, { ...bare, unit, logStride }) <= width;
  return { ...bare, unit, logStride: boundary(fits, SEARCH.shortest, longest, SEARCH.halvings) };
}

/** What the branches of a fork leave to the waves, when they are seen from above. */
function roomInFork({ networks, labels, scale }: Brief, across: Measures, elevation: number): number {
  const { cables } = layLanes(networks[0], { ...across, fork: 1 });
  const [far, near] = extent(cables, (each) => pointOn(each, 1).z) as [number, number];
  const tall = labels.network.height / scale;
  const angle = MathUtils.degToRad(elevation);
  const room = (tall - (near - far) * Math.sin(angle)) / (2 * Math.cos(angle));
  return clamp(room, IN_FORK.least * tall, IN_FORK.most * tall);
}

/** The room's height, less what the main path takes of it by slanting across the stage. */
function heightLeft({ labels, scale }: Brief, { azimuth, elevation }: Viewpoint): number {
  const tall = labels.network.height / scale;
  const slant = Math.abs(Math.sin(MathUtils.degToRad(azimuth))) * Math.sin(MathUtils.degToRad(elevation));
  return Math.max(LEAST_HEIGHT * tall, tall - slant * lengthSeenFrom(azimuth));
}

function depthOf(scene: Scene, across: Measures): number {
  if (scene.drive !== 'step') return 1;
  const analysis = analyse(scene);
  return heightsOf(scene, analysis, layLanes(analysis, across).cables).depth;
}

/** The most room that waves of this length look well in. */
function tallestFor({ scene }: Brief, stride: number): number {
  const crowding = scene.drive === 'step' ? 1 : Math.min(1, CROWDED.wavelengths * stride) ** CROWDED.power;
  const opened = TALLEST.openedInWavelengths * Math.max(stride, LEAST_NETWORK);
  return Math.min(TALLEST.ofWidth * crowding, scene.quantity === 'fields' ? opened : Infinity);
}

/** The sizes up and down with which the lanes just fill the room's height. */
export function measuresDown(
  brief: Brief,
  across: Measures,
  viewpoint: Viewpoint,
): Sizes & { pitch: number } {
  const { scene, dressing, networks, scale } = brief;
  const stride = Math.exp(across.logStride);
  const below = stubLaneCount(networks[0].cables);
  const depth = depthOf(scene, across);
  const gap = (LANE_GAP / scale) * Math.min(1, 2 / below);
  const thickest = Math.min(TUBE.perUnit * across.unit, TUBE.perWavelength * Math.sqrt(stride));
  const spare = heightLeft(brief, viewpoint) - below * gap - 2 * BEAD * thickest;
  const inLanes = spare / ((1 + depth) * (below + 1));
  const inFork = below > 0 && scene.fork > 0 ? roomInFork(brief, across, scene.elevation) : inLanes;
  const room = Math.min(mix(inLanes, inFork, scene.fork), (2 * tallestFor(brief, stride)) / (1 + depth));
  const height = room / roomFor(scene.quantity);
  return {
    height,
    depth,
    pitch: Math.max(
      (1 + depth) * Math.min(room, inLanes) + gap,
      dressing.exhibit ? EXHIBIT_PITCH / scale : 0,
    ),
    radius: Math.max(Math.min(thickest, TUBE.perHeight * height), TUBE.least / scale),
  };
}
