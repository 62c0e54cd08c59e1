import { closest, distance } from 'fastest-levenshtein';
import { impedanceAt } from '../physics/circuit';
import { measuredLoad } from '../physics/load';
import type { Impedance, Measurement } from '../physics/network';
import { ownParts, retuned, withIdleLengthsKept, withNetworkSettled } from './chainOf';
import { InputError, quoted, readingValue } from './InputError';
import { checkCables, checkFrequency, overlongCable } from './limits';
import { NETWORKS } from './networks';
import type { Tuning } from './parameterKinds';
import { parameter, PARAMETER_NAMES, type ParameterName, type Values } from './parameters';
import { suitedToStep } from './stepScale';

/** The network and how it is viewed: a plain value, with lengths in metres. */
export interface Scene extends Values {
  /** While there is a measurement, `load` is its value at `f`. */
  readonly measured: Measurement | null;
}

/** Parameters as a link, a flag or a lesson gives them. */
export type Settings = Readonly<Record<string, string | number | boolean | readonly string[]>>;

const MAX_VALUE_LENGTH = 200;

/** The defaults of the parameters that the others' defaults are read with. */
const INITIAL_TUNING: Tuning = { f: 5e8, vf: 1, z0: 50 };

export const DEFAULT_SCENE = {
  ...Object.fromEntries(
    PARAMETER_NAMES.map((name) => [name, parameter(name).read(parameter(name).initial, INITIAL_TUNING)]),
  ),
  measured: null,
} as Scene;

function unknownName(name: string): InputError {
  const nearest = closest(name.slice(0, MAX_VALUE_LENGTH), PARAMETER_NAMES);
  const isSlip = name.length < MAX_VALUE_LENGTH && distance(name, nearest) <= 1 + name.length / 4;
  const cure = isSlip ? `did you mean ${nearest}?` : `use ${PARAMETER_NAMES.join(', ')}`;
  return new InputError(`${quoted(name)} is not a parameter; ${cure}`);
}

function readValue(name: string, value: Settings[string], tuning: Tuning): unknown {
  if (!PARAMETER_NAMES.includes(name as ParameterName)) throw unknownName(name);
  const { read, longest = MAX_VALUE_LENGTH } = parameter(name as ParameterName);
  // A number is written with an exponent, so that no comma or grouping can be read into it.
  const plain = typeof value === 'number' && !Number.isInteger(value) ? value.toExponential() : value;
  const text = name === 'parts' && Array.isArray(value) ? value.join(';') : String(plain);
  return readingValue(name, String(value), () => {
    if (text.length > longest) throw new InputError(`is over ${longest} characters long`);
    return read(text, tuning);
  });
}

/** The values that `settings` stand for. A length in λ uses the frequency and cable that they lead to. */
export function readSettings(settings: Settings, base: Scene): Partial<Scene> {
  const tuned = <Name extends keyof Tuning>(name: Name): Scene[Name] =>
    name in settings ? (readValue(name, settings[name], base) as Scene[Name]) : base[name];
  const tuning = { f: tuned('f'), vf: tuned('vf'), z0: tuned('z0'), drive: tuned('drive') };
  const values: Partial<Scene> = Object.fromEntries(
    Object.entries(settings).map(([key, value]) => [key, readValue(key, value, tuning)]),
  );
  return values.parts ? { network: 'custom', ...values } : values;
}

/** The load and the source at the scene's frequency, where they are known as parts or by measurement. */
function withEndsTuned(before: Scene, next: Scene): Scene {
  const { f, load, source, measured } = next;
  if (f === before.f && measured === before.measured) return next;
  const tuned = (end: Impedance): Impedance => (end.circuit ? impedanceAt(end.circuit, f) : end);
  const typed = typeof load === 'string' ? load : tuned(load);
  return { ...next, load: measured ? measuredLoad(measured, f) : typed, source: source && tuned(source) };
}

/** `scene` with `changes`, or an InputError if they do not go together. A typed load replaces a measured one. */
export function changed(scene: Scene, changes: Partial<Scene>): Scene {
  const asked = { ...scene, ...('load' in changes && { measured: null }), ...changes };
  checkFrequency(asked);
  const tuned = withIdleLengthsKept(scene, withEndsTuned(scene, asked), changes);
  const next = withNetworkSettled(scene, tuned, changes.parts);
  const suited = !('f' in changes) && overlongCable(next) ? suitedToStep(next) : {};
  if (suited.f) return changed(next, suited);
  checkCables(scene, next);
  return next;
}

/** A change to a scene that is already built: lengths left out stay as they are cut. */
export function withSettings(scene: Scene, settings: Settings): Scene {
  return changed(scene, readSettings(settings, scene));
}

/** The lengths that another network's design would set, if none of them is given. The base's were not cut for it. */
function leftToDesign({ network }: Scene, base: Scene, given: object): readonly ParameterName[] {
  const { chooses = [] } = NETWORKS[network];
  return network === base.network || ['parts', ...chooses].some((name) => name in given) ? [] : chooses;
}

/** A whole scene: whatever is left out has its default, and a default length keeps its size in wavelengths. */
export function sceneFrom(settings: Settings, base: Scene = DEFAULT_SCENE): Scene {
  const given = readSettings(settings, base);
  const { parts = null, ...lengths } = retuned(base, { ...base, ...given });
  const scene = changed({ ...base, parts }, { ...lengths, ...given });
  return leftToDesign(scene, base, given).length > 0 ? changed(scene, { parts: ownParts(scene) }) : scene;
}

/** The settings among `names` in which `scene` differs from `base`. Read onto `base`, they give `scene`. */
export function differences(scene: Scene, base: Scene, names = PARAMETER_NAMES): Record<string, string> {
  const text = (name: ParameterName, of: Scene): string => parameter(name).write(of[name]);
  const differing = new Set(names.filter((name) => text(name, scene) !== text(name, base)));
  // Alone, parts would mean a custom network, and a new network or specification would be designed afresh.
  const reshaping: ParameterName[] = ['parts', 'network', ...(NETWORKS[scene.network].specifies ?? [])];
  if (scene.parts && reshaping.some((name) => differing.has(name))) differing.add('parts').add('network');
  if (!scene.parts) differing.delete('parts');
  return Object.fromEntries(
    names.filter((name) => differing.has(name)).map((name) => [name, text(name, scene)]),
  );
}

/** The fewest settings from which `sceneFrom` builds this scene. A measured load is kept as its value at `f`. */
export function settingsOf(scene: Scene, names = PARAMETER_NAMES): Record<string, string> {
  const settings = differences(scene, { ...DEFAULT_SCENE, ...retuned(DEFAULT_SCENE, scene) }, names);
  if (scene.network === 'custom') delete settings.network;
  for (const name of leftToDesign(scene, DEFAULT_SCENE, settings))
    if (names.includes(name)) settings[name] = parameter(name).write(scene[name]);
  // A design that is refined for loss can move with the rounding of a link, so its parts are always written.
  const isOwn = (): boolean =>
    scene.loss === 0 && settings.parts === parameter('parts').write(ownParts(scene));
  if (settings.parts && scene.network !== 'custom' && isOwn()) delete settings.parts;
  return settings;
}

export function pick(scene: Scene, names: readonly (keyof Scene)[]): Partial<Scene> {
  return Object.fromEntries(names.map((name) => [name, scene[name]]));
}
