import type { Scene } from '../../../scene/scene';
import type { Reading } from '../../../scene/working/legs';
import type { Subject } from '../../instrument';

/** Which way round the grid and the network's points lie. Turns are in radians, anticlockwise. */
export interface Facing {
  readonly grid: Scene['grid'];
  /** Of the impedance grid. At π it is the admittance grid. */
  readonly sheetTurn: number;
  /** How far the points have been carried from z to y, as the textbooks do: 0 to 1, of half a turn. */
  readonly carried: number;
  /** What the grid reads under the network's points. */
  readonly reads: Reading;
}

/** Admittances add in shunt and impedances in series. A transformer is worked in impedance too. */
function suitedGrid({ scene, analysis: { chain, kind } }: Subject): Scene['grid'] {
  const has = (way: string): boolean => chain.parts.some((part) => 'way' in part && part.way === way);
  if (kind.grid === 'admittance' && scene.network !== 'custom') return 'admittance';
  if (!has('shunt')) return 'impedance';
  return has('series') ? 'both' : 'admittance';
}

/** The admittance view is the textbooks' sheet turned half round, construction and all, so the two turn as one. */
export function facingOf(subject: Subject): Facing {
  const { scene } = subject;
  const suited = suitedGrid(subject);
  const grid = scene.grid === 'admittance' ? suited : scene.grid;
  const carried = suited === 'admittance' ? scene.textbook : 0;
  return {
    grid,
    sheetTurn: grid === 'impedance' ? 0 : Math.PI * (1 - carried),
    carried,
    reads: grid !== 'impedance' || carried > 0.5 ? 'y' : 'z',
  };
}
