// Transmission lines as a textbook has them, in impedances. Nothing here comes from the solver.
import Complex from 'complex.js';

const J = new Complex(0, 1);
const VAST = new Complex(1e13, 0);

export const gammaOf = (z) => new Complex(z).sub(1).div(new Complex(z).add(1));
export const zOf = (gamma) => gamma.add(1).div(Complex.ONE.sub(gamma));

/** Z0·(Z + Z0·tanh γl)/(Z0 + Z·tanh γl), for a length in wavelengths and a loss in nepers. */
export function along(z, z0, wavelengths, nepers = 0) {
  const turn = new Complex(nepers, 2 * Math.PI * wavelengths);
  const above = z.mul(turn.cosh()).add(turn.sinh().mul(z0));
  return above.div(z.mul(turn.sinh()).add(turn.cosh().mul(z0))).mul(z0);
}

function through(scene, z, part) {
  const lambda = (scene.vf * 299792458) / scene.f;
  const cable = (end, z0, metres) => along(end, z0, metres / lambda, (scene.loss * metres) / 8.685889638);
  const z0 = part.z0 ?? scene.z0;
  if (part.kind === 'line') return cable(z, z0, part.metres);
  if (part.kind === 'taper') {
    for (let slice = 799.5; slice > 0; slice--)
      z = cable(z, z0 * (part.farZ0 / z0) ** (slice / 800), part.metres / 800);
    return z;
  }
  const jOmega = J.mul(2 * Math.PI * scene.f);
  const own =
    part.kind === 'stub'
      ? cable(part.end === 'open' ? VAST : VAST.inverse(), z0, part.metres)
      : {
          resistor: new Complex(part.value),
          inductor: jOmega.mul(part.value),
          capacitor: jOmega.mul(part.value).inverse(),
        }[part.element];
  return part.way === 'series' ? z.add(own) : z.inverse().add(own.inverse()).inverse();
}

/** Normalised z at the load, and then on the generator's side of each part in turn. */
export function impedancesOf(scene, parts) {
  const found = [new Complex(scene.load.re, scene.load.im)];
  for (const part of parts.toReversed()) found.push(through(scene, found.at(-1), part));
  return found.map((z) => z.div(scene.z0));
}
