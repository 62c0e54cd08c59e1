// The textbook's ABCD matrices, written afresh so that no answer passes through the code under test.
import Complex from 'complex.js';

const C = (re, im = 0) => new Complex(re, im);
export const wavelengthOf = ({ f, vf }) => (299_792_458 * vf) / f;
const turnOf = (chain, metres) =>
  C(chain.loss / 8.685889638065037, (2 * Math.PI) / wavelengthOf(chain)).mul(metres);

function cable(chain, metres, z0, [volts, amperes]) {
  const turn = turnOf(chain, metres);
  return [
    turn.cosh().mul(volts).add(turn.sinh().mul(amperes).mul(z0)),
    turn.sinh().mul(volts).div(z0).add(turn.cosh().mul(amperes)),
  ];
}

function branchOhms(chain, part) {
  const omega = 2 * Math.PI * chain.f;
  if (part.kind === 'lumped')
    return {
      resistor: C(part.value),
      inductor: C(0, omega * part.value),
      capacitor: C(0, -1 / (omega * part.value)),
    }[part.element];
  const turn = turnOf(chain, part.metres);
  const tanh = turn.sinh().div(turn.cosh());
  return (part.end === 'short' ? tanh : tanh.inverse()).mul(part.z0 ?? chain.z0);
}

const TAPER_STEPS = 600;

function through(chain, part, port) {
  if (part.kind === 'line') return cable(chain, part.metres, part.z0 ?? chain.z0, port);
  if (part.kind === 'taper') {
    for (let step = TAPER_STEPS - 0.5; step > 0; step--)
      port = cable(
        chain,
        part.metres / TAPER_STEPS,
        part.z0 * (part.farZ0 / part.z0) ** (step / TAPER_STEPS),
        port,
      );
    return port;
  }
  const [volts, amperes] = port;
  const ohms = branchOhms(chain, part);
  return part.way === 'shunt'
    ? [volts, amperes.add(volts.div(ohms))]
    : [volts.add(amperes.mul(ohms)), amperes];
}

/** Γ, the load's volts and the power budget. A branch that is an exact short or open gives NaN. */
export function byMatrices(chain) {
  const { load, z0, emf = 2, source = { re: z0, im: 0 } } = chain;
  const atLoad = load === 'open' ? [C(1), C(0)] : [load === 'short' ? C(0) : C(load.re, load.im), C(1)];
  const junction = chain.parts.reduceRight((port, part) => through(chain, part, port), atLoad);
  const generator = cable(chain, chain.input, z0, junction);
  const size = C(emf).div(generator[0].add(generator[1].mul(source.re, source.im)));
  const reflection = ([volts, amperes]) => volts.sub(amperes.mul(z0)).div(volts.add(amperes.mul(z0)));
  const share = ([volts, amperes]) =>
    (volts.mul(amperes.conjugate()).re * size.abs() ** 2 * 4 * source.re) / emf ** 2;
  const vswr = (gamma) => (gamma.abs() > 1 - 1e-12 ? Infinity : (1 + gamma.abs()) / (1 - gamma.abs()));
  return {
    gamma: reflection(junction),
    vswr: vswr(reflection(junction)),
    sourceVswr: vswr(reflection(generator)),
    loadVolts: atLoad[0].mul(size),
    power: { load: share(atLoad), returned: 1 - share(generator), lost: share(generator) - share(atLoad) },
  };
}
