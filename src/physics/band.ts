import { boundary } from './bisect';

/** The lowest and the highest frequency, in hertz. */
export type Span = readonly [number, number];

export interface Band {
  readonly low: number;
  readonly high: number;
  /** False if the band runs past the span searched, so that it is at least this wide. */
  readonly closed: boolean;
  /** Those of `low` and `high` at which the limit is really crossed. */
  readonly edges: readonly number[];
}

export interface BandSearch {
  /** The largest |Γ| within the band. */
  readonly limit: number;
  readonly within: Span;
  /** Hertz between trials: small enough that no ripple can pass between two. */
  readonly stride: number;
}

/** An equal-ripple design touches its limit on purpose, and rounding must not end its band there. */
const TOUCHING = 1 + 1e-3;
const HALVINGS = 30;

/** The unbroken band round `centre` in which `sizeAt` keeps to the limit, if `centre` is in one. */
export function bandAround(sizeAt: (f: number) => number, centre: number, search: BandSearch): Band | null {
  const { limit, within, stride } = search;
  if (!(sizeAt(centre) <= limit * TOUCHING)) return null;

  const edgeTowards = (end: number): { f: number; found: boolean } => {
    const steps = Math.ceil(Math.abs(end - centre) / stride);
    let inside = centre;
    for (let step = 1; step <= steps; step++) {
      const f = step === steps ? end : centre + ((end - centre) * step) / steps;
      const size = sizeAt(f);
      if (size <= limit) inside = f;
      else if (!(size <= limit * TOUCHING))
        return { f: boundary((at) => sizeAt(at) <= limit, inside, f, HALVINGS), found: true };
    }
    return { f: end, found: false };
  };
  const [low, high] = within.map(edgeTowards);
  const edges = [low, high].filter(({ found }) => found).map(({ f }) => f);
  return { low: low.f, high: high.f, closed: high.found && (low.found || low.f === 0), edges };
}

export function widthOf(band: Band | null): number {
  return band ? band.high - band.low : 0;
}
