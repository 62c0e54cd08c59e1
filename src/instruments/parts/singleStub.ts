import type { Analysis } from '../../scene/analysis';

export type SingleStub = Pick<Analysis, 'network' | 'solution' | 'matching'>;

/** A reading counts as met within this: g within 5% of 1, or a VSWR of 1.05. */
export const CLOSE = 0.025;
export const NO_STUB = 'There is no stub to tune.';

/** For the instruments that are offered for the single stub alone. */
export function singleStubOf(analysis: Analysis): SingleStub {
  return analysis;
}
