import Complex from 'complex.js';
import { range } from 'd3-array';
import { expect } from 'vitest';
import { loadHistoryAt } from '../../../src/physics/history';
import { echoesOf, steadyEchoes } from '../../../src/physics/echoes';
import { retunedImpedance } from '../../../src/physics/circuit';
import { reflectionOfChain } from '../../../src/physics/steadyState';
import { analyse } from '../../../src/scene/analysis';

export const LIGHT = 299792458;
export const ALONG = Array.from({ length: 401 }, (_, place) => place / 400);

export const degrees = (value) => (value.arg() * 180) / Math.PI;
export const pair = ({ re, im }) => [re, im];
export const tallest = (values) => values.toSorted((a, b) => Math.abs(b) - Math.abs(a))[0];

// These check what a caption says without a figure. They give no figure, so they are spread among those that do.
export const is = (value, wanted, places = 2) => (expect(value).toBeCloseTo(wanted, places), []);
export const over = (value, least) => (expect(value).toBeGreaterThan(least), []);

/** What there is to say about a step. `later` gives the same for a step so many further on. */
export function factsOf(scene, later?) {
  const analysis = analyse(scene);
  const { steady, chain, cables, wavelength } = analysis;
  const cable = (name) => cables.find((each) => each.name === name)!;
  const waves = (name, along, time = scene.time) => analysis.wavesAt(name, along, time);
  const voltage = (name, along, time?) =>
    waves(name, along, time).forward.add(waves(name, along, time).backward);
  const current = (name, along, time?) =>
    waves(name, along, time)
      .forward.sub(waves(name, along, time).backward)
      .div(cable(name).z0);
  /** The normalised impedance on the generator's side of a part, or after the last part the load's. */
  const z = (part) =>
    Complex.ONE.add(steady.reflections[part]).div(Complex.ONE.sub(steady.reflections[part]));
  const sizeAt = (f) =>
    reflectionOfChain({ ...chain, f, load: retunedImpedance(scene.load, scene.f, f) }).abs();
  const band = (limit = 1 / 3) => {
    const edge = (way) =>
      range(scene.f, scene.f * (1 + way), (way * scene.f) / 1e4).find((f) => sizeAt(f) > limit)!;
    const [low, high] = [edge(-1), edge(1)];
    return { megahertz: (high - low) / 1e6, percent: (100 * (high - low)) / scene.f };
  };
  const answered: unknown[] = [];
  return {
    ...{ scene, later, steady, chain, cable, waves, voltage, current, z, band, answered, wavelength },
    history: analysis.history,
    parts: chain.parts as any,
    gamma: steady.gamma,
    vswr: steady.vswr,
    size: steady.gamma.abs(),
    returned: 100 * steady.power.returned,
    delivered: 100 * steady.power.load,
    load: pair(scene.load),
    y: (part) => z(part).inverse(),
    metres: (name) => cable(name).metres,
    inWavelengths: (name) => cable(name).metres / wavelength,
    amplitude: (name, along) => voltage(name, along).abs(),
    echoes: () => steadyEchoes(chain, echoesOf(chain), steady),
    sizeAt,
    /** The tallest point of a wave on a cable, with its sign. */
    peak: (name, time?) => tallest(ALONG.map((along) => voltage(name, along, time).re)),
    /** Volts under a step, so many seconds after the switch closes. */
    atGenerator: (seconds) => voltage('input', 0, seconds * scene.f).re,
    atLoad: (seconds) => {
      const { forward, backward } = loadHistoryAt(analysis.history!, seconds * scene.f);
      return forward.re + backward.re;
    },
    /** Says what the solver makes the answer to this step's question. */
    answer: (value) => (answered.push(value), []),
  };
}
