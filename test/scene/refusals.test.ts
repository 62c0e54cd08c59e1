import { expect, test } from 'vitest';
import { readingValue, refuse } from '../../src/scene/InputError';
import { sceneFrom } from '../../src/scene/scene';

test('a refusal names the value, quotes it and says what would do', () => {
  expect(() => readingValue('vf', '2', () => refuse('is out of range', '0 to 1'))).toThrow(
    'vf: “2” is out of range; use 0 to 1',
  );
});

test('a fault of the program is not passed off as the user’s', () => {
  expect(() => readingValue('vf', '2', () => JSON.parse('{'))).toThrow(SyntaxError);
});

test.each(['banana', '-5', 'open'])('a source of %s is not told to use an open', (source) => {
  expect(() => sceneFrom({ source })).toThrow(/; use ohms with R ≥ 0, such as 0, 75 [^;]*10nH$/);
});
