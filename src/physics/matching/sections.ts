// Quarter-wave sections between two resistances, exactly: Γ is a ratio of two polynomials in w = e^{−2jθ}, whose
// roots are known, and the steps in Z0 are peeled from it one by one. Nothing assumes that reflections are small.
import Complex from 'complex.js';
import { range } from 'd3-array';

/** Where Γ is 0 and where it is infinite, as values of cos θ. */
interface Roots {
  readonly zeros: readonly number[];
  readonly poles: readonly Complex[];
}

/** |Γ|/√(1 − |Γ|²) of the bare joint. */
function jointMismatch(from: number, to: number): number {
  return Math.abs(to - from) / (2 * Math.sqrt(from * to));
}

function angles(count: number): number[] {
  return range(count).map((k) => ((2 * k + 1) * Math.PI) / (2 * count));
}

/** |Γ|²/(1 − |Γ|²) = mismatch²·cos²ᴺθ. */
function flatRoots(count: number, mismatch: number): Roots {
  return {
    zeros: angles(count).map(() => 0),
    poles: angles(count).map((arg) => new Complex({ abs: mismatch ** (-1 / count), arg })),
  };
}

/** |Γ|²/(1 − |Γ|²) = height²·T_N²(cos θ / edge), which must be mismatch² at θ = 0. */
function rippleRoots(count: number, mismatch: number, height: number): Roots {
  const edge = 1 / Math.cosh(Math.acosh(mismatch / height) / count);
  return {
    zeros: angles(count).map((angle) => edge * Math.cos(angle)),
    poles: angles(count).map((angle) => new Complex(angle, Math.asinh(1 / height) / count).cos().mul(edge)),
  };
}

function rootsFor(from: number, to: number, count: number, ripple: number): Roots {
  const mismatch = jointMismatch(from, to);
  const height = ripple / Math.sqrt(1 - ripple ** 2);
  return height > 0 && height < mismatch ? rippleRoots(count, mismatch, height) : flatRoots(count, mismatch);
}

/** The coefficients of Π(1 − w·factor), from the constant up. The factors come in conjugate pairs. */
function polynomial(factors: readonly Complex[]): number[] {
  return factors
    .reduce(
      (terms, factor) =>
        [...terms, Complex.ZERO].map((term, k) => (k ? term.sub(terms[k - 1].mul(factor)) : term)),
      [Complex.ONE],
    )
    .map(({ re }) => re);
}

/** Of w and 1/w, which share a cos²θ, the one inside the unit circle. */
function inside(cosine: Complex): Complex {
  const mean = cosine.mul(cosine).mul(2).sub(1);
  const root = mean.mul(mean).sub(1).sqrt();
  const [one, other] = [mean.add(root), mean.sub(root)];
  return (one.abs() > other.abs() ? one : other).inverse();
}

/**
 * The Z0 of each section, from the `from` side. A `ripple` of 0, or one that the bare joint meets, gives the
 * maximally flat (binomial) response; any other gives Chebyshev's, whose |Γ| peaks at `ripple` in the band.
 */
export function sectionImpedances(from: number, to: number, count: number, ripple: number): number[] {
  if (jointMismatch(from, to) < 1e-12) return range(count).map(() => from);
  const { zeros, poles } = rootsFor(from, to, count, ripple);
  const total = (terms: number[]): number => terms.reduce((sum, term) => sum + term);
  let below = polynomial(poles.map(inside));
  const shape = polynomial(zeros.map((cosine) => new Complex({ abs: 1, arg: 2 * Math.acos(cosine) })));
  // At w = 1 the sections have no length.
  const size = (((to - from) / (to + from)) * total(below)) / total(shape);
  let above = shape.map((term) => term * size);
  let z0 = from;
  return range(count).map(() => {
    const step = above[0] / below[0];
    const nextAbove = above.map((term, k) => term - step * below[k]).slice(1);
    below = below.map((term, k) => term - step * above[k]).slice(0, -1);
    above = nextAbove;
    z0 *= (1 + step) / (1 - step);
    return z0;
  });
}

/** The frequencies of the outermost nulls, as shares of the centre's. Every ripple lies between them. */
export function nullSpan(from: number, to: number, count: number, ripple: number): [number, number] {
  const lowest = (2 / Math.PI) * Math.acos(rootsFor(from, to, count, ripple).zeros[0]);
  return [lowest, 2 - lowest];
}
