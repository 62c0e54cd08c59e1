// What the sweep and the comparison share: a band's words, and the frequencies to show.
import { clamp } from '../../physics/arithmetic';
import { widthOf, type Band, type Span } from '../../physics/band';
import type { Chain } from '../../physics/chain';
import { reflectionOf } from '../../physics/reflection';
import { knownSpan, sweepRange } from '../../physics/sweep';
import { hertz, prefixFor, rounded } from '../../scene/format';
import { MEASURES, type SweepSpan } from '../../scene/sweepKinds';
import type { Axis } from '../kit/Plot';

const NARROWEST_SPREAD = 1e-5;

const USUAL_LIMITS = [2, 1.5, 1.2, 1.1].map(MEASURES.vswr.size);

export function hasPlainLoad({ load, measured }: Chain): boolean {
  return !measured && typeof load !== 'string' && load.im === 0;
}

/** VSWR 2, or less for a plain resistance that would meet that at every frequency with no network at all. */
export function usualLimit(chain: Chain): number {
  const bare = hasPlainLoad(chain) ? reflectionOf(chain.load, chain.z0).abs() : 1;
  return USUAL_LIMITS.find((limit) => limit < 0.9 * bare) ?? USUAL_LIMITS[0];
}

/** A band's width in hertz, and as a share of `f`. One that runs on past the search is at least that wide. */
export function widthWords(band: Band, f: number): { full: string; brief: string } {
  const more = band.closed ? '' : '>';
  const share = (100 * widthOf(band)) / f;
  return { full: more + hertz(widthOf(band), 3), brief: `${more}${rounded(share, share < 99.5 ? 2 : 3)}%` };
}

/** The span asked for, or else one that shows the widest of `bands` whole and is still narrow enough to see it. */
export function spanFor(chain: Chain, asked: SweepSpan | null, bands: readonly (Band | null)[]): Span {
  if (asked) return 'spread' in asked ? sweepRange(chain, asked.spread) : knownSpan(chain, asked);
  const widest = Math.max(0, ...bands.map(widthOf)) / chain.f || 0.5;
  return sweepRange(chain, clamp(4 * widest, NARROWEST_SPREAD, clamp(widest, 0.5, 1)));
}

export function frequencyAxis([from, to]: Span): Axis {
  const [prefix, per] = prefixFor((from + to) / 2);
  return { from, to, per, unit: `${prefix}Hz`, format: (figure) => rounded(figure, 9) };
}

/** Enough figures to tell a band's two edges apart. */
export function edgeWords(f: number, { low, high }: Pick<Band, 'low' | 'high'>, { per = 1 }: Axis): string {
  return rounded(f / per, clamp(Math.ceil(Math.log10(high / (high - low))) + 2, 3, 9));
}

/** All of a chain but its parts, as a cache's key. A new field of a chain is in it without being named. */
export function keyWithoutParts(chain: Chain): unknown[] {
  const { parts, measured, ...rest } = chain;
  return [measured, JSON.stringify(rest)];
}
