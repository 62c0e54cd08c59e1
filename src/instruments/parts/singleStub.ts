import type { Analysis } from '../../scene/analysis';

export type SingleStub = NonNullable<Analysis['singleStub']>;

/** A reading counts as met within this: g within 5% of 1, or a VSWR of 1.05. */
export const CLOSE = 0.025;

/** For the instruments that are offered for the single stub alone. */
export function singleStubOf({ singleStub }: Analysis): SingleStub {
  if (!singleStub) throw new Error('This instrument is offered for the single stub alone.');
  return singleStub;
}
