import type { Drive } from './drive';
import { historyAt, simulate } from './history';
import type { Network, SegmentName } from './network';
import { turn } from './reflection';
import { voltageOf, wavesAt } from './segment';
import { solve } from './steady';

export const ROWS_PER_PERIOD = 16;
export const MAX_TRACE_PERIODS = 4096;

/** `time` is in periods and the rest are volts. Without a stub, `stubEnd` is 0. */
export interface TraceRow {
  readonly time: number;
  readonly source: number;
  readonly junction: number;
  readonly load: number;
  readonly stubEnd: number;
}

/** The voltage at the network's four points, 16 rows a period from 0 to `periods`. */
export function trace(network: Network, drive: Drive, periods: number): TraceRow[] {
  const solution = solve(network);
  const history = drive === 'steady' ? null : simulate(network, drive, Math.ceil(periods));
  const volts = (name: SegmentName, along: number, time: number): number =>
    history
      ? voltageOf(historyAt(history, name, along, time)).re
      : voltageOf(wavesAt(solution[name], along)).mul(turn(time)).re;
  return Array.from({ length: Math.floor(periods * ROWS_PER_PERIOD) + 1 }, (_, row) => {
    const time = row / ROWS_PER_PERIOD;
    return {
      time,
      source: volts('input', 0, time),
      junction: volts('input', 1, time),
      load: volts('line', 1, time),
      stubEnd: volts('stub', 1, time),
    };
  });
}
