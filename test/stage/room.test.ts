// The stage's buffers are made once, and silently draw no more than they hold.
import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { fitTo } from '../../src/picture/fit';
import { stageModel } from '../../src/picture/stageModel';
import { setOut } from '../../src/picture/staging';
import { analyse } from '../../src/scene/analysis';
import { sceneFrom } from '../../src/scene/scene';
import { cutawayOf, MAX_STATIONS, stationsOn } from '../../src/stage/fields/coax';
import { LINE_POINTS } from '../../src/stage/fields/FieldLines';
import { linePoints } from '../../src/stage/fields/lines';
import { MAX_SOLIDS } from '../../src/stage/Solids';
import { MAX_RINGS, strandRings } from '../../src/stage/strands';

const BOX = { x: 0, y: 0, width: 178, height: 100 };
const PIXELS_AT_4K = 21.6;

function viewing(settings) {
  const scene = sceneFrom(settings);
  const fit = fitTo(scene, {}, BOX);
  const model = stageModel(setOut(scene, analyse(scene), {}, fit), true);
  return { model, pixels: fit.scale * PIXELS_AT_4K, eye: new Vector3(0, 0, 1) };
}

const sixteen = (...parts) =>
  Array(16 / parts.length)
    .fill(parts.join('; '))
    .join('; ');

test.each([
  ['the longest cables', { input: '20λ', parts: sixteen('line 20λ 75Ω', 'shunt short 20λ'), zoom: 8 }],
  ['tapers', { parts: sixteen('taper 3λ 20Ω 200Ω') }],
  ['coils', { parts: sixteen('series 5nH', 'shunt 500nH') }],
  ['cables of no length', { input: 0, parts: sixteen('line 0', 'series short 0') }],
])('the stage has room for sixteen parts, and gives each a finite place: %s', (_, settings) => {
  const waves = viewing(settings);
  const rings = strandRings(['backward', 'forward', 'total'], waves);
  expect(rings.length).toBeLessThanOrEqual(MAX_RINGS);
  expect(waves.model.solids.length).toBeLessThanOrEqual(MAX_SOLIDS);

  const { model, pixels } = viewing({ ...settings, quantity: 'fields' });
  const cutaway = cutawayOf(model, pixels);
  const points = linePoints(cutaway);
  expect(points.length).toBeLessThanOrEqual(LINE_POINTS.capacity);
  expect(cutaway.coaxes.flatMap((coax) => stationsOn(coax, cutaway, 'charge')).length).toBeLessThanOrEqual(
    MAX_STATIONS,
  );

  const ends = waves.model.solids.flatMap(({ from, to }) => [from, to]);
  const numbers = [...rings, ...points, ...ends].flatMap((item) => Object.values(item).flat());
  expect(numbers.every(Number.isFinite)).toBe(true);
});

test.each([
  ['narrows towards a higher Z0', 'taper 1λ 50Ω 100Ω', -1],
  ['flares towards a lower Z0', 'taper 1λ 50Ω 25Ω', 1],
])('a taper starts as thick as the input, and %s with no step', (_, parts, growth) => {
  const rings = strandRings(['cable'], viewing({ parts })).filter(({ aWidth }) => aWidth > 0);
  const [input, taper] = [0, 1].map((cable) =>
    rings.filter(({ aCable }) => aCable === cable).map(({ aWidth }) => Math.log(aWidth)),
  );
  expect(taper[0]).toBeCloseTo(input[0]);
  const steps = taper.slice(1).map((width, ring) => growth * (width - taper[ring]));
  expect(Math.min(...steps)).toBeGreaterThan(0);
  expect(Math.max(...steps)).toBeLessThan(0.1);
  expect(growth * (taper.at(-1)! - taper[0])).toBeGreaterThan(Math.log(1.8));
});
