import { expect, test } from 'vitest';
import { analyse } from '../../src/scene/analysis';
import { headlineOf } from '../../src/scene/headline';
import { readLink } from '../../src/scene/link';
import { sceneFrom } from '../../src/scene/scene';

const said = (hash, time = 0) =>
  Object.values(headlineOf(analyse(sceneFrom(readLink(hash))), time)).join('. ');

test.each([
  ['', '23% of the power comes back. The stub is 59 mm too long.'],
  ['stub=0.207', 'Matched: nothing comes back'],
  ['load=50&end=none', 'needs no stub'],
  ['load=-30j', 'All the power comes back. This load absorbs nothing'],
  ['end=none', 'With no stub, the VSWR is 3.91'],
  ['load=50&line-z0=50&stub-z0=50&loss=0&z0=1000', 'of the power comes back'],
])('the headline of #%s says “%s”', (hash, words) => {
  expect(said(hash)).toContain(words);
});

test('the headline follows a switch-on from the wavefront to the match', () => {
  expect([0.5, 1.3, 2.5, 40].map((time) => said('stub=0.207&drive=switch-on', time).split('.')[0])).toEqual([
    'The generator switches on',
    'The junction sends a third straight back',
    'Echoes return from the load and the stub',
    'Settled: nothing comes back',
  ]);
});

test('a network that is still ringing at the limit says so', () => {
  expect(said('load=short&line=10.49λ&end=short&stub=10.01λ&drive=switch-on', 1e3)).toContain(
    'Not settled after 256 periods',
  );
});
