import { seededRandom } from '../random';

/** The settings of a chain of up to `most` parts of every kind, some of them very short, at 300 MHz. */
export function randomChain(seed, most = 6) {
  const random = seededRandom(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const between = (from, to) => Number((from + (to - from) * random()).toPrecision(3));
  const length = () => `${pick(between(0.05, 0.5), between(0.05, 0.5), between(0, 0.02), between(0.5, 2))}λ`;
  const z0 = () => pick('', '', ` ${between(20, 150)}Ω`);
  const way = () => pick('shunt', 'shunt', 'series');
  const line = () => `line ${length()}${z0()}`;
  const stub = () => `${way()} ${pick('open', 'short')} ${length()}${z0()}`;
  const lumped = () =>
    `${way()} ${pick(`${between(1, 30)}pF`, `${between(5, 90)}nH`, `${between(10, 300)}Ω`)}`;
  const taper = () => `taper ${length()} ${between(30, 70)}Ω ${between(30, 150)}Ω`;
  const parts = Array.from({ length: 1 + Math.floor(random() * most) }, () =>
    pick(line, line, stub, stub, lumped, taper)(),
  );
  return {
    f: '300MHz',
    parts: parts.join(';'),
    input: `${pick(1, 1, between(0, 3))}λ`,
    load: pick(
      'open',
      'short',
      '50',
      ...Array(5).fill(`${between(5, 300)}${pick('+', '-')}${between(0, 200)}j`),
    ),
    loss: pick(0, 0, between(0, 2)),
  };
}

export const seeds = (count, first = 0) => Array.from({ length: count }, (_, index) => first + index);
