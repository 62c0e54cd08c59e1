import Complex from 'complex.js';
import { Vector3 } from 'three';
import { SEGMENT_NAMES, segmentNames, type SegmentName } from '../physics/network';
import { deliveredPower } from '../physics/steady';
import type { Analysis } from '../scene/analysis';
import { peakAmplitude, relativeAdmittance } from '../scene/quantity';
import type { Scene } from '../scene/scene';
import { probedCable } from '../scene/shown';
import { THEMES } from '../scene/theme';
import { POWER_HEIGHT, type Solid, type StageModel, type StageSegment } from '../stage/model';
import { hasAntenna, type Dressing } from './frame';
import { HEADROOM, placeCables, pointOn, type Framing, type Placement } from './framing';
import * as hardware from './hardware';

/** Light is yellow in either theme. */
const GLOW = '#f5d83a';

/** A network set out in the world: what both the stage and its labels are drawn from. */
export interface Setting {
  readonly scene: Scene;
  readonly analysis: Analysis;
  readonly dressing: Dressing;
  readonly framing: Framing;
  readonly cables: Record<SegmentName, Placement>;
  /** The factor on every amplitude that keeps the tallest wave on screen; 1 unless one is too tall. */
  readonly gain: number;
}

export function setOut(scene: Scene, analysis: Analysis, dressing: Dressing, framing: Framing): Setting {
  const room = scene.quantity === 'power' ? Math.sqrt(HEADROOM / POWER_HEIGHT) : HEADROOM;
  // The exhibit draws no total wave, and a travelling one is about half as tall.
  const gain = Math.min(1, ((dressing.plain ? 2 : 1) * room) / peakAmplitude(analysis, scene.quantity));
  return { scene, analysis, dressing, framing, cables: placeCables(scene, framing), gain };
}

/** The exhibit shows only the two waves that its story is about. */
function wavesOn({ scene, dressing }: Setting, name: SegmentName): StageSegment['waves'] {
  if (!scene.cables.includes(name)) return [];
  return dressing.plain && name !== 'input' ? scene.waves.filter((wave) => wave !== 'backward') : scene.waves;
}

function segmentOf(setting: Setting, name: SegmentName): StageSegment {
  const { scene, analysis, dressing, cables, gain } = setting;
  const { entering, propagation } = analysis.solution[name];
  const theme = THEMES[scene.theme];
  return {
    ...cables[name],
    nepersPerWavelength: propagation.re * analysis.wavelength,
    forward: (analysis.history ? Complex.ONE : entering.forward).mul(gain),
    backward: (analysis.history ? Complex.ONE : entering.backward).mul(gain),
    admittance: relativeAdmittance(analysis, name),
    colour: theme[name],
    backwardColour: dressing.plain ? theme.probe : theme[name],
    waves: wavesOn(setting, name),
  };
}

function hardwareOf({ scene, analysis, dressing, framing, cables }: Setting): Solid[] {
  const theme = THEMES[scene.theme];
  const mount = (name: SegmentName, along: number): hardware.Mount => ({
    at: pointOn(cables[name], along),
    heading: cables[name].stride.clone().normalize(),
    unit: framing.hardware / framing.scale,
  });
  const arms = segmentNames(scene).map((name) =>
    mount(name, 0).heading.multiplyScalar(name === 'input' ? -1 : 1),
  );
  const share = analysis.history ? 0 : deliveredPower(analysis.solution);
  const glow = { share, colour: GLOW, antenna: hasAntenna(scene, dressing) };
  const probed = probedCable(scene);
  return [
    ...hardware.generator(mount('input', 0)),
    ...hardware.junction(mount('input', 1), arms),
    ...hardware.termination(mount('line', 1), scene.load, glow),
    ...(scene.end === 'none' ? [] : hardware.termination(mount('stub', 1), scene.end)),
    ...(probed ? hardware.probe(mount(probed, scene['probe-at']), theme.probe) : []),
  ];
}

/** Beads round off the total waves. At the junction, three equal voltages share one. */
function beadsOf({ scene, framing }: Setting, segments: readonly StageSegment[]): Solid[] {
  const theme = THEMES[scene.theme];
  const bead = (segment: number, along: number, size: number, colour: string): Solid[] => {
    const shape = { from: new Vector3(), to: new Vector3(), radius: (size * framing.radius) / framing.scale };
    return segments[segment].waves.includes('total')
      ? [{ ...shape, colour, finish: 'bead', rides: { segment, along } }]
      : [];
  };
  const probed = probedCable(scene);
  return [
    ...segments.flatMap(({ colour }, index) => {
      const [far, near] = index === 0 ? [0, 1] : [1, 0];
      const meeting =
        scene.quantity === 'voltage' ? bead(index, near, 1.85, '#f4f6fc') : bead(index, near, 1.3, colour);
      return [...bead(index, far, 1.3, colour), ...meeting];
    }),
    ...(probed ? bead(SEGMENT_NAMES.indexOf(probed), scene['probe-at'], 1.8, theme.probe) : []),
  ];
}

export function stageModel(setting: Setting): StageModel {
  const { scene, analysis, framing } = setting;
  const segments = segmentNames(scene).map((name) => segmentOf(setting, name));
  return {
    segments,
    solids: [...hardwareOf(setting), ...beadsOf(setting, segments)],
    quantity: scene.quantity === 'fields' ? 'voltage' : scene.quantity,
    // Power is a real number, so it has no helix.
    helix: scene.quantity === 'power' ? 0 : scene.helix,
    height: framing.height,
    radius: framing.radius / framing.scale,
    travelling: scene.waves.includes('total') ? 0.38 : 0.85,
    history: analysis.history && { samples: analysis.history.samples, columns: analysis.history.columns },
    background: THEMES[scene.theme].background,
    cableColour: THEMES[scene.theme].cable,
  };
}
