import type { Line } from '../../physics/chain';
import { withUnit } from '../format';
import { loadObstacle, none, offered } from './designing';
import type { NetworkKind } from './kind';
import {
  labelWithLine,
  lineAfter,
  quarterWaves,
  refinedPlace,
  resistivePlaces,
  withLine,
} from './transformer';

export const quarterWave: NetworkKind = {
  title: 'Quarter wave',
  parameters: ['line-z0'],
  specifies: ['line-z0'],
  grid: 'impedance',
  parts: (scene, kept) => kept ?? quarterWaves(scene, [scene.z0]),
  adopt: (parts) => ([1, 2].includes(parts.length) && parts.every(({ kind }) => kind === 'line') ? {} : null),
  names: () => ['transformer', 'line'],
  sections: () => 1,
  repeating: (parts) => lineAfter(parts, 1),
  designs(scene, [from = 0]) {
    const obstacle = loadObstacle(scene);
    if (obstacle) return none(obstacle);
    const impedanceFor = (ohms: number): number => Math.sqrt(scene.z0 * ohms);
    const sectionFor = (ohms: number): Line[] => quarterWaves(scene, [impedanceFor(ohms)]);
    const designs = resistivePlaces(scene, from)
      .map((place) => refinedPlace(scene, place, sectionFor))
      .filter((place) => place !== null)
      .map(({ line, ohms }) => ({
        label: labelWithLine(`λ/4 of ${withUnit(impedanceFor(ohms), 'Ω')}`, line),
        parts: withLine(scene, sectionFor(ohms), line),
        values: [line, impedanceFor(ohms)],
      }));
    return offered(scene, designs, 'No quarter wave of cable was found to match this load.');
  },
};
