import { expect, test } from 'vitest';
import { Turns } from '../../src/picture/Turns';

function frames(cost, count) {
  let clock = 0;
  const turns = new Turns<string>(() => clock);
  return Array.from({ length: count }, () => {
    let done = '';
    turns.take([...'abc'], 1, (name) => {
      done += name;
      clock += cost;
    });
    return turns.behind ? `${done}…` : done;
  });
}

test('quick jobs all run in every frame', () => {
  expect(frames(0.3, 2)).toEqual(['abc', 'abc']);
});

test('slow jobs take turns, so that none waits for ever', () => {
  expect(frames(5, 4)).toEqual(['a…', 'b…', 'c…', 'a…']);
  expect(frames(0.6, 3)).toEqual(['ab…', 'ca…', 'ba…']);
});
