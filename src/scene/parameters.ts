import { DRIVES } from '../physics/drive';
import { SEGMENT_NAMES } from '../physics/network';
import * as kind from './parameterKinds';
import type { Kind } from './parameterKinds';
import { readLoss, readNumber } from './quantities';

/** Each has a file of its name in instruments/views. */
export const INSTRUMENT_NAMES = [
  'dashboard',
  'arrows',
  'sweep',
  'schematic',
  'phasors',
  'line-admittance',
  'stub-admittance',
  'scope',
  'checksums',
  'solvers',
  'map',
  'probe',
  'returned',
  'bounce',
] as const;
export const LESSON_NAMES = [
  'reflections',
  'smith-chart',
  'design',
  'echoes',
  'nanoseconds',
  'cost',
] as const;
export const WAVE_NAMES = ['total', 'forward', 'backward', 'envelope'] as const;
export const MAX_INSTRUMENTS = 3;

export type InstrumentName = (typeof INSTRUMENT_NAMES)[number];
export type LessonName = (typeof LESSON_NAMES)[number];
export type WaveName = (typeof WAVE_NAMES)[number];

/** `network` and `view` make the picture, and lessons may set them. `app` says what the page is doing. */
export type Group = 'network' | 'view' | 'app';

export interface Parameter<T> extends Kind<T> {
  readonly group: Group;
  /** The default, as it would be typed. */
  readonly initial: string;
  readonly help: string;
}

const inGroup =
  (group: Group) =>
  <T>(of: Kind<T>, initial: string, help: string): Parameter<T> => ({ ...of, group, initial, help });
const [network, view, app] = [inGroup('network'), inGroup('view'), inGroup('app')];

const share = (least: number): Kind<number> =>
  kind.number([least, 1], `${least} to 1`, (text) => readNumber(text, { '%': 0.01 }));
const angle = (least: number, most: number): Kind<number> =>
  kind.number([least, most], `${least} to ${most} degrees`, (text) => readNumber(text, { '°': 1, deg: 1 }));

/** The one table behind links, flags, lessons, the controls, `--help` and docs/parameters.md. */
export const PARAMETERS = {
  f: network(kind.frequency, '500 MHz', 'frequency'),
  z0: network(kind.impedance, '50', 'characteristic impedance of the input'),
  'line-z0': network(kind.orElse('z0', kind.impedance), 'z0', 'characteristic impedance of the line'),
  'stub-z0': network(kind.orElse('z0', kind.impedance), 'z0', 'characteristic impedance of the stub'),
  vf: network(share(0.05), '1', 'velocity factor of the cables'),
  loss: network(kind.number([0, 1e6], '0 to 1e6 dB/m', readLoss), '0', 'loss of the cables'),
  load: network(kind.load, '15+20j', 'impedance at the end of the line'),
  input: network(kind.length, '1 λ', 'length from the generator to the junction'),
  line: network(kind.length, '0.216 m', 'length from the junction to the load'),
  stub: network(kind.length, '0.266 m', 'length of the stub'),
  end: network(kind.choice(['open', 'short', 'none']), 'open', 'how the stub ends; none means no stub'),
  drive: network(kind.choice(DRIVES), 'steady', 'what the generator sends'),

  quantity: view(kind.choice(['voltage', 'current', 'power']), 'voltage', 'what the waves show'),
  waves: view(kind.selection(WAVE_NAMES), WAVE_NAMES.join(','), 'which waves are drawn'),
  cables: view(kind.selection(SEGMENT_NAMES), SEGMENT_NAMES.join(','), 'which cables show their waves'),
  helix: view(kind.fade, 'off', 'winds the complex wave round each cable'),
  smith: view(kind.toggle, 'on', 'shows the Smith chart'),
  grid: view(kind.choice(['admittance', 'impedance', 'both']), 'admittance', 'the Smith chart’s grid'),
  instruments: view(
    kind.orElse('auto', kind.selection(INSTRUMENT_NAMES, MAX_INSTRUMENTS)),
    'auto',
    'the instruments beside the stage; auto suits the drive',
  ),
  enlarge: view(kind.choice(['none', 'smith', ...INSTRUMENT_NAMES]), 'none', 'what takes the stage’s place'),
  probe: view(kind.choice(['off', ...SEGMENT_NAMES]), 'off', 'the cable that the probe is on'),
  'probe-at': view(share(0), '0.5', 'how far along its cable the probe is, from the generator’s side'),
  azimuth: view(angle(-180, 180), '0', 'the camera’s turn round the network'),
  elevation: view(angle(0, 85), '36', 'the camera’s height above the cables'),
  zoom: view(kind.number([0.5, 8]), '1', 'magnification; 1 frames the whole network'),
  theme: view(kind.choice(['dark', 'light']), 'dark', 'light suits a washed-out projector'),
  speed: view(kind.number([0.01, 4], '0.01 to 4 periods a second'), '0.25', 'how fast the waves run'),
  time: view(kind.number([0, 1e6], '0 to 1e6 periods'), '0', 'the time that the waves start from'),
  paused: view(kind.toggle, 'off', 'holds the waves at that time'),
  repeat: view(kind.toggle, 'off', 'fires a pulse or switch-on again when it has run its course'),

  mode: app(kind.choice(['explore', 'present', 'kiosk']), 'explore', 'controls, a lecture or an exhibit'),
  lesson: app(kind.choice(['none', ...LESSON_NAMES]), 'none', 'a built-in lesson'),
  step: app(kind.number([1, 200]), '1', 'the lesson’s step to start at'),
  quality: app(kind.choice(['auto', 'full']), 'auto', 'auto lowers the 3D resolution while frames run late'),
  idle: app(kind.number([5, 3600], '5 to 3600 seconds'), '45', 'how long the exhibit waits for a touch'),
};

export type ParameterName = keyof typeof PARAMETERS;
export type Values = {
  readonly [Name in ParameterName]: (typeof PARAMETERS)[Name] extends Parameter<infer T> ? T : never;
};

export const PARAMETER_NAMES = Object.keys(PARAMETERS) as ParameterName[];

/** What the exhibit keeps from one visitor to the next. */
export const INSTALLATION: readonly ParameterName[] = ['mode', 'idle', 'quality', 'theme'];

export function parameter(name: ParameterName): Parameter<unknown> {
  return PARAMETERS[name];
}

export function namesIn(...groups: Group[]): ParameterName[] {
  return PARAMETER_NAMES.filter((name) => groups.includes(PARAMETERS[name].group));
}
