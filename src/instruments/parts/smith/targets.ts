// What a match aims at, in the plane of Γ. It follows from the chain's shape, so a custom chain has targets too.
import Complex from 'complex.js';
import type { Cable, Way } from '../../../physics/chain';
import { renormalise, turn } from '../../../physics/reflection';
import { rounded } from '../../../scene/format';
import { addedAs, gridValue, legsOf } from '../../../scene/working/legs';
import type { Subject } from '../../instrument';
import { traced } from './paths';

export interface Target {
  /** The last part starts on the `circle` or the `axis`, and ends at the `point`. The rest are a double stub's. */
  readonly kind: 'circle' | 'axis' | 'point' | 'turned' | 'forbidden' | 'reach';
  readonly path: readonly Complex[];
  /** From the fullest to the shortest. */
  readonly words: readonly string[];
}

/** A forbidden region whose g is above this is too small to see. */
const LARGEST_G = 200;
/** A goal this near the centre is the centre. */
const CENTRAL = 1e-9;

/** The circle of constant g, or r, from its point on the axis nearer the centre, as `moved` carries it. */
function circleOf(way: Way, real: number, fineness: number, moved = (gamma: Complex) => gamma): Complex[] {
  const side = way === 'shunt' ? -1 : 1;
  const at = (part: number): Complex => moved(new Complex(real).sub(turn(part)).mul(side / (1 + real)));
  return traced(at, 48, fineness);
}

/** Carries Γ along a lossless line, towards the load. */
function towardsLoad({ analysis }: Subject, { z0, metres }: Cable): (gamma: Complex) => Complex {
  const rotation = turn((2 * metres) / analysis.wavelength);
  return (gamma) =>
    renormalise(renormalise(gamma, analysis.chain.z0, z0).mul(rotation), z0, analysis.chain.z0);
}

/**
 * The nearer stub must land on the g = 1 circle as seen from its own place. It cannot change g, so it never will
 * from g > (Z0/Z0′)²/sin²βd, where Z0′ and d are the spacing's. That is the forbidden region,
 * and from within it the stub's `reach` is a circle that never meets the turned one.
 */
function doubleStubTargets(subject: Subject, fineness: number): Target[] {
  const { chain, wavelength } = subject.analysis;
  const [, spacing, nearer, line] = legsOf(subject.analysis).reverse();
  const isShuntStub = (index: number): boolean => {
    const part = chain.parts[index];
    return part?.kind === 'stub' && part.way === 'shunt';
  };
  if (!isShuntStub(0) || !isShuntStub(2) || spacing.cable?.kind !== 'line') return [];

  const turned = circleOf('shunt', 1, fineness, towardsLoad(subject, spacing.cable));
  const targets: Target[] = [{ kind: 'turned', path: turned, words: ['g = 1, turned', 'turned'] }];
  const limit =
    (chain.z0 / spacing.cable.z0 / Math.sin((2 * Math.PI * spacing.cable.metres) / wavelength)) ** 2;
  if (limit > LARGEST_G) return targets;

  // Beyond a line, the load is what a person drags. The paper chart keeps to what a textbook draws.
  const lead = chain.parts.length === 4 && subject.scene.chart === 'plain' ? line.cable : undefined;
  const carried = lead?.kind === 'line' && (lead.metres / wavelength) % 0.5 > 1e-3;
  const names = carried ? ['forbidden loads', 'forbidden'] : ['forbidden', `g > ${rounded(limit)}`];
  // A lossy stub does change g, a little.
  const words = chain.loss > 0 ? ['forbidden if lossless', names[1]] : names;
  const path = circleOf('shunt', limit, fineness, carried ? towardsLoad(subject, lead) : undefined);
  targets.push({ kind: 'forbidden', path, words });
  const g = gridValue(nearer.from, 'y').re;
  if (g > limit && g < LARGEST_G && chain.loss === 0)
    targets.push({ kind: 'reach', path: circleOf('shunt', g, fineness), words: [] });
  return targets;
}

export function targetsOf(subject: Subject, fineness = 1): Target[] {
  const { scene, analysis } = subject;
  const { chain } = analysis;
  const [first] = chain.parts;
  // A bare line is the single stub's starting point, so it keeps that target.
  const way = scene.network === 'stub' ? 'shunt' : first && 'way' in first ? first.way : null;
  if (!way) {
    const axis: Target = { kind: 'axis', path: [new Complex(-1), Complex.ONE], words: ['x = 0'] };
    return scene.network === 'custom' || !first ? [] : [axis];
  }

  const goal = analysis.kind.target?.(chain) ?? Complex.ZERO;
  const conjugate = goal.abs() > CENTRAL;
  const real = gridValue(goal, addedAs(way)).re;
  const point: Target = { kind: 'point', path: [goal], words: ['conjugate match', 'conjugate'] };
  if (!Number.isFinite(real)) return [point];
  const words = [`${way === 'shunt' ? 'g' : 'r'} = ${rounded(real)}`];
  return [
    { kind: 'circle', path: circleOf(way, real, fineness), words },
    ...(conjugate ? [point] : []),
    ...doubleStubTargets(subject, fineness),
  ];
}
