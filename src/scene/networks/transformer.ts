// What the transformers share: each joins two resistances, so a complex load needs a line that makes it real.
import type { Line, Part } from '../../physics/chain';
import { halfWave, lengthToTurn, tidied } from '../../physics/matching/lengths';
import { refine } from '../../physics/matching/refine';
import { propagation, wavelength } from '../../physics/network';
import { reflectionOf, travel } from '../../physics/reflection';
import { wavelengths } from '../format';
import type { Scene } from '../scene';
import { lineOf, reflectionWith } from './designing';

/** A place on the line, in wavelengths from the load, and the resistance seen there. */
export interface Resistive {
  readonly line: number;
  readonly ohms: number;
}

/** The voltage maximum and minimum in the half wave that begins at `from`, the nearer one first. */
export function resistivePlaces(scene: Scene, from: number): Resistive[] {
  const z0 = scene['line-z0'] ?? scene.z0;
  const rho = reflectionOf(scene.load, z0);
  if (rho.abs() < 1e-12) return [{ line: from, ohms: z0 }];
  return [0, Math.PI]
    .map((angle) => {
      const line = from + halfWave(lengthToTurn(rho.arg() - angle));
      const there = rho.mul(travel(propagation(scene), 2 * line * wavelength(scene))).re;
      return { line, ohms: (z0 * (1 + there)) / (1 - there) };
    })
    .sort((one, other) => one.line - other.line);
}

/** The transformer, and after it the line, if one is needed. */
export function withLine(scene: Scene, transformer: readonly Part[], line: number): Part[] {
  return line === 0 ? [...transformer] : [...transformer, lineOf(scene, line)];
}

export function labelWithLine(transformer: string, line: number): string {
  return line === 0 ? transformer : `line ${wavelengths(line)}, then ${transformer}`;
}

/** The metres of the line that follows a transformer of `count` parts, if there is one. */
export function lineAfter(parts: readonly Part[], count: number): number[] {
  const line = parts[count];
  return [line?.kind === 'line' ? line.metres : 0];
}

export function quarterWaves(scene: Scene, impedances: readonly number[]): Line[] {
  return impedances.map((z0) => ({ kind: 'line', metres: wavelength(scene) / 4, z0 }));
}

/**
 * Loss hides part of the load's echo, so the sections must be made for another resistance. This finds the one,
 * and the place, that give Γ = `aim`; null if there is none.
 */
export function refinedPlace(
  scene: Scene,
  place: Resistive,
  sectionsFor: (ohms: number) => readonly Part[],
  aim = 0,
): Resistive | null {
  if (scene.loss === 0) return place;
  const found = refine(
    ([line, nepers]) =>
      reflectionWith(scene, withLine(scene, sectionsFor(place.ohms * Math.exp(nepers)), line)).sub(aim),
    [place.line, 0],
  );
  return found && { line: tidied(found[0]), ohms: place.ohms * Math.exp(found[1]) };
}
