// What the stage should show, worked out from the textbook's formulas. It imports nothing of the product.
// Lengths are in wavelengths and times in periods. Cables are numbered from 0, the input, in the parts' order.
import Complex from 'complex.js';

const Z0 = 50;
const HERTZ = 300e6;
const METRES = 299792458 / HERTZ;
const TAPER_STEPS = 200;

/** The link for a network such as { input, load: [re, im], parts: [{ way, end, length, z0 }, { length }] }. */
export function linkTo({ input, parts, load: [re, im], source = Z0, emf = 2, loss = 0 }) {
  const words = parts.map(({ way, end, length, z0 = Z0, farZ0, nH, pF }) => {
    if (nH || pF) return `${way}_${nH ? `${nH}nH` : `${pF}pF`}`;
    if (farZ0) return `taper_${length}wl_${z0}Ω_${farZ0}Ω`;
    return `${way ? `${way}_${end}` : 'line'}_${length}wl_${z0}Ω`;
  });
  const ohms = `${re}${im < 0 ? '' : '+'}${im}j`;
  return `f=300MHz&input=${input}wl&parts=${words.join(';')}&load=${ohms}&source=${source}&emf=${emf}&loss=${loss}`;
}

/** Both waves, as complex volts, and the cable's Z0 there. */
const split = ({ v, i }, z0) => ({ forward: v.add(i.mul(z0)).div(2), backward: v.sub(i.mul(z0)).div(2), z0 });

/** The steady waves at (cable, along, time), by ABCD matrices from the load back to the generator. */
export function steadyWaves({ input, parts, load, source = Z0, emf = 2, loss = 0 }) {
  const gamma = new Complex((loss * METRES * Math.LN10) / 20, 2 * Math.PI);
  const back = ({ v, i }, z0, length) => {
    const [cosh, sinh] = [gamma.mul(length).cosh(), gamma.mul(length).sinh()];
    return { v: v.mul(cosh).add(i.mul(sinh).mul(z0)), i: i.mul(cosh).add(v.mul(sinh).div(z0)) };
  };
  const z0At = ({ z0 = Z0, farZ0 = z0 }, along) => z0 * (farZ0 / z0) ** along;
  const within = (far, part, along) => {
    const steps = part.farZ0 ? TAPER_STEPS : 1;
    let port = far;
    for (let step = 0.5; step < steps; step++)
      port = back(port, z0At(part, 1 - ((1 - along) * step) / steps), ((1 - along) * part.length) / steps);
    return port;
  };

  const cables: any[] = [];
  let port = { v: new Complex(load[0], load[1]), i: Complex.ONE };
  for (const part of [{ length: input }, ...parts].reverse()) {
    if (!part.way) {
      cables.unshift({ part, far: port });
      port = within(port, part, 0);
      continue;
    }
    const omega = 2 * Math.PI * HERTZ;
    const end = { v: new Complex(Number(part.end === 'open')), i: new Complex(Number(part.end === 'short')) };
    const own = part.end
      ? within(end, part, 0)
      : { v: new Complex(0, part.nH ? omega * part.nH * 1e-9 : -1e12 / (omega * part.pF)), i: Complex.ONE };
    const size = part.way === 'shunt' ? port.v.div(own.v) : port.i.div(own.i);
    if (part.end) cables.unshift({ part, far: { v: end.v.mul(size), i: end.i.mul(size) } });
    port =
      part.way === 'shunt'
        ? { v: port.v, i: port.i.add(own.i.mul(size)) }
        : { v: port.v.add(own.v.mul(size)), i: port.i };
  }

  const perEmf = port.v.add(port.i.mul(source)).inverse();
  return (cable, along, time) => {
    // Time is counted from when a crest that the generator launched reaches the input's far end.
    const size = perEmf.mul(new Complex({ abs: emf, arg: 2 * Math.PI * ((time % 1) + input) }));
    const { part, far } = cables[cable];
    const { v, i } = within(far, part, along);
    return split({ v: v.mul(size), i: i.mul(size) }, z0At(part, along));
  };
}

const rising = (time, rise) => (time < rise ? (1 - Math.cos((Math.PI * time) / rise)) / 2 : 1);
const carrier = (time) => new Complex({ abs: 1, arg: 2 * Math.PI * time });

const EMFS = {
  'switch-on': (time) => carrier(time).mul(rising(time, 1)),
  pulse: (time) => carrier(time - 0.25).mul(time < 0.5 ? Math.sin(2 * Math.PI * time) : 0),
  step: (time) => new Complex(rising(time, 0.1)),
};

/** The waves in time on a lossless `shunt stub; line` with a resistive load, by following every bounce back. */
export function bouncingWaves({ input, parts: [stub, line], load: [ohms], source = Z0, emf = 2 }, drive) {
  const cables = [{ length: input }, stub, line].map(({ length, z0 = Z0 }) => ({ length, z0 }));
  const reflection = (end, z0) => (end - z0) / (end + z0);
  const ends = [reflection(source, Z0), stub.end === 'open' ? 1 : -1, reflection(ohms, cables[2].z0)];
  const admittance = cables.reduce((sum, { z0 }) => sum + 1 / z0, 0);

  /** The wave that leaves a cable's outer end for the junction. */
  const inward = (cable, time) => {
    if (time <= 0) return Complex.ZERO;
    const echo = outward(cable, time - cables[cable].length).mul(ends[cable]);
    return cable === 0 ? echo.add(EMFS[drive](time).mul((emf * Z0) / (Z0 + source))) : echo;
  };
  /** The wave that leaves the junction along a cable. */
  const outward = (cable, time) => {
    if (time <= 0) return Complex.ZERO;
    const arriving = cables.map(({ length }, each) => inward(each, time - length));
    const volts = arriving.reduce(
      (sum, wave, each) => sum.add(wave.mul(2 / (cables[each].z0 * admittance))),
      Complex.ZERO,
    );
    return volts.sub(arriving[cable]);
  };

  return (cable, along, time) => {
    const { length, z0 } = cables[cable];
    const [forward, backward] = cable === 0 ? [inward, outward] : [outward, inward];
    return {
      forward: forward(cable, time - along * length),
      backward: backward(cable, time - (1 - along) * length),
      z0,
    };
  };
}
