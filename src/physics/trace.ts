import { cablesOf, type Chain } from './chain';
import { emfAt, type Drive, type TimedDrive } from './drive';
import { SAMPLES_PER_PERIOD } from './onePorts';
import { turn } from './reflection';
import { voltageOf, wavesAt } from './segment';
import { startSimulation } from './simulation';
import { solveChain } from './steadyState';

const ROWS_PER_PERIOD = 16;
export const MAX_TRACE_PERIODS = 4096;

/** `time` is in periods and the rest are volts. `stubEnd` is the first stub's, or 0 without one. */
export interface TraceRow {
  readonly time: number;
  readonly source: number;
  readonly junction: number;
  readonly load: number;
  readonly stubEnd: number;
}

/** The steady waves with the input's delay and loss undone, so that the launched wave is the one at the junction. */
function steadyRows(chain: Chain, stub: number | undefined): (time: number) => TraceRow {
  const { segments, ports, launched } = solveChain(chain);
  const phasors = [
    voltageOf(wavesAt(segments[0], 0)),
    ports[0].voltage,
    ports[ports.length - 1].voltage,
    ...(stub === undefined ? [] : [voltageOf(wavesAt(segments[stub], 1))]),
  ];
  return (time) => {
    const [source, junction, load, stubEnd = 0] = phasors.map(
      (volts) => volts.mul(launched).mul(turn(time)).re,
    );
    return { time, source, junction, load, stubEnd };
  };
}

/** Rows must be asked for in order. Nothing is stored, so a long trace needs no more memory than its rows. */
function timedRows(chain: Chain, stub: number | undefined, drive: TimedDrive): (time: number) => TraceRow {
  const { segments, load, advance } = startSimulation(chain);
  let sample = 0;
  return (time) => {
    for (; sample <= time * SAMPLES_PER_PERIOD; sample++)
      advance(chain.emf * emfAt(drive, sample / SAMPLES_PER_PERIOD)[0]);
    return {
      time,
      source: segments[0].nearVolts,
      junction: segments[0].farVolts,
      load: load.nearVolts,
      stubEnd: stub === undefined ? 0 : segments[stub].farVolts,
    };
  };
}

/** The voltage at the network's four points, 16 rows a period from 0 to `periods`. */
export function trace(chain: Chain, drive: Drive, periods: number): TraceRow[] {
  const stub = cablesOf(chain).find(({ kind }) => kind === 'stub')?.column;
  const rowAt = drive === 'steady' ? steadyRows(chain, stub) : timedRows(chain, stub, drive);
  return Array.from({ length: Math.floor(periods * ROWS_PER_PERIOD) + 1 }, (_, row) =>
    rowAt(row / ROWS_PER_PERIOD),
  );
}
