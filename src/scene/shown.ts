import { cablesOf, isInPath, type Cable, type CableName } from '../physics/chain';
import { chainOf, partsOf } from './chainOf';
import { INSTRUMENT_NAMES, INSTRUMENTS, type InstrumentName, type Need } from './instrumentList';
import { MAX_INSTRUMENTS, WAVE_NAMES, type WaveName } from './parameters';
import type { Scene } from './scene';

/** For each need, the end of a sentence about the instrument if the scene lacks it. */
const LACKS: Record<Need, (scene: Scene) => string | false> = {
  frequency: ({ drive }) => drive === 'step' && 'needs a frequency, and a step has none',
  edge: ({ drive }) => drive !== 'step' && drive !== 'pulse' && 'needs a step or a pulse to send',
  singleStub: ({ network }) => network !== 'stub' && 'is for the single stub alone',
  stub: ({ end }) => end === 'none' && 'needs a stub, and there is none',
  branches: (scene) =>
    scene.network !== 'stub' &&
    partsOf(scene).slice(0, 1).every(isInPath) &&
    'needs a stub or a lumped part at the junction',
  sharpEchoes: (scene) =>
    scene.drive !== 'steady' &&
    partsOf(scene).some((part) => part.kind === 'lumped' && part.element !== 'resistor') &&
    'needs the steady drive here, since coils and capacitors smear their echoes',
};

/** Why an instrument means nothing for this network or drive, as a sentence; null if it is offered. */
export function whyNotOffered(name: InstrumentName, scene: Scene): string | null {
  const { called, needs = [] } = INSTRUMENTS[name];
  const lack = needs.map((need) => LACKS[need](scene)).find(Boolean);
  return lack ? `${called} ${lack}.` : null;
}

export function offeredInstruments(scene: Scene): InstrumentName[] {
  return INSTRUMENT_NAMES.filter((name) => !whyNotOffered(name, scene));
}

/** What the scene asks for and cannot have, with the reasons. */
export function refusals(scene: Scene): string[] {
  const asked = INSTRUMENT_NAMES.filter(
    (name) => scene.instruments?.includes(name) || scene.enlarge === name,
  );
  return asked.flatMap((name) => whyNotOffered(name, scene) ?? []);
}

function usualInstruments(scene: Scene): readonly InstrumentName[] {
  if (scene.drive === 'steady') return ['dashboard', 'arrows', 'sweep'];
  if (scene.drive === 'step') return ['bounce', 'waveform'];
  return ['bounce', LACKS.sharpEchoes(scene) ? 'waveform' : 'arrows', 'returned'];
}

/** The instruments that have a place beside the stage. A probe that is switched on gets one, unless a question wants none. */
export function chosenInstruments(scene: Scene): readonly InstrumentName[] {
  const asked = scene.instruments ?? usualInstruments(scene);
  const chosen = asked.filter((name) => !whyNotOffered(name, scene));
  if (scene.probe === 'off' || chosen.includes('probe')) return chosen;
  if (!scene.answers && asked.length === 0) return chosen;
  return [...chosen.slice(0, MAX_INSTRUMENTS - 1), 'probe'];
}

const isHidden = (name: InstrumentName, { answers }: Scene): boolean =>
  !answers && !INSTRUMENTS[name].discreet;

/** The chosen instruments, less those that would give away an answer that is being asked for. */
export function shownInstruments(scene: Scene): readonly InstrumentName[] {
  return chosenInstruments(scene).filter((name) => !isHidden(name, scene));
}

/** What takes the stage's place: `enlarge`, unless that instrument is hidden or not offered. */
export function enlargedView(scene: Scene): Scene['enlarge'] {
  const { enlarge } = scene;
  if (enlarge === 'none' || enlarge === 'smith') return enlarge;
  return isHidden(enlarge, scene) || whyNotOffered(enlarge, scene) ? 'none' : enlarge;
}

function isProbeWanted({ probe, enlarge, instruments, 'waveform-at': places }: Scene): boolean {
  return probe !== 'off' || [enlarge, ...(instruments ?? []), ...places].includes('probe');
}

/** The cable that the probe is on. If none is named, or the one named is missing, it is the line or else the input. */
export function probedCable(scene: Scene): CableName | null {
  if (!isProbeWanted(scene)) return null;
  const names = cablesOf(chainOf(scene)).map(({ name }) => name);
  return names.find((name) => name === scene.probe) ?? (names.includes('line') ? 'line' : 'input');
}

/** A step does not swing, so it has no envelope. Its power still has a mean flow. */
export function offeredWaves({ drive, quantity }: Scene): readonly WaveName[] {
  return WAVE_NAMES.filter((wave) => wave !== 'envelope' || drive !== 'step' || quantity === 'power');
}

/** The word in `cables` that shows or hides a cable's waves. */
export function shownAs({ kind }: Cable): Scene['cables'][number] {
  return kind === 'taper' ? 'line' : kind;
}
