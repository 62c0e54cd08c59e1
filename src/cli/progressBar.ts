import { timeLeft } from '../scene/format';

const BAR = 30;

/** A bar that redraws itself in a terminal. Into a log it writes a line for each tenth. */
export function progressBar(): (done: number, total: number) => void {
  const started = performance.now();
  let tenths = 0;
  return (done, total) => {
    const bar = '#'.repeat(Math.floor((BAR * done) / total)).padEnd(BAR, '-');
    const line = `[${bar}] ${done}/${total} frames, ${timeLeft({ done, total, seconds: (performance.now() - started) / 1000 })}`;
    if (process.stderr.isTTY) process.stderr.write(`\r${line}\x1b[K${done === total ? '\n' : ''}`);
    else if (Math.floor((10 * done) / total) > tenths) process.stderr.write(`${line}\n`);
    tenths = Math.floor((10 * done) / total);
  };
}
