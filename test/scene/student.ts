// A student with a calculator, who sees only a problem's words and its trace, and uses none of Stubwave's physics.
import Complex from 'complex.js';

const LIGHT = 299792458;
const TAU = 2 * Math.PI;

export const wrapped = (length) => ((length % 0.5) + 0.5) % 0.5;

/** Z0(Z + jZ0 tan βl)/(Z0 + jZ tan βl). */
export function seenThrough(z, z0, length) {
  const t = new Complex(0, Math.tan(TAU * length));
  return z.add(t.mul(z0)).div(z.mul(t).add(z0)).mul(z0);
}

export const gammaOf = (z, z0) => z.sub(z0).div(z.add(z0));
export const vswrOf = (z, z0) => (1 + gammaOf(z, z0).abs()) / (1 - gammaOf(z, z0).abs());

export function given({ text }) {
  const number = (pattern) => Number(pattern.exec(text)?.[1]);
  const [, r, sign, x = 0] = /load of (\d+)(?: ([+−]) (\d+)j)? Ω/.exec(text) ?? [];
  const vf = number(/velocity factor of ([\d.]+)/);
  const f = text.includes('GHz') ? 1e9 * number(/([\d.]+) GHz/) : 1e6 * number(/(\d+) MHz/);
  return {
    z0: number(/(\d+) Ω (?:slotted )?(?:line|cable)/),
    load: r === undefined ? null : new Complex(Number(r), sign === '−' ? -x : Number(x)),
    vf,
    length: number(/([\d.]+) λ long/) || (number(/(\d+) cm long/) * f) / (100 * vf * LIGHT),
    lambda: number(/λ is ([\d.]+) cm/),
    end: text.includes('shorted') ? 'short' : 'open',
  };
}

/** Pozar's closed form. */
function stubsFor(load, z0, end) {
  const { re: r, im: x } = load;
  const root = Math.sqrt((r * ((z0 - r) ** 2 + x * x)) / z0);
  const tangents = r === z0 ? [-x / (2 * z0), 1e15] : [(x + root) / (r - z0), (x - root) / (r - z0)];
  return tangents.map((t) => {
    const line = wrapped(Math.atan(t) / TAU);
    const b = seenThrough(load, z0, line).inverse().im * z0;
    return { line, stub: wrapped((end === 'open' ? -Math.atan(b) : Math.atan(1 / b)) / TAU) };
  });
}

/** The impedance that each kind of design presents. */
export const BUILT = {
  stub({ load, z0, end }, { line, stub }) {
    const tangent = Math.tan(TAU * stub);
    const b = end === 'open' ? tangent : -1 / (tangent || 1e-15);
    return seenThrough(load, z0, line)
      .inverse()
      .add(0, b / z0)
      .inverse();
  },
  transformer: ({ load, z0 }, { line, zt }) =>
    seenThrough(load, z0, line)
      .inverse()
      .mul(zt * zt),
};

function transformersFor(load, z0) {
  const maximum = wrapped(gammaOf(load, z0).arg() / (2 * TAU));
  return [maximum, wrapped(maximum + 0.25)].map((line) => ({
    line,
    zt: Math.sqrt(z0 * seenThrough(load, z0, line).re),
  }));
}

function readings({ trace, solutions }) {
  return Array.from({ length: 2001 }, (_, step) => {
    const place = (step / 2000) * Math.max(trace.from, trace.to);
    return { place, volts: trace.volts(solutions[0], place) };
  });
}

const ohms = ({ re, im }) => ({ r: re, x: im });

/** For each topic, its answers when worked correctly or, given a slip's name, when worked with that slip. */
export const STUDENT = {
  reflection(problem, slip) {
    const { load, z0 } = given(problem);
    const z = { 'z for y': load.inverse().mul(z0 * z0), 'wrong way': load.conjugate() }[slip] ?? load;
    const gamma = gammaOf(z, z0);
    const size = gamma.abs() ** (slip === 'power for volts' ? 2 : 1);
    const vswr = vswrOf(z, z0) ** (slip === 'upside down' ? -1 : 1);
    return [{ size, angle: (360 * gamma.arg()) / TAU, vswr }];
  },
  impedance(problem, slip) {
    const { load, z0, length, vf } = given(problem);
    const turned = length * ({ 'wrong way': -1, 'half the turn': 0.5, 'speed of light': vf }[slip] ?? 1);
    const z = seenThrough(load, z0, turned);
    return [ohms({ 'z for y': z.inverse().mul(z0 * z0), normalised: z.div(z0) }[slip] ?? z)];
  },
  stub(problem, slip) {
    const { load, z0, end } = given(problem);
    const right = stubsFor(load, z0, end);
    const yReading = 0.25 - gammaOf(load, z0).neg().arg() / (2 * TAU);
    return (
      {
        'wrong way': stubsFor(load.conjugate(), z0, end),
        'z for y': stubsFor(load.inverse().mul(z0 * z0), z0, end),
        'open for short': stubsFor(load, z0, end === 'open' ? 'short' : 'open'),
        'other solution': right.map(({ line }, index) => ({ line, stub: right[1 - index].stub })),
        'reading for distance': right.map(({ line, stub }) => ({ line: wrapped(line + yReading), stub })),
      }[slip] ?? right
    );
  },
  transformer(problem, slip) {
    const { load, z0 } = given(problem);
    const right = transformersFor(load, z0);
    return (
      {
        'wrong way': transformersFor(load.conjugate(), z0),
        'other solution': right.map(({ line }, index) => ({ line, zt: right[1 - index].zt })),
        'no mean': right.map(({ line }) => ({ line, zt: seenThrough(load, z0, line).re })),
        normalised: right.map(({ line, zt }) => ({ line, zt: zt / z0 })),
        'reactance ignored': [{ line: 0, zt: Math.sqrt(z0 * load.re) }],
      }[slip] ?? right
    );
  },
  'hidden-load'(problem, slip) {
    const { z0, lambda } = given(problem);
    const sorted = readings(problem).sort((a, b) => a.volts - b.volts);
    const [least, most] = [sorted[0], sorted.at(-1)];
    const from = (slip === 'z for y' ? most : least).place / lambda;
    const z = seenThrough(new Complex(least.volts / most.volts, 0), 1, slip === 'wrong way' ? from : -from);
    return [ohms(z.mul(slip === 'normalised' ? 1 : z0))];
  },
  fault(problem, slip = '') {
    const { place, volts } = readings(problem).find((reading) => reading.volts !== 1);
    const speed = (LIGHT / 1e6) * (/light|air/.test(slip) ? 1 : given(problem).vf);
    const rises = volts > 1 !== (slip === 'open for short');
    const name = Math.abs(volts - 1) === 1 ? (rises ? 'break' : 'short') : rises ? 'joint' : 'leak';
    const cause = problem.fields[1].choices.findIndex((choice) => choice.includes(name));
    return [{ distance: (place * speed) / (slip.startsWith('round trip') ? 1 : 2), cause }];
  },
};
