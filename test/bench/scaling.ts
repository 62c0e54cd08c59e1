import { simulate } from '../../src/physics/history';
import { solveChain } from '../../src/physics/steadyState';
import { chainOf } from '../../src/scene/chainOf';
import { readMeasurement } from '../../src/scene/measured/read';
import { DEFAULT_SCENE, sceneFrom } from '../../src/scene/scene';
import { inTurns, report } from './measure';

const timed = (work) => () => {
  const start = performance.now();
  work();
  return performance.now() - start;
};

async function compare(measure, rounds, larger, smaller, most?) {
  const [ours, theirs] = await inTurns(rounds, timed(larger), timed(smaller));
  report(measure, ours, theirs, most);
}

export async function scaling() {
  const history = (chain, periods) => () => simulate(chain, 'switch-on', periods);
  const stub = chainOf(DEFAULT_SCENE);
  await compare('a history of 160 periods, against 16', 21, history(stub, 160), history(stub, 16));

  const [long, short] = [4, 1].map((repeats) =>
    chainOf(sceneFrom({ parts: 'shunt open 0.1λ; line 0.2λ 60Ω; series 5nH; line 0.3λ;'.repeat(repeats) })),
  );
  const solving = (chain) => () => Array.from({ length: 1000 }, () => solveChain(chain));
  await compare('solving 16 parts 1000 times, against 4 parts', 21, solving(long), solving(short), 4);
  await compare('a history of 16 parts, against 4', 21, history(long, 32), history(short, 32), 4);

  const reading = (rows) => {
    const text = `# MHz S RI R 50\n${Array.from({ length: rows }, (_, row) => `${row + 1} 0.25 -0.125`).join('\n')}`;
    return () => readMeasurement(text, 'long.s1p');
  };
  await compare('reading 100,000 Touchstone rows, against 10,000', 7, reading(1e5), reading(1e4));
}
