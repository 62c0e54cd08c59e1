import { isSourceMatched } from '../physics/generator';
import { returnedPower } from '../physics/reflection';
import { adviceFor, MATCHED, mismatchOf } from './advice';
import type { Analysis } from './analysis';
import { capitalised, percent, withUnit } from './format';
import { NEEDLESS } from './networks/designing';
import { remember } from './remember';
import { storyAt } from './story';

export interface Headline {
  readonly title: string;
  readonly detail: string;
}

/** In EMFs. A launched wave past this is the solver's limit on a resonance that has none. */
const RUNAWAY = 1e6;
const NOTHING_BACK = 'nothing comes back';

function shareOf(share: number, what: string): string {
  return share > 1 - MATCHED ? `all ${what}` : `${percent(share)} of ${what}`;
}

/** The generator's side of a match. */
function delivery({ chain, steady, obstacle }: Analysis): string {
  const { load } = steady.power;
  if (chain.source.re === 0) return `The load has ${withUnit(steady.loadVolts.abs(), 'V')} across it.`;
  if (!isSourceMatched(chain))
    return `The load gets ${shareOf(load, 'the power that this generator has to give')}.`;
  if (load < 1 - MATCHED)
    return `${percent(load)} of the power reaches the load; the rest is lost on the way.`;
  return obstacle === NEEDLESS ? obstacle : 'All the power reaches the load.';
}

/** Shares are of the generator's available power. A source with no resistance has no limit to its power. */
function budget({ chain, steady }: Analysis): string {
  const { load, returned, lost } = steady.power;
  if (chain.source.re === 0)
    return `the junction sends back ${shareOf(returnedPower(steady.gamma), 'the power')}`;
  if (!isSourceMatched(chain)) return `the load gets ${shareOf(load, 'the available power')}`;
  if (lost < MATCHED) return `${shareOf(returned, 'the power')} comes back`;
  return `${percent(returned)} comes back, ${percent(lost)} is lost, ${percent(load)} arrives`;
}

/** The title is left in lower case, to follow a word such as "Settled". */
function steadyOutcome([analysis, advising]: [Analysis, boolean]): Headline {
  const { steady, chain } = analysis;
  if (steady.launched.abs() > RUNAWAY * chain.emf)
    return { title: 'no steady state', detail: 'Nothing damps this resonance, so its waves grow for ever.' };
  if (mismatchOf(analysis) >= MATCHED)
    return { title: budget(analysis), detail: adviceFor(analysis, advising) };
  const title = returnedPower(steady.gamma) < MATCHED ? NOTHING_BACK : 'a conjugate match';
  return { title, detail: delivery(analysis) };
}

const outcomeOf = remember((given: [Analysis, boolean]) => given, steadyOutcome);

/** What is happening, in plain words. */
export function headlineOf(analysis: Analysis, time: number, advising = true): Headline {
  const story = analysis.history && storyAt(analysis.history, time);
  if (story) return story;
  const { title, detail } = outcomeOf([analysis, advising]);
  if (analysis.history) return { title: `Settled: ${title}`, detail };
  return { title: title === NOTHING_BACK ? `Matched: ${title}` : capitalised(title), detail };
}
