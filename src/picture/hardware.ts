import { Vector3 } from 'three';
import type { End, Load } from '../physics/network';
import type { Solid } from '../stage/model';

/** Where a piece of hardware sits, which way its cable runs, and the size of one of its own units. */
export interface Mount {
  readonly at: Vector3;
  readonly heading: Vector3;
  readonly unit: number;
}

/** Along the cable, up, and sideways towards the viewer. */
type Offset = readonly [number, number?, number?];

const [STEEL, BRASS, COPPER, CERAMIC] = ['#c3ccdf', '#e3b65c', '#e08a5a', '#e9d9b4'];
/** Dark enough for a thin rod to show against white. */
const MAST_STEEL = '#97a3be';
const UP = new Vector3(0, 1, 0);

function part(
  mount: Mount,
  from: Offset,
  to: Offset,
  radius: number,
  colour: string,
  finish: Solid['finish'],
): Solid {
  const sideways = mount.heading.clone().cross(UP);
  const place = ([along, up = 0, aside = 0]: Offset): Vector3 =>
    mount.heading
      .clone()
      .multiplyScalar(along)
      .addScaledVector(UP, up)
      .addScaledVector(sideways, aside)
      .multiplyScalar(mount.unit)
      .add(mount.at);
  return { from: place(from), to: place(to), radius: radius * mount.unit, colour, finish };
}

function connector(mount: Mount, from: number, to: number): Solid {
  return part(mount, [from], [to], 1.3, BRASS, 'cylinder');
}

export function generator(mount: Mount): Solid[] {
  return [connector(mount, -1.5, 0.6), part(mount, [-3.9, -0.3, -1], [-4.5, 0.3, 1], 3.7, STEEL, 'dial')];
}

/** `headings` point away from the junction, along each cable. */
export function junction({ at, unit }: Mount, headings: readonly Vector3[]): Solid[] {
  const arms = headings.map((heading) => connector({ at, unit, heading }, 1.1, 2.9));
  return [...arms, part({ at, unit, heading: headings[0] }, [0], [0], 1.85, STEEL, 'capsule')];
}

function resistor(mount: Mount): Solid[] {
  const earth = [1.9, 1.2, 0.5].map((half, bar) =>
    part(mount, [8.3 + 0.85 * bar, -half], [8.3 + 0.85 * bar, half], 0.24, STEEL, 'capsule'),
  );
  return [
    connector(mount, -0.6, 1),
    part(mount, [2.7], [5.7], 1.75, CERAMIC, 'resistor'),
    part(mount, [7.2], [8.2], 0.28, STEEL, 'capsule'),
    ...earth,
  ];
}

function antenna(mount: Mount): Solid[] {
  const elements = [3.6, 2.8, 2].map((half, index) =>
    part(
      mount,
      [2 - half, 6.5 + 2.6 * index, -0.7 * half],
      [2 + half, 6.5 + 2.6 * index, 0.7 * half],
      0.3,
      MAST_STEEL,
      'capsule',
    ),
  );
  return [
    connector(mount, -0.6, 1),
    part(mount, [2, -1.3], [2, 1.4], 1.7, STEEL, 'cylinder'),
    part(mount, [2, 1.5], [2, 13], 0.42, MAST_STEEL, 'capsule'),
    ...elements,
  ];
}

/** What ends a cable. A load that absorbs glows with the share of the power that it gets. */
export function termination(
  mount: Mount,
  load: Load | End,
  glow?: { share: number; colour: string; antenna: boolean },
): Solid[] {
  if (load === 'open') return [connector(mount, -0.6, 0.8), part(mount, [0.8], [2], 2, STEEL, 'cut')];
  if (load === 'short')
    return [connector(mount, -0.6, 0.8), part(mount, [0.8], [1.7], 2.5, COPPER, 'cylinder')];
  if (!glow) return resistor(mount);
  const centre: Offset = glow.antenna ? [2, 9] : [4.2];
  const halo = part(mount, centre, centre, glow.antenna ? 9 : 6.5, glow.colour, 'glow');
  return [{ ...halo, strength: glow.share ** 2 }, ...(glow.antenna ? antenna(mount) : resistor(mount))];
}

export function probe(mount: Mount, colour: string): Solid[] {
  return [part(mount, [-0.55], [0.55], 1.75, colour, 'cylinder')];
}
