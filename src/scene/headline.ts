import type { History } from '../physics/history';
import { scattering } from '../physics/junction';
import { nearestMatch, type Obstacle } from '../physics/match';
import { returnedPower } from '../physics/reflection';
import { deliveredPower } from '../physics/steady';
import type { Analysis } from './analysis';
import { capitalised, fixed, metres, percent } from './format';

export interface Headline {
  readonly title: string;
  readonly detail: string;
}

/** Under this share of the power, the headline's figure would round to 0%. */
export const MATCHED = 0.0005;
/** A length within this many wavelengths of a match's is not worth a word. */
const NEAR = 0.001;

export const OBSTACLES: Record<Obstacle, string> = {
  'no-stub': 'There is no stub to tune.',
  needless: 'The load equals Z0, so it needs no stub.',
  'lossless-load': 'This load absorbs nothing, so no stub can match it.',
  'out-of-reach': 'No lengths of these cables match this load.',
};

function outcome(returned: number): string {
  if (returned < MATCHED) return 'nothing comes back';
  return returned > 1 - MATCHED ? 'all the power comes back' : `${percent(returned)} of the power comes back`;
}

function advice({ network, wavelength, matching, solution }: Analysis): string {
  const match = nearestMatch(network, matching.matches);
  if (matching.obstacle === 'no-stub') return `With no stub, the VSWR is ${fixed(solution.vswr, 2)}.`;
  if (!match) return OBSTACLES[matching.obstacle ?? 'out-of-reach'];
  const excess = (name: 'line' | 'stub'): number => network[name] - match[name] * wavelength;
  const fault = (name: 'line' | 'stub'): string =>
    `${metres(Math.abs(excess(name)), 2)} too ${excess(name) > 0 ? 'long' : 'short'}`;
  const isRight = (name: 'line' | 'stub'): boolean => Math.abs(excess(name)) < NEAR * wavelength;
  if (isRight('line') && Math.abs(solution.yLine.re - 1) < 0.04) return `The stub is ${fault('stub')}.`;
  return `The line is ${fault('line')}${isRight('stub') ? '' : ` and the stub ${fault('stub')}`}.`;
}

function steadyHeadline(analysis: Analysis): Headline {
  const returned = returnedPower(analysis.solution.gamma);
  if (returned >= MATCHED) return { title: capitalised(outcome(returned)), detail: advice(analysis) };
  const delivered = deliveredPower(analysis.solution);
  const detail =
    analysis.network.loss > 0
      ? `Past the junction, ${percent(delivered)} reaches the load; the cables lose the rest.`
      : 'All the power reaches the load.';
  const needless = analysis.matching.obstacle === 'needless';
  return { title: 'Matched: nothing comes back', detail: needless ? OBSTACLES.needless : detail };
}

function splitHeadline({ network }: Analysis): Headline {
  const { input } = scattering(network);
  if (Math.abs(input) < 1e-9)
    return { title: 'On to the load', detail: 'The cable is uniform, so nothing turns back yet.' };
  const share = Math.abs(input + 1 / 3) < 1e-9 ? 'a third' : percent(Math.abs(input));
  return {
    title: `The junction sends ${share} straight back`,
    detail: `It returns ${input < 0 ? 'upside down' : 'the same way up'}, before any echo can arrive.`,
  };
}

function timedHeadline(analysis: Analysis, history: History, time: number): Headline {
  const { network, wavelength, solution } = analysis;
  const pulse = history.drive === 'pulse';
  const stubless = network.end === 'none';
  const arrival = network.input / wavelength;
  const firstEcho =
    arrival + (2 * (stubless ? network.line : Math.min(network.line, network.stub))) / wavelength;

  if (time < arrival) {
    const title = pulse ? 'A pulse leaves the generator' : 'The generator switches on';
    return { title, detail: 'Nothing ahead of the wavefront knows it is coming.' };
  }
  // A pulse is one thing to watch, so its story moves on as soon as it reaches an end.
  if (time < (pulse ? (arrival + firstEcho) / 2 + 0.25 : firstEcho)) return splitHeadline(analysis);
  if (history.settledAt === null && time >= history.periods) {
    return { title: `Not settled after ${history.periods} periods`, detail: 'The simulation stops here.' };
  }
  if (history.settledAt !== null && time >= history.settledAt) {
    if (pulse)
      return { title: 'The echoes have died away', detail: 'Every bounce gave some of the pulse away.' };
    return { ...steadyHeadline(analysis), title: `Settled: ${outcome(returnedPower(solution.gamma))}` };
  }
  const title = stubless ? 'The load’s echo comes back' : 'Echoes return from the load and the stub';
  if (pulse) {
    const end = network.end === 'open' ? 'The open end keeps the sign' : 'The short flips the sign';
    return {
      title,
      detail: stubless ? 'The matched generator absorbs it.' : `${end}; the junction splits each echo again.`,
    };
  }
  const returning = returnedPower(analysis.wavesAt('input', 1, Math.floor(time * 4) / 4).backward);
  return { title, detail: `Just now ${outcome(returning)}.` };
}

/** What is happening, in plain words. */
export function headlineOf(analysis: Analysis, time: number): Headline {
  return analysis.history ? timedHeadline(analysis, analysis.history, time) : steadyHeadline(analysis);
}
