import type { Settings } from '../scene';
import type { Lesson } from './lesson';
import { hasScripts } from './markup';

type Check = (text: string) => boolean;

const NUMBER = String.raw`[\d.]+(e[+-]?\d+)?`;
const matching =
  (pattern: string): Check =>
  (text) =>
    new RegExp(`^(${pattern})$`).test(text);
const between =
  (least: number, most: number): Check =>
  (text) =>
    Number(text) >= least && Number(text) <= most;
const listOf = (words: string): Check => matching(`none|(${words})(,(${words}))*`);

const TOGGLE = matching('on|off');
const LENGTH = between(0, Infinity);
const CABLES = 'input|line|stub';
const INSTRUMENTS =
  'dashboard|arrows|sweep|schematic|phasors|line-admittance|stub-admittance|scope|checksums|solvers|map|' +
  'probe|returned|bounce';

/** Every setting that a reader of version 1 takes, as `condenseLesson` writes it. This never grows. */
const VERSION_1: Record<string, Check | undefined> = {
  f: matching(`${NUMBER}[kMGT]?Hz`),
  z0: between(1, 2000),
  'line-z0': matching(`z0|${NUMBER}`),
  'stub-z0': matching(`z0|${NUMBER}`),
  vf: between(0.05, 1),
  loss: between(0, 1e6),
  load: matching(`open|short|${NUMBER}([+-]${NUMBER}j)?`),
  input: LENGTH,
  line: LENGTH,
  stub: LENGTH,
  end: matching('open|short|none'),
  drive: matching('steady|switch-on|pulse'),
  quantity: matching('voltage|current|power'),
  waves: listOf('total|forward|backward|envelope'),
  cables: listOf(CABLES),
  helix: between(0, 1),
  smith: TOGGLE,
  grid: matching('admittance|impedance|both'),
  instruments: listOf(`auto|${INSTRUMENTS}`),
  enlarge: matching(`none|smith|${INSTRUMENTS}`),
  probe: matching(`off|${CABLES}`),
  'probe-at': between(0, 1),
  azimuth: between(-180, 180),
  elevation: between(0, 85),
  zoom: between(0.5, 8),
  theme: matching('dark|light'),
  speed: between(0.01, 4),
  time: between(0, 1e6),
  paused: TOGGLE,
  repeat: TOGGLE,
};

/** The oldest version that holds this lesson, so that it opens in as many copies of Stubwave as can show it. */
export function versionFor({ steps, author, institution, logo }: Lesson, sets: readonly Settings[]): 1 | 2 {
  const credited = Boolean(author || institution || logo);
  const newSteps = steps.some(({ question, audio, markup = '' }) => question || audio || hasScripts(markup));
  const oldSettings = sets.flatMap(Object.entries).every(([name, value]) => VERSION_1[name]?.(String(value)));
  return credited || newSteps || !oldSettings ? 2 : 1;
}
