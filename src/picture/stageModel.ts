import type { Cable, Chain } from '../physics/chain';
import { propagation } from '../physics/network';
import { DIMMED, isCableLit, isWaveLit } from '../scene/highlight';
import type { WaveName } from '../scene/parameters';
import { offeredWaves, shownAs } from '../scene/shown';
import { cableColour, THEMES } from '../scene/theme';
import type { CableModel, StageCable } from '../stage/model';
import { beadsOf } from './beads';
import type { Placement } from './lanes';
import { hardwareOf } from './stageHardware';
import type { Staging } from './staging';
import { helixOf } from './viewpoint';
import { scaleLines } from './voltScale';

/** The radius of a travelling wave, as a share of the total's: thin beside the total, and thick without it. */
const TRAVELLING = { beside: 0.42, alone: 0.85 };

/** How strongly a wave is drawn before any highlight. Round a helix, more than the total would be a tangle. */
export function strengthOf({ scene }: Pick<Staging, 'scene'>, wave: WaveName): number {
  if (scene.quantity === 'fields' || !scene.waves.includes(wave)) return 0;
  if (!offeredWaves(scene).includes(wave)) return 0;
  return wave !== 'total' && scene.waves.includes('total') ? 1 - helixOf(scene) : 1;
}

function endsShorted({ parts, load }: Chain, { part }: Cable): boolean {
  const own = parts[part];
  return own?.kind === 'stub' ? own.end === 'short' : load === 'short' && part === parts.length - 1;
}

function cableModel(staging: Staging, placement: Placement): StageCable {
  const { scene, analysis, dressing } = staging;
  const { cable, start, stride, wavelengths, drawnFrom } = placement;
  const theme = THEMES[scene.theme];
  const colour = cableColour(theme, cable.name);
  const shown = scene.cables.includes(shownAs(cable));
  // The exhibit's story has only one backward wave: the one that gets back to the generator.
  const told = (wave: WaveName): boolean =>
    !dressing.exhibit || wave !== 'backward' || cable.kind === 'input';
  const opacityOf = (wave: WaveName): number =>
    shown && told(wave) ? strengthOf(staging, wave) * (isWaveLit(scene, cable.name, wave) ? 1 : DIMMED) : 0;
  return {
    start,
    stride,
    wavelengths,
    drawn: [drawnFrom, 1],
    nepersPerWavelength: propagation(analysis.chain).re * analysis.wavelength,
    entering: analysis.segmentsOf(cable).map(({ entering }) => entering),
    shorted: endsShorted(analysis.chain, cable),
    column: cable.column,
    admittance: analysis.chain.z0 / cable.z0,
    farAdmittance: analysis.chain.z0 / cable.farZ0,
    colour,
    backwardColour: dressing.exhibit ? theme.probe : colour,
    opacity: isCableLit(scene, cable.name) ? 1 : DIMMED,
    waves: {
      total: opacityOf('total'),
      forward: opacityOf('forward'),
      backward: opacityOf('backward'),
      envelope: opacityOf('envelope'),
    },
  };
}

/** What the stage draws for a staging. The lines of the scale show only where they are `labelled`. */
export function stageModel(staging: Staging, labelled = false): CableModel {
  const { scene, analysis, fit, lanes, gain } = staging;
  const { history } = analysis;
  const cables = lanes.cables.map((placement) => cableModel(staging, placement));
  return {
    cables,
    solids: [...(labelled ? scaleLines(staging) : []), ...hardwareOf(staging), ...beadsOf(staging, cables)],
    quantity: scene.quantity === 'fields' ? 'voltage' : scene.quantity,
    opened: Number(scene.quantity === 'fields'),
    fields: scene.fields,
    theme: scene.theme,
    helix: helixOf(scene),
    gain,
    height: fit.height,
    radius: fit.radius,
    travelling: scene.waves.includes('total') ? TRAVELLING.beside : TRAVELLING.alone,
    history: history && {
      samples: history.samples,
      columns: history.columns,
      abrupt: scene.drive === 'step',
    },
    background: THEMES[scene.theme].background,
    cableColour: THEMES[scene.theme].cable,
  };
}
