import type Complex from 'complex.js';
import { findMatches } from '../physics/match';
import { wavelength, type SegmentName } from '../physics/network';
import { solve } from '../physics/steady';
import { networkOf, type Scene } from '../scene/scene';
import type { ComplexPair, Report, Waves } from './types';

const pair = ({ re, im }: { re: number; im: number }): ComplexPair => [re + 0, im + 0];
const finite = (value: Complex): ComplexPair | null => (value.isFinite() ? pair(value) : null);

export function reportOn(scene: Scene): Report {
  const network = networkOf(scene);
  const solution = solve(network);
  const { load } = network;
  const waves = (name: SegmentName): Waves => ({
    forward: pair(solution[name].forward),
    backward: pair(solution[name].backward),
  });
  return {
    f: network.f,
    wavelength: wavelength(network),
    load: load === 'open' ? null : load === 'short' ? [0, 0] : pair(load),
    gamma: pair(solution.gamma),
    vswr: Number.isFinite(solution.vswr) ? solution.vswr : null,
    yLine: finite(solution.yLine),
    yStub: finite(solution.yStub),
    input: waves('input'),
    line: waves('line'),
    stub: waves('stub'),
    matches: findMatches(network).matches.map(({ line, stub }) => ({ line, stub })),
  };
}
