import type { Point } from '../kit/geometry';

/** A flat tread of a staircase. */
export interface Level {
  readonly from: number;
  readonly to: number;
  readonly volts: number;
}

/** A tread varies by less than this share of the trace's peak, which is below what its label shows. */
const FLAT = 3e-5;

/** The stretches of a trace of [time, volts] that stay flat for at least `shortest`. */
export function levelsOf(trace: readonly Point[], shortest: number): Level[] {
  const tolerance = FLAT * trace.reduce((peak, [, volts]) => Math.max(peak, Math.abs(volts)), 0);
  const levels: Level[] = [];
  let start = 0;
  for (let next = 1; next <= trace.length; next++) {
    if (next < trace.length && Math.abs(trace[next][1] - trace[start][1]) <= tolerance) continue;
    const [from] = trace[start];
    const [to] = trace[next - 1];
    if (to - from >= shortest) levels.push({ from, to, volts: trace[(start + next) >> 1][1] });
    start = next;
  }
  return levels;
}
