import { pairs } from 'd3-array';
import { probedCable } from '../scene/shown';
import { THEMES } from '../scene/theme';
import type { Rider, Solid, StageCable } from '../stage/model';
import { bead, faded, tie } from './hardware';
import type { Lanes } from './lanes';
import type { Staging } from './staging';

const SHARED = '#f4f6fc';
/** In radii of the total wave. */
const RADII = { end: 1.3, shared: 1.8, probe: 1.8, tie: 0.36 };

/** The ends of the cables, in groups that have one voltage. Whatever is in series parts two groups. */
export function nodesOf({ cables, sites }: Lanes): Rider[][] {
  const nodes: Rider[][] = [[{ cable: 0, along: cables[0].drawnFrom }]];
  let node: Rider[] = [{ cable: 0, along: 1 }];
  for (const { part, placement } of sites) {
    const cable = placement ? cables.indexOf(placement) : -1;
    const [near, far] = [0, 1].map((along): Rider[] => (placement ? [{ cable, along }] : []));
    if (part.kind === 'line' || part.kind === 'taper') {
      nodes.push([...node, ...near]);
      node = far;
    } else if (part.way === 'shunt') {
      nodes.push(far);
      node = [...node, ...near];
    } else {
      nodes.push(node, near, far);
      node = [];
    }
  }
  return [...nodes, node].filter((each) => each.length > 0);
}

/** Beads round off the total waves. Where cables share a voltage theirs are white, and tied together. */
export function beadsOf({ scene, lanes, fit }: Staging, cables: readonly StageCable[]): Solid[] {
  const theme = THEMES[scene.theme];
  const strength = ({ cable }: Rider): number => cables[cable].waves.total;
  const beadAt = (rider: Rider, radii: number, colour: string): Solid[] =>
    faded([bead(rider, radii * fit.radius, colour)], strength(rider));
  const hasLength = ({ cable }: Rider): boolean => cables[cable].wavelengths > 0;
  const nodes = nodesOf(lanes).map((node) => node.filter(hasLength));
  const beads = nodes.flatMap((node) => {
    if (node.length < 2 || scene.quantity !== 'voltage')
      return node.flatMap((rider) => beadAt(rider, RADII.end, cables[rider.cable].colour));
    const onPath = node.filter(({ cable }) => lanes.cables[cable].cable.kind !== 'stub');
    const branches = node.filter((rider) => !onPath.includes(rider));
    const [root] = [...onPath, ...branches];
    const links = [...pairs(onPath), ...branches.map((rider) => [root, rider])];
    return [
      ...links.flatMap(([from, to]) =>
        faded([tie(from, to, RADII.tie * fit.radius, theme.ink)], Math.min(strength(from), strength(to))),
      ),
      ...node.flatMap((rider) => beadAt(rider, RADII.shared, SHARED)),
    ];
  });
  const probed = lanes.cables.findIndex(({ cable }) => cable.name === probedCable(scene));
  const probe =
    probed < 0 ? [] : beadAt({ cable: probed, along: scene['probe-at'] }, RADII.probe, theme.probe);
  return [...beads, ...probe];
}
