import { clamp } from './arithmetic';

/** A resistance across the path or in series with it. A ladder lists them from the generator's side. */
export interface Rung {
  readonly way: 'shunt' | 'series';
  readonly ohms: number;
}

/** Shorts and opens are held within these, so that no ratio is 0/0 and no answer moves by a microvolt. */
const LEAST_OHMS = 1e-9;
const MOST_OHMS = 1e15;

const parallel = (a: number, b: number): number => 1 / (1 / a + 1 / b);

/** For each rung, the resistance of all those that come before it. */
function lookingBack(rungs: readonly Rung[]): number[] {
  let ohms = MOST_OHMS ** 2;
  return rungs.map((rung) => {
    const before = ohms;
    ohms = rung.way === 'shunt' ? parallel(ohms, rung.ohms) : ohms + rung.ohms;
    return before;
  });
}

/**
 * The voltage across every rung when one of them has 1 V of EMF behind its resistance. A series rung's is
 * its generator's side less its load's side.
 */
export function ladderVolts(ladder: readonly Rung[], driven: number): number[] {
  const rungs = ladder.map(({ way, ohms }) => ({
    way,
    ohms: clamp(ohms, LEAST_OHMS, MOST_OHMS),
  }));
  const before = lookingBack(rungs);
  const after = lookingBack([...rungs].reverse()).reverse();
  const { way, ohms } = rungs[driven];
  const rest = way === 'shunt' ? parallel(before[driven], after[driven]) : before[driven] + after[driven];
  const volts = rungs.map(() => rest / (rest + ohms));

  const divideOutwards = (step: 1 | -1, beyond: readonly number[]): void => {
    let across = volts[driven] * (way === 'shunt' ? 1 : (-step * beyond[driven]) / rest);
    for (let index = driven + step; index in rungs; index += step) {
      const rung = rungs[index];
      if (rung.way === 'shunt') volts[index] = across;
      else {
        volts[index] = (step * across * rung.ohms) / (rung.ohms + beyond[index]);
        across *= beyond[index] / (rung.ohms + beyond[index]);
      }
    }
  };
  divideOutwards(1, after);
  divideOutwards(-1, before);
  return volts;
}
