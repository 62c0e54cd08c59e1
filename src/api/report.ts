import Complex from 'complex.js';
import { cablesOf, type CableName, type Chain } from '../physics/chain';
import { propagation, wavelength } from '../physics/network';
import { admittanceOf, reflectionOf, travel } from '../physics/reflection';
import { NO_WAVES, wavesAt } from '../physics/segment';
import { reflectionOfChain, solveChain } from '../physics/steadyState';
import { chainOf } from '../scene/chainOf';
import { designsOf, NETWORKS } from '../scene/networks';
import { writeParts } from '../scene/notation/parts';
import type { Scene } from '../scene/scene';
import type { ComplexPair, Report, Waves } from './types';

const pair = ({ re, im }: { re: number; im: number }): ComplexPair => [re + 0, im + 0];
const finite = (value: Complex): ComplexPair | null => (value.isFinite() ? pair(value) : null);
const ratio = (vswr: number): number | null => (Number.isFinite(vswr) ? vswr : null);

/** Looking into the first cable on the way to the load, or into the load if there is no such cable. */
export function lineAdmittance(chain: Chain): Complex {
  const line = cablesOf(chain).find(({ name }) => name === 'line');
  return admittanceOf(reflectionOfChain({ ...chain, parts: line ? chain.parts.slice(line.part) : [] }));
}

/** Looking into the first stub; 0 without one. */
export function stubAdmittance(chain: Chain): Complex {
  const stub = chain.parts.find((part) => part.kind === 'stub');
  if (!stub) return Complex.ZERO;
  const z0 = stub.z0 ?? chain.z0;
  return admittanceOf(
    reflectionOf(stub.end, z0).mul(travel(propagation(chain), 2 * stub.metres)),
    chain.z0 / z0,
  );
}

export function reportOn(scene: Scene): Report {
  const chain = chainOf(scene);
  const steady = solveChain(chain);
  const { load } = chain;
  const { designs } = designsOf(scene);
  const waves = (name: CableName): Waves => {
    const cable = cablesOf(chain).find((each) => each.name === name);
    const { forward, backward } = cable ? wavesAt(steady.segments[cable.column], 0) : NO_WAVES;
    return { forward: pair(forward), backward: pair(backward) };
  };
  return {
    f: chain.f,
    wavelength: wavelength(chain),
    load: load === 'open' ? null : load === 'short' ? [0, 0] : pair(load),
    gamma: pair(steady.gamma),
    vswr: ratio(steady.vswr),
    yLine: finite(lineAdmittance(chain)),
    yStub: finite(stubAdmittance(chain)),
    input: { forward: [1, 0], backward: pair(steady.gamma) },
    line: waves('line'),
    stub: waves('stub'),
    matches: NETWORKS[scene.network].chooses
      ? designs.map(({ values: [line, stub] }) => ({ line, stub }))
      : [],
    power: { ...steady.power },
    sourceVswr: ratio(steady.sourceVswr),
    loadVolts: pair(steady.loadVolts),
    designs: designs.map(({ parts, values }) => ({
      parts: writeParts(parts, wavelength(chain)),
      values: [...values],
    })),
  };
}
