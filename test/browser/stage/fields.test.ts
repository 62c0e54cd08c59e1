import { extent, least, mean, median } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { BOUNCING, MIXED } from './networks';
import { bouncingWaves, linkTo, steadyWaves } from './oracle';
import { blobsIn, placesOn, stageFixture } from './view';

const stage = stageFixture([1000, 600]);

/** The shield's radius, in heights of a value of 1. */
const SHIELD = 1.16;
const FIELDS = 'quantity=fields&azimuth=0&elevation=0';

const radiusOf = (view) => view.placeOf(0, 0.5)[1] - view.placeOf(0, 0.5, SHIELD)[1];
const centreOf = (blob) => [0, 1].map((axis) => mean(blob, (pixel: number[]) => pixel[axis])!);

/** What a point of the screen is in: how far out from the axis in shield radii (up is positive), and the waves there. */
function physicsAt(view, oracle, time, [x, y]) {
  for (const [cable, { drawn }] of view.cables.entries()) {
    const [from, to] = drawn.map((along) => view.placeOf(cable, along));
    const share = (x - from[0]) / (to[0] - from[0]);
    const along = drawn[0] + share * (drawn[1] - drawn[0]);
    const [middle, top] = [0, SHIELD].map((value) => view.placeOf(cable, along, value)[1]);
    const out = (y - middle) / (top - middle);
    if (share < 0 || share > 1 || Math.abs(out) > 1.04) continue;
    const { forward, backward, z0 } = oracle(cable, along, time);
    const [sent, returned] = [forward.re * view.gain, backward.re * view.gain];
    const rightwards = Math.sign(to[0] - from[0]);
    return {
      out,
      middle,
      radius: middle - top,
      fromEnds: Math.min(Math.abs(x - from[0]), Math.abs(x - to[0])) / (middle - top),
      wavelengthPixels: Math.abs(to[0] - from[0]) / ((drawn[1] - drawn[0]) * view.cables[cable].wavelengths),
      volts: sent + returned,
      /** These two are positive towards the right of the screen. The speed is power over stored energy. */
      current: (rightwards * (sent - returned) * 50) / z0,
      speed: (rightwards * (sent ** 2 - returned ** 2)) / (sent ** 2 + returned ** 2),
    };
  }
  return null;
}

/** Every mark of one field that is clear of the cables' ends, with the physics at its middle. */
async function marksOf(link, field, oracle, times, belongs) {
  await stage.show(`${link}&${FIELDS}&fields=${field}`);
  const marks: any[] = [];
  for (const time of times) {
    const view = await stage.at(time);
    for (const blob of blobsIn(view, belongs).filter(({ length }) => length > 14)) {
      const physics = physicsAt(view, oracle, time, centreOf(blob));
      const [top, bottom] = extent(blob, ([, y]) => y) as number[];
      // A jacket may have a field's colour, but it is taller than any mark.
      if (physics && physics.fromEnds > 0.35 && bottom - top < 1.5 * physics.radius)
        marks.push({ blob, time, ...physics });
    }
  }
  return marks;
}

/** 1 if an arrow points along the screen's `axis` (right, or down), and −1 if against it. Its head is its widest part. */
function wayOf(blob, axis) {
  const [start, end] = extent(blob, (pixel: number[]) => pixel[axis]) as number[];
  const halves = [-1, 1].map((side) => blob.filter((pixel) => side * (2 * pixel[axis] - start - end) > 0));
  const [before, after] = halves.map((half) => new Set(half.map((pixel) => pixel[1 - axis])).size);
  return Math.sign(after - before);
}

function expectAll(marks, isRight) {
  expect(marks.length).toBeGreaterThan(7);
  expect(marks.filter((mark) => !isRight(mark)).map(({ blob }) => centreOf(blob))).toEqual([]);
}

const isYellow = (r, g, b) => r > 110 && g > 0.78 * r && g < 0.95 * r && b < 0.6 * r;
const isMint = (r, g, b) => g > 120 && g > r + 50 && g >= b;
const isViolet = (r, g, b) => b > 150 && r > 0.7 * b && g < 0.7 * b;
const isWhite = (r, g, b) => Math.min(r, g, b) > 225;

const SHORT_LINE = { input: 0.75, parts: [{ length: 0.25 }] };
const MATCHED = { ...SHORT_LINE, load: [50, 0] };
const SHORTED = { ...SHORT_LINE, load: [0, 0] };
const whole = (network) => `${linkTo(network)}&shorten=off`;

describe.each([
  ['a chain', linkTo(MIXED), steadyWaves(MIXED), [0.1, 0.37]],
  ['a standing wave', whole(SHORTED), steadyWaves(SHORTED), [0.12, 0.38]],
  ['a pulse', `${linkTo(BOUNCING)}&drive=pulse`, bouncingWaves(BOUNCING, 'pulse'), [0.7, 1.4, 1.85]],
  ['a step', `${linkTo(BOUNCING)}&drive=step`, bouncingWaves(BOUNCING, 'step'), [0.7, 1.6]],
])('inside %s', (_, link, oracle, times) => {
  test('the centre conductor is red where the volts are positive, and the shield is then blue', async () => {
    await stage.show(`${link}&${FIELDS}&fields=charge`);
    const signs: number[] = [];
    for (const time of times) {
      const view = await stage.at(time);
      for (const [cable, along] of placesOn(view, 12)) {
        const { volts, fromEnds } = physicsAt(view, oracle, time, view.placeOf(cable, along))!;
        if (Math.abs(volts) < 0.5 || fromEnds < 0.35) continue;
        for (const out of [0, 1, -1]) {
          const { x: red, z: blue } = view.colourAt(view.placeOf(cable, along, out * SHIELD));
          // A bead's own sign is white.
          if (Math.min(red, blue) < 0.75) signs.push(Math.sign((red - blue + 0.1) * (out ? -volts : volts)));
        }
      }
    }
    expect(signs.length).toBeGreaterThan(15);
    expect(new Set(signs)).toEqual(new Set([1]));
  });

  test('E points outwards where the volts are positive', async () => {
    const arrows = await marksOf(link, 'electric', oracle, times, isYellow);
    expectAll(
      arrows.filter(({ volts, out }) => Math.abs(volts) > 0.5 && Math.abs(out) < 0.9),
      ({ blob, out, volts }) => wayOf(blob, 1) === -Math.sign(out * volts),
    );
  });

  test('the current runs one way on the centre conductor, and back on the shield', async () => {
    const arrows = await marksOf(link, 'current', oracle, times, isMint);
    expectAll(
      arrows.filter(({ current }) => Math.abs(current) > 0.5),
      ({ blob, out, current }) => wayOf(blob, 0) === Math.sign(Math.abs(out) < 0.5 ? current : -current),
    );
  });

  test('H turns right-handed: its near side goes down where the current runs to the right', async () => {
    const rings = await marksOf(link, 'magnetic', oracle, times, isViolet);
    // The arrowhead comes just after the ring crosses the centre conductor, and weighs on that side.
    expectAll(
      rings.filter(({ current, out }) => Math.abs(current) > 0.5 && Math.abs(out) < 0.2),
      ({ blob, middle, radius, current }) => {
        const [, y] = centreOf(blob.filter((pixel) => Math.abs(pixel[1] - middle) < 0.4 * radius));
        return Math.sign(y - middle) === Math.sign(current);
      },
    );
  });

  test('sparks move at the power over the stored energy', async () => {
    const tick = 0.01;
    const [now, next] = [
      await marksOf(link, 'energy', oracle, times, (r, g, b) => Math.min(r, g, b) > 150),
      await marksOf(
        link,
        'energy',
        oracle,
        times.map((time) => time + tick),
        (r, g, b) => Math.min(r, g, b) > 150,
      ),
    ];
    const errors = now.map(({ blob, time, speed, wavelengthPixels }) => {
      const [x, y] = centreOf(blob);
      const later = next.filter((mark) => mark.time === time + tick).map((mark) => centreOf(mark.blob));
      const [moved] = least(later, (place) => Math.hypot(place[0] - x, 4 * (place[1] - y)))!;
      return Math.abs((moved - x) / (tick * wavelengthPixels) - speed);
    });
    expect(errors.length).toBeGreaterThan(7);
    expect(median(errors)).toBeLessThan(0.15);
  });
});

test('a red bead bears a plus, and a blue one a minus', async () => {
  const symbols = await marksOf(whole(MATCHED), 'charge', steadyWaves(MATCHED), [0.1], isWhite);
  expectAll(
    symbols.filter(({ volts }) => Math.abs(volts) > 0.5),
    ({ blob, out, volts }) => {
      const [width, height] = [0, 1].map((axis) => new Set(blob.map((pixel) => pixel[axis])).size);
      return (height > 0.7 * width === Math.abs(out) < 0.5) === volts > 0;
    },
  );
});

test('E and H march together in a travelling wave, and take turns in a standing one', async () => {
  const inks = async (network, time) => {
    await stage.show(`${whole(network)}&${FIELDS}&fields=electric,magnetic`);
    const view = await stage.at(time);
    const [[left, middle], radius] = [view.placeOf(0, 0.02), radiusOf(view)];
    return [isYellow, isViolet].map((belongs) =>
      blobsIn(view, belongs)
        .flat()
        .filter(([x, y]) => x > left && Math.abs(y - middle) < 0.9 * radius),
    );
  };
  const [electric, magnetic] = await inks(MATCHED, 0);
  const [laterElectric, laterMagnetic] = await inks(MATCHED, 0.25);
  expect(laterElectric.length / electric.length).toBeCloseTo(1, 0);
  expect(laterMagnetic.length / magnetic.length).toBeCloseTo(1, 0);

  // At time 0 a crest is a quarter wave from the short, where the volts peak.
  const [[fullE, noH], [noE, fullH]] = [await inks(SHORTED, 0), await inks(SHORTED, 0.25)];
  expect(Math.min(fullE.length, fullH.length)).toBeGreaterThan(1000);
  expect(Math.max(noE.length, noH.length)).toBeLessThan(20);
});
