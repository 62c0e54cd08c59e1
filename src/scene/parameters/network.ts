import { DRIVES } from '../../physics/drive';
import { NETWORK_NAMES } from '../networks/catalogue';
import { parts } from '../notation/parts';
import * as kind from '../parameterKinds';
import { gliding, network } from './parameter';

export const NETWORK_PARAMETERS = {
  f: gliding('geometric', network(kind.frequency, '500 MHz', 'frequency')),
  z0: gliding('linear', network(kind.impedance, '50', 'characteristic impedance of the input')),
  'line-z0': network(kind.orElse('z0', kind.impedance), 'z0', 'characteristic impedance of the line'),
  'stub-z0': network(kind.orElse('z0', kind.impedance), 'z0', 'characteristic impedance of the stub'),
  vf: gliding('geometric', network(kind.velocityFactor, '1', 'velocity factor of the cables')),
  loss: gliding('linear', network(kind.loss, '0', 'loss of the cables')),
  load: network(kind.load, '15+20j', 'impedance at the end of the line'),
  input: network(kind.length, '1 λ', 'length from the generator to the junction'),
  line: network(kind.length, '0.216 m', 'length from the load to the stub, or to the nearer of two'),
  stub: network(kind.length, '0.266 m', 'length of a single stub'),
  end: network(kind.end, 'open', 'how the stub ends; none means no stub'),
  network: network(kind.choice(NETWORK_NAMES), 'stub', 'the kind of matching network; custom beside parts'),
  parts: network(kind.orElse('own', parts), 'own', 'the chain from the input to the load'),
  spacing: network(kind.length, 'λ/8', 'length between a double stub’s two stubs'),
  sections: network(kind.wholeNumber(1, 8), '3', 'how many a multi-section transformer has'),
  response: network(kind.choice(['flat', 'ripple']), 'flat', 'its response: binomial or Chebyshev'),
  ripple: network(kind.number([0.0001, 0.9]), '0.05', 'the largest reflection in a Chebyshev band'),
  source: network(kind.orElse('z0', kind.source), 'z0', 'the generator’s impedance'),
  emf: gliding('geometric', network(kind.volts, '2 V', 'the generator’s open-circuit amplitude')),
  drive: network(kind.choice(DRIVES), 'steady', 'what the generator sends'),
};
