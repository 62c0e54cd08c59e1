// The headline under a timed drive: the wavefront, the first joint, the echoes and the end.
import { max, min, range } from 'd3-array';
import { isInPath, type Cable, type Chain, type Part } from '../physics/chain';
import { isResistive } from '../physics/circuit';
import { directCurrent } from '../physics/directCurrent';
import { isSourceMatched } from '../physics/generator';
import { BACKWARD, COLUMN_SIZE, historyAt, type History } from '../physics/history';
import { wavelength } from '../physics/network';
import { SAMPLES_PER_PERIOD } from '../physics/onePorts';
import type { WavePair } from '../physics/segment';
import { reflectionOfChain } from '../physics/steadyState';
import { percent, withUnit } from './format';
import type { Headline } from './headline';
import { remember } from './remember';

/** A wave under this share of the launched one is no echo to speak of. */
const FAINT = 0.005;
const SMALL = 0.1;
/** In periods: the middle of a pulse, and how often a changing figure is read. */
const PULSE_PEAK = 0.25;
const READING = 0.25;
const NO_DC = 'Nothing limits the current, so there is no DC solution.';

/** Where the input ends: what it sends straight back, and the periods to the nearest place that could echo. */
interface FirstJoint {
  readonly name: 'junction' | 'load';
  /** Null if a coil or a capacitor makes it change with time. */
  readonly share: number | null;
  readonly reach: number;
}

/** To a wavefront, each cable is a resistor of its Z0. */
function firstJoint(chain: Chain): FirstJoint {
  const onward = chain.parts.find(isInPath);
  const branches = chain.parts.slice(0, onward && chain.parts.indexOf(onward));
  const parts = branches.map((part): Part =>
    part.kind === 'stub'
      ? { kind: 'lumped', way: part.way, element: 'resistor', value: part.z0 ?? chain.z0 }
      : part,
  );
  const load = onward ? { re: onward.z0 ?? chain.z0, im: 0 } : chain.load;
  const isPlain =
    isResistive(load) && parts.every((part) => part.kind === 'lumped' && part.element === 'resistor');
  const lengths = [...branches, onward].flatMap((part) => (part && 'metres' in part ? [part.metres] : []));
  return {
    name: chain.parts.length > 0 ? 'junction' : 'load',
    share: isPlain ? reflectionOfChain({ ...chain, parts, load }).re : null,
    reach: (min(lengths) ?? chain.input / 2) / wavelength(chain),
  };
}

/** When a backward wave first leaves a cable's far end, in periods. */
function firstEchoOn({ samples, columns, periods, peaks }: History, { column, slices }: Cable): number {
  const least = FAINT * peaks.input.travelling;
  for (let sample = 0; sample < periods * SAMPLES_PER_PERIOD; sample++) {
    const volts = samples[(sample * columns + column + slices - 1) * COLUMN_SIZE + BACKWARD];
    if (Math.abs(volts) > least) return sample / SAMPLES_PER_PERIOD;
  }
  return Infinity;
}

/** The most that ever starts back along the input, as a share of the most that reaches its end. */
function largestReturn(history: History): number {
  const waves = range(0, history.periods, 1 / 32).map((time) => historyAt(history, 'input', 1, time));
  const largest = (name: keyof WavePair): number => max(waves, (pair) => Math.abs(pair[name].re)) ?? 0;
  return largest('backward') / largest('forward');
}

const factsOf = remember(
  (history: History) => [history],
  (history) => ({
    joint: firstJoint(history.chain),
    echoes: history.cables.map((cable) => ({ cable, from: firstEchoOn(history, cable) })),
    returned: history.cables.some(({ kind }) => kind === 'taper') ? largestReturn(history) : Infinity,
    dc: history.drive === 'step' ? directCurrent(history.chain) : null,
  }),
);

/** What is only rounding beside the EMF reads as 0. */
function beside(value: number, size: number, unit: string): string {
  return withUnit(Math.abs(value) < 1e-6 * size ? 0 : value, unit);
}

function leaving({ chain, drive }: History): Headline {
  const detail = 'Nothing ahead of the wavefront knows it is coming.';
  if (drive === 'pulse') return { title: 'A pulse leaves the generator', detail };
  if (drive === 'switch-on') return { title: 'The generator switches on', detail };
  const title = isResistive(chain.source)
    ? `A step of ${withUnit((chain.emf * chain.z0) / (chain.z0 + chain.source.re), 'V')} sets off`
    : 'The switch closes';
  return { title, detail: `So far the battery sees only the cable’s ${withUnit(chain.z0, 'Ω')}.` };
}

function splitting(name: FirstJoint['name'], share: number): Headline {
  const size = Math.abs(share);
  const words =
    Math.abs(size - 1 / 3) < 1e-9 ? 'a third' : size > 1 - 1e-9 ? 'it all' : `${percent(size)} of the volts`;
  return {
    title: `The ${name} sends ${words} straight back`,
    detail: `It returns ${share < 0 ? 'upside down' : 'the same way up'}${name === 'load' ? '' : ', before any echo can arrive'}.`,
  };
}

/** Whether an echo has got back to a generator that reflects it. */
function hasRebounded(history: History, time: number): boolean {
  const { chain } = history;
  return !isSourceMatched(chain) && time >= factsOf(history).echoes[0].from + chain.input / wavelength(chain);
}

function echoTitle(history: History, echoing: readonly Cable[], time: number): string {
  const { chain, cables } = history;
  const last = cables.findLast(({ kind }) => kind !== 'stub') as Cable;
  const stubs = echoing.filter(({ kind }) => kind === 'stub').length;
  const oneStub = cables.filter(({ kind }) => kind === 'stub').length > 1 ? 'a stub' : 'the stub';
  const sources = [
    ...(echoing.includes(last) ? [last.part === chain.parts.length - 1 ? 'the load' : 'the far end'] : []),
    ...(stubs > 0 ? [stubs > 1 ? 'the stubs' : oneStub] : []),
  ];
  if (sources.join() === 'the load' && hasRebounded(history, time)) return 'Echoes bounce off both ends';
  if (sources.length > 0) return `Echoes return from ${sources.join(' and ')}`;
  return factsOf(history).returned < SMALL ? 'Only a small echo turns back' : 'Part of the wave turns back';
}

function echoDetail(history: History, echoing: readonly Cable[], time: number): string {
  const { chain, drive } = history;
  const { dc } = factsOf(history);
  if (dc) return `At DC the load would have ${beside(dc.loadVolts, chain.emf, 'V')}.`;
  if (drive === 'switch-on') {
    const { forward, backward } = historyAt(history, 'input', 1, Math.floor(time / READING) * READING);
    if (forward.abs() > FAINT * chain.emf)
      return `Just now the junction sends back ${percent((backward.abs() / forward.abs()) ** 2)} of the power that it gets.`;
  }
  const [stub, ...others] = echoing
    .map(({ part }) => chain.parts[part])
    .filter((part) => part?.kind === 'stub');
  if (stub && others.length === 0)
    return stub.end === 'open' ? 'The stub’s open end keeps the sign.' : 'The stub’s short flips the sign.';
  return isSourceMatched(chain)
    ? 'The matched generator absorbs whatever gets back to it.'
    : 'The generator is not matched, so it reflects whatever gets back to it.';
}

/** Null for a switch-on, whose end is the steady state. */
function ending(history: History): Headline | null {
  const { chain, drive } = history;
  const { dc, echoes } = factsOf(history);
  if (dc) {
    const current = beside(dc.loadAmperes, chain.emf / chain.z0, 'A');
    return {
      title: `Settled: ${beside(dc.loadVolts, chain.emf, 'V')} across the load`,
      detail: `It carries ${current}.`,
    };
  }
  if (drive !== 'pulse') return null;
  return echoes.some(({ from }) => Number.isFinite(from))
    ? { title: 'The echoes have died away', detail: 'Nothing is left on the cables.' }
    : { title: 'The pulse has gone', detail: 'It left no echo to speak of.' };
}

function chapterAt(history: History, time: number): Headline | null {
  const { chain, drive, periods, settledAt } = history;
  const { joint, echoes } = factsOf(history);
  const since = time - chain.input / wavelength(chain);
  if (settledAt !== null && time >= settledAt) return ending(history);
  if (since < 0) return leaving(history);
  if (time >= periods) {
    const span = drive === 'step' ? withUnit(periods / chain.f, 's') : `${periods} periods`;
    return { title: `Not settled after ${span}`, detail: 'The simulation stops here.' };
  }
  // A pulse is one thing to watch, so its story moves on as soon as it reaches an end.
  const lasts = Math.min(2 * joint.reach, drive === 'pulse' ? joint.reach + PULSE_PEAK : Infinity);
  if (joint.share !== null && Math.abs(joint.share) > FAINT && since < lasts)
    return splitting(joint.name, joint.share);
  const echoing = echoes.filter(({ from }) => from <= time).map(({ cable }) => cable);
  if (echoing.length === 0)
    return { title: 'The wave runs on', detail: 'No echo to speak of has started back.' };
  return { title: echoTitle(history, echoing, time), detail: echoDetail(history, echoing, time) };
}

/** What the wave is doing `time` periods after firing; null once a switch-on has settled. */
export function storyAt(history: History, time: number): Headline | null {
  const chapter = chapterAt(history, time);
  return chapter && history.drive === 'step' && !factsOf(history).dc
    ? { ...chapter, detail: NO_DC }
    : chapter;
}
