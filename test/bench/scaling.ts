import { simulate } from '../../src/physics/history';
import { DEFAULT_SCENE, networkOf } from '../../src/scene/scene';
import { readTouchstone } from '../../src/scene/touchstone';
import { inTurns, report } from './measure';

const timed = (work) => () => {
  const start = performance.now();
  work();
  return performance.now() - start;
};

export async function scaling() {
  const history = (periods) => timed(() => simulate(networkOf(DEFAULT_SCENE), 'switch-on', periods));
  report(
    'a history of 160 periods, against 16',
    ...((await inTurns(21, history(160), history(16))) as [number, number]),
  );
  const reading = (rows) => {
    const text = `# MHz S RI R 50\n${Array.from({ length: rows }, (_, row) => `${row + 1} 0.25 -0.125`).join('\n')}`;
    return timed(() => readTouchstone(text, 'long.s1p'));
  };
  report(
    'reading 100,000 Touchstone rows, against 10,000',
    ...((await inTurns(7, reading(1e5), reading(1e4))) as [number, number]),
  );
}
