import { MAX_TRACE_PERIODS, trace as traceNetwork } from '../physics/trace';
import { chainOf } from '../scene/chainOf';
import { InputError } from '../scene/InputError';
import { readMeasurement } from '../scene/measured/read';
import { measuredSceneFrom } from '../scene/measuredScene';
import { reportOn } from './report';
import type { Measurement, Report, Settings, TraceRow } from './types.js';

export type { ComplexPair, Design, Measurement, Power, Report, Settings, TraceRow, Waves } from './types.js';

/** The steady state and the matches. What is left out has its default; bad input throws an error that names it. */
export function solve(settings: Settings = {}, measured?: Measurement): Report {
  return reportOn(measuredSceneFrom(settings, measured));
}

/** The voltages under `settings.drive`, 16 rows a period from 0 to `periods`, which may be up to 4096. */
export function trace(settings: Settings, periods: number, measured?: Measurement): TraceRow[] {
  if (!(periods >= 0 && periods <= MAX_TRACE_PERIODS))
    throw new InputError(`periods: ${periods} is out of range; use 0 to ${MAX_TRACE_PERIODS}`);
  const scene = measuredSceneFrom(settings, measured);
  return traceNetwork(chainOf(scene), scene.drive, periods);
}

/** Reads a Touchstone 1 or 2 file, or an analyser's table. A fault throws an error that names the line. */
export function readTouchstone(
  file: Uint8Array | string,
  name = 'load.s1p',
): { measured: Measurement; warnings: readonly string[] } {
  return readMeasurement(file, name);
}
