import { leastIndex } from 'd3-array';
import type { Chain } from './chain';
import { propagation, wavelength } from './network';
import type { Departure, RunEnd, Runs } from './runs';

/** One crossing of a run, from the end at `side`. Its times are in periods since firing. */
export interface Ray extends RunEnd {
  /** As it sets out, for an EMF whose peak is the chain's `emf`. */
  readonly volts: number;
  readonly leaves: number;
  readonly arrives: number;
}

const MAX_RAYS = 400;
/** A ray under this share of the first is not followed. */
const FAINTEST = 1e-3;
/** Rays that leave within this many periods of each other are one. */
const TOGETHER = 1e-6;

/** The rays of a bounce diagram, in the order in which they arrive, until they fade or grow too many. */
export function traceRays(chain: Chain, runs: Runs): Ray[] {
  const pending: Ray[] = [];
  const send = (leaving: readonly Departure[], cause: number, leaves: number): void => {
    for (const { run, side, share } of leaving) {
      const twin = pending.findIndex(
        (ray) => ray.run === run && ray.side === side && Math.abs(ray.leaves - leaves) < TOGETHER,
      );
      const volts = cause * share + (twin < 0 ? 0 : pending.splice(twin, 1)[0].volts);
      pending.push({ run, side, volts, leaves, arrives: leaves + run.metres / wavelength(chain) });
    }
  };
  send(runs.launched, chain.emf, 0);
  const faintest = Math.max(
    1e-6 * Math.abs(chain.emf),
    ...pending.map(({ volts }) => FAINTEST * Math.abs(volts)),
  );

  const rays: Ray[] = [];
  while (pending.length > 0 && rays.length < MAX_RAYS) {
    const [ray] = pending.splice(leastIndex(pending.map(({ arrives }) => arrives)) ?? 0, 1);
    if (Math.abs(ray.volts) <= faintest) continue;
    rays.push(ray);
    const left = Math.exp(-propagation(chain).re * ray.run.metres);
    const side = ray.side === 'near' ? 'far' : 'near';
    send(runs.scattered({ run: ray.run, side }), left * ray.volts, ray.arrives);
  }
  return rays;
}
