// Going to another network: by its name, by one of its designs, or by a preset.
import { wholeHalfWaves } from '../../physics/matching/lengths';
import { wavelength } from '../../physics/network';
import { hasWavelengths, partsOf } from '../../scene/chainOf';
import { InputError } from '../../scene/InputError';
import { designsLike, NETWORKS, withDesign, type Designing, type NetworkName } from '../../scene/networks';
import { namesIn, type ParameterName } from '../../scene/parameters';
import { changed, DEFAULT_SCENE, pick, sceneFrom, type Scene, type Settings } from '../../scene/scene';
import { chosenInstruments } from '../../scene/shown';
import type { Player } from './Player';

/** Whether the network is a single stub that has been taken off. */
export function lacksStub({ network, end }: Scene): boolean {
  return end === 'none' && NETWORKS[network].chooses !== undefined;
}

/** `changes`, and a return to the usual instruments if they leave none of the chosen ones a meaning. */
export function mindingInstruments(scene: Scene, changes: Partial<Scene>): Partial<Scene> {
  const isBereft =
    chosenInstruments(scene).length > 0 && chosenInstruments(changed(scene, changes)).length === 0;
  return isBereft && !('instruments' in changes) ? { ...changes, instruments: null } : changes;
}

/** The designs that keep the present half waves. Without a stub, they add an open one. */
export function matchesOf(scene: Scene): Designing {
  const tunable = lacksStub(scene) ? changed(scene, { end: 'open' }) : scene;
  return designsLike(tunable, partsOf(tunable));
}

export function glideToMatch(player: Player, index: number): void {
  const { settled } = player;
  if (!settled.answers) throw new InputError('The matches are hidden until the answer is shown.');
  if (!hasWavelengths(settled))
    throw new InputError('A match is for a steady wave. Choose another drive first.');
  const { designs, obstacle } = matchesOf(settled);
  if (!designs[index])
    throw new InputError(obstacle ?? `This network has no match ${index + 1} for this load.`);
  player.glide(withDesign(settled.network, designs[index]));
}

/** A named network arrives as its first match, and a custom one starts from the present parts. */
export function chooseNetwork(player: Player, network: NetworkName): void {
  const { settled } = player;
  const { parameters, chooses } = NETWORKS[network];
  const lambda = wavelength(settled);
  const start: Partial<Scene> = {
    network,
    ...(parameters.includes('end') && settled.end === 'none' && hasWavelengths(settled) && { end: 'open' }),
    // A line that was cut for one stub would leave the second of two with nothing to do.
    ...(parameters.includes('line') && !chooses && { line: wholeHalfWaves(settled.line / lambda) * lambda }),
  };
  const isDesigned = settled.answers && hasWavelengths(settled);
  const design = isDesigned && matchesOf(changed(settled, start)).designs[0];
  player.edit(mindingInstruments(settled, { ...start, ...(design && withDesign(network, design)) }));
}

/** Another network in the same view. One that names no drive keeps the present one, if that has a wave. */
export function glideToPreset(player: Player, preset: Settings): void {
  const { settled } = player;
  const scene = sceneFrom(hasWavelengths(settled) ? { drive: settled.drive, ...preset } : preset);
  const named = Object.keys(preset) as ParameterName[];
  const isAnotherLecture = !hasWavelengths(settled) || !hasWavelengths(scene);
  const changes = {
    ...(isAnotherLecture && pick(DEFAULT_SCENE, ['instruments', 'smith', 'enlarge'])),
    ...pick(scene, [...namesIn('network'), ...named]),
  };
  // A step is fired afresh, and lengths of another scale would only rush past in a glide.
  if (isAnotherLecture) player.edit({ ...changes, time: 0 });
  else player.glide(mindingInstruments(settled, changes));
}
