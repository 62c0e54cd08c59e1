// Which piece of hardware goes where, for any chain.
import { Vector3 } from 'three';
import type { Lumped, Stub } from '../physics/chain';
import { DIMMED, isLit } from '../scene/highlight';
import { probedCable } from '../scene/shown';
import { THEMES } from '../scene/theme';
import type { Solid } from '../stage/model';
import { hasAntenna } from './frame';
import * as hardware from './hardware';
import { placementOf, pointOn, type Placement, type Site } from './lanes';
import { DARK_STEEL } from './mount';
import type { Staging } from './staging';

/** Light is yellow in either theme. */
const GLOW = '#f5d83a';
const DOWN = new Vector3(0, -1, 0);
/** In the hardware's units. */
const LEAD_RADIUS = 0.36;

function mountOn({ fit }: Staging, placement: Placement, along: number): hardware.Mount {
  return { at: pointOn(placement, along), heading: placement.heading, unit: fit.unit };
}

/** A wire of no electrical length. */
function lead({ fit }: Staging, from: Vector3, to: Vector3): Solid[] {
  const radius = LEAD_RADIUS * fit.unit;
  return from.distanceTo(to) > radius ? [{ from, to, radius, colour: DARK_STEEL, finish: 'wire' }] : [];
}

function lumpedHardware(staging: Staging, { from, to }: Site, { way, element }: Lumped): Solid[] {
  const { unit } = staging.fit;
  if (way === 'series') return hardware.seriesPart(from, to, unit, element);
  const mount = { at: from.clone().lerp(to, 0.5), heading: DOWN, unit };
  return [...lead(staging, from, to), ...hardware.shuntPart(mount, element)];
}

/** All but the stub's own end. */
function branchHardware(staging: Staging, site: Required<Site>, { way }: Stub, onward: Vector3): Solid[] {
  const { from, to, heading, foot, placement } = site;
  const { unit, fork } = staging.fit;
  const toCable = lead(staging, foot, placement.start);
  if (way === 'series') return [...toCable, ...hardware.seriesStub(from, to, foot, unit, placement.heading)];
  const branch = DOWN.clone().lerp(placement.heading, fork).normalize();
  return [
    ...toCable,
    ...lead(staging, from, to),
    ...(fork < 1 ? hardware.riser(from, foot, unit) : []),
    ...hardware.junction({ at: from, heading, unit }, [heading.clone().negate(), onward, branch]),
  ];
}

/** A flange marks where one cable meets another with nothing between them. */
function pathHardware(
  staging: Staging,
  { from, to, heading }: Site,
  own: Placement,
  before?: Placement,
): Solid[] {
  const { z0 } = staging.analysis.chain;
  const leads = [...lead(staging, from, own.start), ...lead(staging, pointOn(own, 1), to)];
  if (!before || before.cable.kind === 'stub') return leads;
  const mount = { at: from, heading, unit: staging.fit.unit };
  const highest = Math.max(...staging.analysis.cables.flatMap((cable) => [cable.z0, cable.farZ0]));
  return [...leads, ...hardware.step(mount, z0 / before.cable.farZ0, z0 / own.cable.z0, z0 / highest)];
}

function siteHardware(staging: Staging, site: Site, index: number): Solid[] {
  const { sites, cables, load } = staging.lanes;
  const { part, placement, foot } = site;
  if (part.kind === 'lumped') return lumpedHardware(staging, site, part);
  if (!placement) return [];
  if (part.kind !== 'stub' || !foot)
    return pathHardware(staging, site, placement, index === 0 ? cables[0] : sites[index - 1].placement);
  return [
    ...branchHardware(staging, { ...site, placement, foot }, part, (sites[index + 1] ?? load).heading),
    ...hardware.termination(mountOn(staging, placement, 1), part.end),
  ];
}

function loadHardware({ scene, analysis, dressing, lanes, fit }: Staging): Solid[] {
  const share = analysis.history || !scene.answers ? 0 : analysis.steady.power.load;
  const glow = { share, colour: GLOW, antenna: hasAntenna(scene, dressing) };
  const load = dressing.unknownLoad ? { re: scene.z0, im: 0 } : scene.load;
  return hardware.termination({ ...lanes.load, unit: fit.unit }, load, glow);
}

export function hardwareOf(staging: Staging): Solid[] {
  const { scene, lanes, fit } = staging;
  const theme = THEMES[scene.theme];
  const [input] = lanes.cables;
  const named = (name: string, solids: Solid[]): Solid[] =>
    isLit(scene, name) ? solids : hardware.faded(solids, DIMMED);
  const start = { at: lanes.generator, heading: input.heading, unit: fit.unit };
  const waiting = scene.paused && scene.time === 0;
  const source = scene.drive === 'step' ? hardware.battery(start, waiting) : hardware.generator(start);
  const mark = hardware.breakMark(mountOn(staging, input, input.drawnFrom), theme.cable, theme.ink);
  const probed = probedCable(scene);
  const probe = probed && placementOf(lanes, probed);
  return [
    ...named('generator', source),
    ...named('input', hardware.faded(mark, lanes.broken)),
    ...lanes.sites.flatMap((site, index) =>
      named(site.placement?.cable.name ?? 'parts', siteHardware(staging, site, index)),
    ),
    ...named('load', loadHardware(staging)),
    ...(probe ? hardware.probe(mountOn(staging, probe, scene['probe-at']), theme.probe) : []),
  ];
}
