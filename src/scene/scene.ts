import { impedanceAt } from '../physics/circuit';
import { knownRange, measuredLoad } from '../physics/load';
import { SEGMENT_NAMES, wavelength } from '../physics/network';
import type { Measurement, Network, SegmentName } from '../physics/network';
import { hertz, metres, rounded } from './format';
import { InputError, quoted } from './InputError';
import { LONGEST, type Tuning } from './parameterKinds';
import { parameter, PARAMETER_NAMES, type ParameterName, type Values } from './parameters';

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

function readValue(name: string, value: Settings[string], tuning: Tuning): unknown {
  if (!PARAMETER_NAMES.includes(name as ParameterName)) {
    throw new InputError(`${quoted(name)} is not a parameter; use ${PARAMETER_NAMES.join(', ')}`);
  }
  // A number is written with an exponent, so that no comma or grouping can be read into it.
  const text = typeof value === 'number' && !Number.isInteger(value) ? value.toExponential() : String(value);
  try {
    if (text.length > MAX_VALUE_LENGTH) throw new InputError(`is over ${MAX_VALUE_LENGTH} characters long`);
    return parameter(name as ParameterName).read(text, tuning);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${name}: ${quoted(String(value))} ${error.message}`, { cause: error });
  }
}

/** The values that `settings` stand for. A length in λ uses the frequency and cable that they lead to. */
export function readSettings(settings: Settings, base: Scene): Partial<Scene> {
  const tuned = (name: keyof Tuning): number =>
    name in settings ? (readValue(name, settings[name], base) as number) : base[name];
  const tuning = { f: tuned('f'), vf: tuned('vf'), z0: tuned('z0') };
  return Object.fromEntries(
    Object.entries(settings).map(([key, value]) => [key, readValue(key, value, tuning)]),
  );
}

/** The lengths that keep their size in wavelengths when the scene's wavelength becomes `lambda`. */
export function rescaledLengths(scene: Scene, lambda: number): Record<SegmentName, number> {
  const ratio = lambda / wavelength(scene);
  return { input: scene.input * ratio, line: scene.line * ratio, stub: scene.stub * ratio };
}

/** `scene` with `changes`, or an InputError if they do not go together. A typed load replaces a measured one. */
export function changed(scene: Scene, changes: Partial<Scene>): Scene {
  const next = { ...scene, ...('load' in changes && { measured: null }), ...changes };
  const [lowest, highest] = knownRange(next.measured);
  if (next.measured && !(next.f >= lowest * (1 - 1e-11) && next.f <= highest * (1 + 1e-11))) {
    const range = lowest === highest ? hertz(lowest, 9) : `${hertz(lowest, 9)} to ${hertz(highest, 9)}`;
    throw new InputError(`f: ${hertz(next.f, 9)} is outside ${quoted(next.measured.name)}; use ${range}`);
  }
  for (const name of SEGMENT_NAMES) {
    if (next[name] <= LONGEST * wavelength(next)) continue;
    const cause = next.f === scene.f ? `vf: ${rounded(next.vf)}` : `f: ${hertz(next.f)}`;
    throw new InputError(
      `${cause} makes the ${name} ${rounded(next[name] / wavelength(next), 4)} λ long, over the limit of 20 λ; ` +
        `first shorten it to ${metres(LONGEST * wavelength(next))} or less`,
    );
  }
  if (typeof next.load !== 'string' && next.load.circuit && !next.measured && next.f !== scene.f)
    return { ...next, load: impedanceAt(next.load.circuit, next.f) };
  if (!next.measured || (next.f === scene.f && next.measured === scene.measured)) return next;
  return { ...next, load: measuredLoad(next.measured, next.f) };
}

/** A change to a scene that is already built: lengths left out stay as they are cut. */
export function withSettings(scene: Scene, settings: Settings): Scene {
  return changed(scene, readSettings(settings, scene));
}

/** A whole scene: whatever is left out has its default, and a default length keeps its size in wavelengths. */
export function sceneFrom(settings: Settings, base: Scene = DEFAULT_SCENE): Scene {
  const given = readSettings(settings, base);
  return changed(base, { ...rescaledLengths(base, wavelength({ ...base, ...given })), ...given });
}

/** The settings among `names` in which `scene` differs from `base`. */
export function differences(scene: Scene, base: Scene, names = PARAMETER_NAMES): Record<string, string> {
  const text = (name: ParameterName, of: Scene): string => parameter(name).write(of[name]);
  return Object.fromEntries(
    names.filter((name) => text(name, scene) !== text(name, base)).map((name) => [name, text(name, scene)]),
  );
}

/** The fewest settings from which `sceneFrom` builds this scene. A measured load is kept as its value at `f`. */
export function settingsOf(scene: Scene, names = PARAMETER_NAMES): Record<string, string> {
  return differences(
    scene,
    { ...DEFAULT_SCENE, ...rescaledLengths(DEFAULT_SCENE, wavelength(scene)) },
    names,
  );
}

export function pick(scene: Scene, names: readonly (keyof Scene)[]): Partial<Scene> {
  return Object.fromEntries(names.map((name) => [name, scene[name]]));
}

export function networkOf(scene: Scene): Network {
  const { f, z0, vf, loss, load, measured, input, line, stub, end } = scene;
  const [lineZ0, stubZ0] = [scene['line-z0'] ?? z0, scene['stub-z0'] ?? z0];
  return { f, z0, lineZ0, stubZ0, vf, loss, load, measured, input, line, stub, end };
}
