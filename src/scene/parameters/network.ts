import { DRIVES } from '../../physics/drive';
import * as kind from '../parameterKinds';
import { readLoss } from '../quantities';
import { network, share } from './parameter';

export const NETWORK_PARAMETERS = {
  f: network(kind.frequency, '500 MHz', 'frequency'),
  z0: network(kind.impedance, '50', 'characteristic impedance of the input'),
  'line-z0': network(kind.orElse('z0', kind.impedance), 'z0', 'characteristic impedance of the line'),
  'stub-z0': network(kind.orElse('z0', kind.impedance), 'z0', 'characteristic impedance of the stub'),
  vf: network(share(0.05), '1', 'velocity factor of the cables'),
  loss: network(kind.number([0, 1e6], '0 to 1e6 dB/m', readLoss), '0', 'loss of the cables'),
  load: network(kind.load, '15+20j', 'impedance at the end of the line'),
  input: network(kind.length, '1 λ', 'length from the generator to the junction'),
  line: network(kind.length, '0.216 m', 'length from the junction to the load'),
  stub: network(kind.length, '0.266 m', 'length of the stub'),
  end: network(kind.choice(['open', 'short', 'none']), 'open', 'how the stub ends; none means no stub'),
  drive: network(kind.choice(DRIVES), 'steady', 'what the generator sends'),
};
