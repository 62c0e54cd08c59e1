import type { SegmentName } from '../physics/network';
import { INSTRUMENT_NAMES, MAX_INSTRUMENTS, type InstrumentName } from './parameters';
import type { Scene } from './scene';

const STEADY: readonly InstrumentName[] = ['dashboard', 'arrows', 'sweep'];
const TIMED: readonly InstrumentName[] = ['bounce', 'arrows', 'returned'];
const STUB_TUNERS: readonly InstrumentName[] = ['stub-admittance', 'map'];
/** These measure what a student could measure, and so give no answer away. */
const DISCREET: readonly InstrumentName[] = ['schematic', 'scope', 'probe'];

/** Why an instrument means nothing for this network or drive, as a sentence; null if it is offered. */
export function whyNotOffered(name: InstrumentName, scene: Scene): string | null {
  return STUB_TUNERS.includes(name) && scene.end === 'none' ? 'There is no stub to tune.' : null;
}

export function offeredInstruments(scene: Scene): InstrumentName[] {
  return INSTRUMENT_NAMES.filter((name) => !whyNotOffered(name, scene));
}

/** What the scene asks for and cannot have, with the reasons. */
export function refusals(scene: Scene): string[] {
  return INSTRUMENT_NAMES.filter(
    (name) => scene.instruments?.includes(name) || scene.enlarge === name,
  ).flatMap((name) => whyNotOffered(name, scene) ?? []);
}

/** The instruments that have a place beside the stage. A probe that is switched on gets one, unless a question wants none. */
export function chosenInstruments(scene: Scene): readonly InstrumentName[] {
  const asked = scene.instruments ?? (scene.drive === 'steady' ? STEADY : TIMED);
  const chosen = asked.filter((name) => !whyNotOffered(name, scene));
  if (scene.probe === 'off' || chosen.includes('probe')) return chosen;
  if (!scene.answers && asked.length === 0) return chosen;
  return [...chosen.slice(0, MAX_INSTRUMENTS - 1), 'probe'];
}

const isHidden = (name: InstrumentName, { answers }: Scene): boolean => !answers && !DISCREET.includes(name);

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

/** The cable that the probe is on. Showing its instrument puts it on the line, as does a missing stub. */
export function probedCable(scene: Scene): SegmentName | null {
  if (scene.probe === 'off')
    return scene.enlarge === 'probe' || scene.instruments?.includes('probe') ? 'line' : null;
  return scene.probe === 'stub' && scene.end === 'none' ? 'line' : scene.probe;
}
