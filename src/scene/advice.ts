// What to do about a mismatch: the way from the present parts to the nearest design.
import { evenedUp, sameShape, type Part } from '../physics/chain';
import { against, returnedPower } from '../physics/reflection';
import { reflectionOfChain } from '../physics/steadyState';
import type { Analysis } from './analysis';
import { capitalised, fixed, metres, withArticle, withUnit } from './format';
import type { Design } from './networks';
import { ELEMENT_UNITS } from './notation/parts';

/** Under this share of the power, the headline's figure would round to 0%. */
export const MATCHED = 0.0005;
/** A longer list is no easier to follow than the design itself. */
const MOST_CORRECTIONS = 2;

/** One number of one part, as the design has it. */
interface Correction {
  readonly index: number;
  readonly changes: Partial<Part>;
  /** The verb, and what follows it. */
  readonly verb: 'is' | 'should';
  readonly words: string;
}

/** The share of the power that the junction turns away, against what the network aims at. */
export function mismatchOf({ kind, chain }: Analysis, parts = chain.parts): number {
  const gamma = reflectionOfChain({ ...chain, parts });
  return returnedPower(kind.target ? against(gamma, kind.target(chain)) : gamma);
}

function correctionsTo({ chain }: Analysis, present: Part, wanted: Part, index: number): Correction[] {
  const should = (changes: Partial<Part>, words: string): Correction => ({
    index,
    changes,
    verb: 'should',
    words,
  });
  if (wanted.kind === 'lumped')
    return [should(wanted, `be ${withUnit(wanted.value, ELEMENT_UNITS[wanted.element])}`)];
  const excess = (present as typeof wanted).metres - wanted.metres;
  const length = `${metres(Math.abs(excess), 2)} too ${excess > 0 ? 'long' : 'short'}`;
  const ohms = withUnit(wanted.z0 ?? chain.z0, 'Ω');
  return [
    { index, changes: { metres: wanted.metres }, verb: 'is', words: length },
    wanted.kind === 'taper'
      ? should({ z0: wanted.z0, farZ0: wanted.farZ0 }, `run from ${ohms} to ${withUnit(wanted.farZ0, 'Ω')}`)
      : should({ z0: wanted.z0 }, `be ${ohms}`),
  ];
}

/** From the load's side. One that the solver finds to make no difference is left out. */
function neededCorrections(analysis: Analysis, design: Design): Correction[] {
  const { parts } = analysis.chain;
  const allowed = Math.max(MATCHED, 1.01 * mismatchOf(analysis, design.parts));
  const suffice = (corrections: readonly Correction[]): boolean => {
    const corrected = parts.map((part, at) =>
      corrections.reduce(
        (so, { index, changes }) => (index === at ? ({ ...so, ...changes } as Part) : so),
        part,
      ),
    );
    return mismatchOf(analysis, corrected) < allowed;
  };
  const all = parts
    .flatMap((part, index) => correctionsTo(analysis, part, design.parts[index], index))
    .reverse();
  return all.reduce((needed, correction) => {
    const without = needed.filter((each) => each !== correction);
    return suffice(without) ? without : needed;
  }, all);
}

function wayTo(analysis: Analysis, design: Design): string {
  const { chain, kind, scene } = analysis;
  const inFull = `A match needs ${design.label}.`;
  // A line that the design does without is simply too long.
  const [, parts] = evenedUp(chain.parts, design.parts);
  if (!sameShape(chain.parts, parts)) return inFull;
  const corrections = neededCorrections(analysis, { ...design, parts });
  if (corrections.length > MOST_CORRECTIONS) return inFull;
  if (corrections.length === 0)
    return 'As designed: an even number of sections leaves a ripple at the centre.';
  const names = kind.names(chain.parts, scene);
  const clauses = corrections.map(({ index, verb, words }, place) => {
    const previous = corrections[place - 1];
    const subject = previous?.index === index ? [] : [withArticle(names[index])];
    // A second "is" goes without saying, unless two numbers would then meet, as in "section 1 12 mm".
    const understood = verb === 'is' && previous?.verb === 'is' && !/\d$/.test(names[index]);
    return [...subject, ...(understood ? [] : [verb]), words].join(' ');
  });
  return `${capitalised(clauses.join(' and '))}.`;
}

function standingWave({ steady }: Analysis): string {
  const [atJunction, atGenerator] = [steady.vswr, steady.sourceVswr].map((vswr) => fixed(vswr, 2));
  return atJunction === atGenerator
    ? `the input’s VSWR is ${atJunction}.`
    : `the VSWR is ${atJunction} at the junction and ${atGenerator} at the generator.`;
}

/** For a network that is not matched. Without `advising`, it only says how far from a match it is. */
export function adviceFor(analysis: Analysis, advising: boolean): string {
  if (!advising) return capitalised(standingWave(analysis));
  const { nearest, obstacle, scene, kind } = analysis;
  if (nearest) return wayTo(analysis, nearest);
  if (kind.chooses && scene.end === 'none') return `With no stub, ${standingWave(analysis)}`;
  return scene.network === 'custom' || !obstacle ? capitalised(standingWave(analysis)) : obstacle;
}
