import Complex from 'complex.js';
import { bisectRight, least, mean } from 'd3-array';
import type { Load, Measurement } from './network';
import { loadOf } from './reflection';

/** A way from one measured point (`part` = 0) to the next (`part` = 1), which carries on beyond both. */
type Path = (part: number) => Complex;

/** Another measured point, and where its frequency lies on a path's scale. */
interface Witness {
  readonly part: number;
  readonly rho: Complex;
}

/** Between points nearer than this in the plane of Γ, every path is the straight one, and neighbours add only noise. */
const CLOSE = 0.02;
/** With only two points, the locus is taken to pass by the centre if one is this near it, or they lie this far round. */
const NEAR_CENTRE = 0.2;
const NEARLY_OPPOSITE = (150 * Math.PI) / 180;

/** The lowest and highest frequency at which the load is known. */
export function knownRange(measured: Measurement | null | undefined): [number, number] {
  return measured ? [measured.f[0], measured.f[measured.f.length - 1]] : [0, Infinity];
}

function straight(from: Complex, to: Complex): Path {
  return (part) => from.add(to.sub(from).mul(part));
}

function turnBetween(from: Complex, to: Complex): number {
  return to.mul(from.conjugate()).arg();
}

/** Magnitude and phase each change evenly, as they do behind a length of cable. */
function round(from: Complex, to: Complex): Path {
  const growth = to.abs() - from.abs();
  const turn = turnBetween(from, to);
  return (part) => new Complex({ abs: from.abs() + part * growth, arg: from.arg() + part * turn });
}

/** ρ = from + (to − from)·t/(t + k(1 − t)): the circle through a third point, run as a resonance runs it. */
function resonant(from: Complex, to: Complex, { part, rho }: Witness): Path {
  const k = to
    .sub(rho)
    .div(rho.sub(from))
    .mul(part / (1 - part));
  return (t) =>
    from.add(
      to
        .sub(from)
        .mul(t)
        .div(k.mul(1 - t).add(t)),
    );
}

/** The path that best foretells the neighbouring points. */
function pathBetween(from: Complex, to: Complex, witnesses: readonly Witness[]): Path {
  if (witnesses.length === 0) {
    const byCentre =
      Math.min(from.abs(), to.abs()) < NEAR_CENTRE || Math.abs(turnBetween(from, to)) > NEARLY_OPPOSITE;
    return byCentre ? straight(from, to) : round(from, to);
  }
  const tried = (path: Path, on: readonly Witness[]): { path: Path; error: number } => ({
    path,
    error: mean(on, ({ part, rho }) => path(part).sub(rho).abs()) ?? Infinity,
  });
  const trials = [tried(straight(from, to), witnesses)];
  if (Math.min(from.abs(), to.abs()) > CLOSE) trials.push(tried(round(from, to), witnesses));
  const circle = resonant(from, to, witnesses[0]);
  const rim = Math.max(1, from.abs(), to.abs()) + CLOSE;
  if ([0.25, 0.5, 0.75].every((part) => circle(part).abs() < rim))
    trials.push(tried(circle, witnesses.slice(1)));
  return (least(trials, ({ error }) => error) ?? trials[0]).path;
}

/** Interpolates the reflection coefficient, which has no poles. `f` must lie within the known range. */
export function measuredReflection({ f: points, re, im }: Measurement, f: number): Complex {
  const at = (index: number): Complex => new Complex(re[index], im[index]);
  const below = Math.max(0, bisectRight(points, f) - 1);
  const above = below + 1;
  if (above === points.length || f === points[below]) return at(below);

  const partAt = (hertz: number): number => (hertz - points[below]) / (points[above] - points[below]);
  if (at(above).sub(at(below)).abs() < CLOSE) return straight(at(below), at(above))(partAt(f));
  const witnesses = [below - 1, above + 1, below - 2, above + 2]
    .filter((index) => index >= 0 && index < points.length)
    .slice(0, 2)
    .map((index) => ({ part: partAt(points[index]), rho: at(index) }));
  return pathBetween(at(below), at(above), witnesses)(partAt(f));
}

export function measuredLoad(measured: Measurement, f: number): Load {
  return loadOf(measuredReflection(measured, f), measured.reference);
}
