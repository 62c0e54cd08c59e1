import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../src/scene/analysis';
import { headlineOf } from '../../src/scene/headline';
import { readLink } from '../../src/scene/link';
import { changed, sceneFrom } from '../../src/scene/scene';
import { chains } from '../physics/chains';
import { between, SEEDED } from '../physics/networks';
import { CLAIMS, factsAbout } from './claims';

const said = (hash, time = 0) =>
  Object.values(headlineOf(analyse(sceneFrom(readLink(hash))), time)).join('. ');
const FEEDER = 'f=14.2MHz&vf=0.66&loss=0.024&load=25-40j';
const POZAR = 'drive=step&emf=12&source=50&z0=100&load=200&parts=none';

test.each([
  ['', '23% of the power comes back. The stub is 59 mm too long.'],
  ['stub=0.207', 'Matched: nothing comes back'],
  ['load=50&end=none', 'needs no matching'],
  ['load=-30j', 'All the power comes back. This load absorbs nothing'],
  ['end=none', 'With no stub, the input’s VSWR is 3.91'],
  [`${FEEDER}&input=30&line=0.5647&stub=1.437&end=short`, '83% of the power reaches the load'],
  [`${FEEDER}&input=30&line=0&end=none`, 'the VSWR is 3.49 at the junction and 2.77 at the generator'],
  ['loss=10&input=5λ&load=short&end=none&line=0', '0% comes back, 100% is lost'],
  [`${FEEDER}&input=1&line=30&stub=2&end=short`, /The line is (0\.\d+|1\.\d) m too/],
  ['network=quarter-wave&load=10&parts=line λ/4 30Ω', 'The transformer should be 22.4 Ω.'],
  ['network=quarter-wave&load=200&parts=line λ/4 100Ω;line 15mm', 'The line is 15 mm too long.'],
  ['network=double-stub&load=10&line=0', 'over 2. Move both stubs'],
  ['network=l-section&source=20+30j', 'A conjugate match. The load gets all the power'],
  ['network=multi-section&response=ripple&sections=2&load=200', '0.3% of the power comes back. As designed'],
  ['source=0&load=short&parts=none', 'No steady state'],
])('the headline of #%s says “%s”', (hash, words) => {
  expect(said(hash)).toMatch(words);
});

test.each([
  ['drive=pulse', 1.1, 'a third straight back. It returns upside down'],
  ['drive=pulse&end=none&line-z0=100', 1.1, 'a third straight back. It returns the same way up'],
  ['load=50&drive=pulse&end=short&stub=1λ&line=0.3λ', 2.2, 'Echoes return from the stub.'],
  ['load=50&end=none&drive=pulse', 3, 'The pulse has gone'],
  ['load=3-100j&end=short&line=0.15889wl&stub=0.01757wl&drive=switch-on', 1e3, 'Settled: nothing comes back'],
  ['load=short&line=10.49λ&end=short&stub=10.01λ&drive=switch-on', 1e3, 'Not settled after 256 periods'],
  [POZAR, 0.5, 'A step of 8 V sets off'],
  [POZAR, 1.5, 'The load sends a third straight back'],
  [POZAR, 100, 'Settled: 9.6 V across the load. It carries 48 mA.'],
  ['drive=step&source=0&load=short&parts=none', 3, 'no DC solution'],
])('the headline of #%s at %d periods says “%s”', (hash, time, words) => {
  expect(said(hash, time)).toContain(words);
});

test('with advice off, the headline gives no length away', () => {
  expect(headlineOf(analyse(sceneFrom({})), 0, false).detail).toBe('The input’s VSWR is 2.86.');
});

test('the headline follows a switch-on from the wavefront to the match', () => {
  expect([0.5, 1.3, 2.5, 40].map((time) => said('stub=0.207&drive=switch-on', time).split('.')[0])).toEqual([
    'The generator switches on',
    'The junction sends a third straight back',
    'Echoes return from the load and the stub',
    'Settled: nothing comes back',
  ]);
});

const NETWORKS = [
  'stub',
  'series-stub',
  'double-stub',
  'quarter-wave',
  'multi-section',
  'taper',
  'l-section',
];

/** Any chain; or a named network, as designed or with its load changed since. */
const scenes = fc
  .tuple(
    fc.oneof(chains({ most: 3, degenerate: true }), chains({ most: 3 })),
    fc.constantFrom('custom', 'custom', 'custom', ...NETWORKS),
    fc.record({
      response: fc.constantFrom('flat', 'ripple'),
      sections: fc.constantFrom(2, 3),
      line: between(0, 1),
    }),
    fc.constantFrom('open', 'short', 'short', 'none'),
    fc.constantFrom(1, 1, 1.3),
  )
  .map(([{ parts, ...chain }, network, rest, end, drift]) => {
    const base = sceneFrom({ f: chain.f, vf: chain.vf });
    const scene = changed(base, { ...chain, ...rest, end, network, ...(network === 'custom' && { parts }) });
    const { load } = chain;
    if (typeof load !== 'string' && drift !== 1)
      return changed(scene, { load: { ...load, re: load.re * drift } });
    const [design] = analyse(scene).designs;
    return design ? changed(scene, { parts: design.parts }) : scene;
  });

test('every sentence is true, on random and degenerate networks under each drive', () => {
  const checked = new Set();
  const check = (scene, time) => {
    const facts = factsAbout(analyse(scene), time);
    for (const sentence of Object.values(headlineOf(analyse(scene), time))) {
      const claim = CLAIMS.find(([pattern]) => pattern.test(sentence));
      expect(claim, `nothing checks “${sentence}”`).toBeDefined();
      expect(claim![1](facts, ...claim![0].exec(sentence)!.slice(1)), `“${sentence}” at ${time}`).toBe(true);
      checked.add(claim);
    }
  };
  fc.assert(
    fc.property(scenes, (scene) => check(scene, 0)),
    { ...SEEDED, numRuns: 400 },
  );
  fc.assert(
    fc.property(
      scenes,
      fc.constantFrom('pulse', 'switch-on', 'step'),
      between(0, 1),
      (scene, drive, share) => {
        fc.pre(scene.network !== 'taper');
        // Two perfect opens in series leave the volts between them undetermined.
        fc.pre(!scene.parts?.some(({ element, value }) => element === 'capacitor' && value === 0));
        const timed = changed(scene, { drive });
        for (const time of [0.3 * share, share, 1 + share, 2 + 3 * share, 1e3]) check(timed, time);
      },
    ),
    { ...SEEDED, numRuns: 120 },
  );
  for (const rare of [
    'load=100&line-z0=100',
    'network=taper&load=150&drive=pulse',
    'drive=step&source=0&load=short&parts=none',
  ])
    check(sceneFrom(readLink(rare)), 3);
  expect(CLAIMS.filter((claim) => !checked.has(claim)).map(([pattern]) => pattern)).toEqual([]);
});
