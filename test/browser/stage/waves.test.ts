import { mean, range } from 'd3-array';
import { Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { channels } from '../../../src/scene/theme';
import { BOUNCING, LONG, LONG_CHAIN, MIXED, TAPERED } from './networks';
import { bouncingWaves, linkTo, steadyWaves } from './oracle';
import { placesOn, stageFixture } from './view';

const stage = stageFixture([760, 480]);

/** The height of a power of 1, in heights of a volt of 1. */
const POWER_HEIGHT = 1.2;

/** The drawn value of each wave, with the current in volts across 50 Ω and positive towards the load. */
function valueOf({ forward, backward, z0 }, quantity, wave, gain) {
  const [sent, returned] = [
    forward.mul(Number(wave !== 'backward')),
    backward.mul(Number(wave !== 'forward')),
  ];
  const volts = sent.add(returned).mul(gain);
  const current = sent.sub(returned).mul((gain * 50) / z0);
  if (quantity === 'power') return { re: POWER_HEIGHT * volts.re * current.re, im: 0 };
  return quantity === 'voltage' ? volts : current;
}

function bandOf(waves, quantity, gain) {
  const [volts, current] = ['voltage', 'current'].map((each) => valueOf(waves, each, 'total', gain));
  const meanPower = 0.5 * (volts.re * current.re + volts.im * current.im);
  return { voltage: volts.abs(), current: current.abs(), power: POWER_HEIGHT * Math.abs(meanPower) }[
    quantity
  ];
}

function isTube(view, cable, point) {
  const [seen, colour] = [view.colourAt(point), new Vector3(...channels(view.cables[cable].colour))];
  return seen.angleTo(colour) < 0.25 && seen.length() > 0.45 * colour.length();
}

/** For each cable, the share of the places where its wave should be that a tube covers, and of their mirror images. */
async function coverage(oracle, times, quantity, wave) {
  const found: { cable: number; right: number; mirrored: number | undefined }[] = [];
  for (const time of times) {
    const view = await stage.at(time);
    for (const [cable, along] of placesOn(view, 23)) {
      const { re, im } = valueOf(oracle(cable, along, time), quantity, wave, view.gain);
      const [right, mirrored] = [1, -1].map((sign) => view.placeOf(cable, along, sign * re, sign * im));
      const apart = Math.hypot(right[0] - mirrored[0], right[1] - mirrored[1]) > 16;
      found.push({
        cable,
        right: Number(isTube(view, cable, right)),
        mirrored: apart ? Number(isTube(view, cable, mirrored)) : undefined,
      });
    }
  }
  return found;
}

async function expectWave(oracle, times, quantity, wave, least = 0.97) {
  const found = await coverage(oracle, times, quantity, wave);
  // Three fifths of a dashed wave is inked.
  const [low, high] = wave === 'backward' ? [0.45, 0.75] : [least, 1];
  for (const cable of new Set(found.map((each) => each.cable))) {
    const share = mean(found, (each) => (each.cable === cable ? each.right : undefined));
    expect(share, `${wave} on cable ${cable}`).toBeGreaterThanOrEqual(low);
    expect(share, `${wave} on cable ${cable}`).toBeLessThanOrEqual(high);
  }
  expect(found.filter(({ mirrored }) => mirrored !== undefined).length, wave).toBeGreaterThan(5);
  expect(
    mean(found, ({ mirrored }) => mirrored),
    wave,
  ).toBeLessThan(1.07 - least);
}

/** The band's edges are within two pixels of the oracle's. */
async function expectEnvelope(oracle, times, quantity) {
  const errors: number[] = [];
  for (const time of times) {
    const view = await stage.at(time);
    for (const [cable, along] of placesOn(view, 15)) {
      const band = bandOf(oracle(cable, along, time), quantity, view.gain);
      const middle = view.placeOf(cable, along);
      for (const side of [1, -1]) {
        const edge = view.placeOf(cable, along, side * band);
        const reach = Math.abs(edge[1] - middle[1]);
        const inkAt = (pixels) =>
          view.inkAt([middle[0] + ((edge[0] - middle[0]) * pixels) / reach, middle[1] - side * pixels]);
        if (reach > 5) errors.push(Number(inkAt(reach - 2) < 0.04 || inkAt(reach + 2) > 0.02));
      }
    }
  }
  expect(errors.length).toBeGreaterThan(20);
  expect(mean(errors)).toBeLessThan(0.1);
}

const PHASES = [0.13, 0.81];

describe.each([
  ['steady', MIXED, steadyWaves(MIXED), PHASES],
  ['switch-on', BOUNCING, bouncingWaves(BOUNCING, 'switch-on'), [1.9, 3.3]],
  ['pulse', BOUNCING, bouncingWaves(BOUNCING, 'pulse'), [1.45, 1.9]],
  ['step', BOUNCING, bouncingWaves(BOUNCING, 'step'), [1.45, 3.3]],
])('under a %s drive', (drive, network, oracle, times) => {
  test.each(['voltage', 'current', 'power'])('each wave of %s is where the oracle says', async (quantity) => {
    const link = `${linkTo(network)}&drive=${drive}&quantity=${quantity}`;
    for (const wave of ['total', 'forward', 'backward']) {
      await stage.show(`${link}&waves=${wave}`);
      await expectWave(oracle, times, quantity, wave);
    }
    if (drive === 'step') return;
    await stage.show(`${link}&waves=envelope`);
    await expectEnvelope(oracle, times, quantity);
  });
});

test.each([
  ['a taper', TAPERED, 0.97],
  ['sixteen parts', LONG_CHAIN, 0.95],
  ['twenty wavelengths', LONG, 0.75],
])('the total wave on %s is where the oracle says', async (_, network, least) => {
  await stage.show(`${linkTo(network)}&waves=total&shorten=off`);
  await expectWave(steadyWaves(network), PHASES, 'voltage', 'total', least);
});

test.each([
  ['the fork', 'fork=on'],
  ['a helix', 'helix=on'],
])('so it is in %s, but where one cable hides another', async (_, view) => {
  await stage.show(`${linkTo(BOUNCING)}&waves=total&${view}`);
  await expectWave(steadyWaves(BOUNCING), PHASES, 'voltage', 'total', 0.75);
});

test('a helix has an arrow from the cable to the phasor, within a circle of its size', async () => {
  const network = { input: 1, parts: [{ length: 0.5 }], load: [80, 30] };
  await stage.show(`${linkTo(network)}&helix=on`);
  for (const time of PHASES) {
    const view = await stage.at(time);
    const phasor = valueOf(steadyWaves(network)(0, 1, time), 'voltage', 'total', view.gain);
    const inkAt = (size, turns) => {
      const { re, im } = phasor.mul({ abs: size, arg: 2 * Math.PI * turns });
      const [x, y] = view.placeOf(0, 1, re, im);
      return Math.max(...[-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => view.inkAt([x + dx, y + dy]))));
    };
    expect(inkAt(0.78, 0)).toBeGreaterThan(0.25);
    for (const turns of [0.25, 0.5, 0.75]) expect(inkAt(1, turns)).toBeGreaterThan(0.03);
  }
});

test('the chevrons on a band of power point to the load', async () => {
  await stage.show(`${linkTo({ input: 1, parts: [], load: [50, 0] })}&quantity=power&waves=envelope`);
  const view = await stage.at(0.2);
  const [[left, middle], [right]] = [0.2, 0.8].map((along) => view.placeOf(0, along));
  const rows = 6;
  // A chevron's arm trails behind its tip.
  const [trailing, leading] = [-4, 4].map((shift) =>
    mean(range(left, right), (x) =>
      Math.abs(view.inkAt([x, middle - 1]) - view.inkAt([x + shift, middle - 1 - rows])),
    ),
  );
  expect(trailing).toBeLessThan(0.3 * leading!);
});

test('a week on, the picture is the same, and a thousandth of a period still moves it', async () => {
  const week = 4 * 7 * 86400;
  await stage.show('');
  const [first, late, later] = [
    await stage.at(0.125),
    await stage.at(week + 0.125),
    await stage.at(week + 0.126),
  ];
  expect(late.data.equals(first.data)).toBe(true);
  expect(later.data.equals(late.data)).toBe(false);
});

test.each(['voltage', 'fields'])(
  'a picture of %s is the same whichever way its time is reached',
  async (quantity) => {
    await stage.show(`drive=pulse&quantity=${quantity}`);
    const [back, other, on] = [await stage.at(1.7), await stage.at(0.2), await stage.at(1.7)];
    expect(on.data.equals(back.data)).toBe(true);
    expect(other.data.equals(back.data)).toBe(false);
  },
);

test.each([
  ['cables=stub', [0, 1, 0]],
  ['waves=none', [0, 0, 0]],
  ['highlight=line', [0.28, 0.28, 1]],
  ['highlight=envelope', [0.28, 0.28, 0.28]],
])('%s leaves the total waves this bright: %j', async (choice, wanted) => {
  const oracle = steadyWaves(BOUNCING);
  const brightness = async (link) => {
    await stage.show(`${linkTo(BOUNCING)}&${link}`);
    const view = await stage.at(0.1);
    return wanted.map((_, cable) => {
      const along = mean<number>(view.cables[cable].drawn);
      const { re } = valueOf(oracle(cable, along, 0.1), 'voltage', 'total', view.gain);
      return view.inkAt(view.placeOf(cable, along, re));
    });
  };
  const full = await brightness('waves=total');
  const seen = await brightness(choice.startsWith('waves') ? choice : `waves=total&${choice}`);
  seen.forEach((ink, cable) => expect(Math.abs(ink / full[cable] - wanted[cable])).toBeLessThan(0.12));
});

test('a resonance stays on the screen', async () => {
  await stage.show('load=short&line=0.49wl&stub=0.26wl', { bare: false });
  const view = await stage.at(0.25);
  const [width, height] = view.size;
  const edges = [0, height - 1].flatMap((y) => Array.from({ length: width }, (_, x) => view.inkAt([x, y])));
  expect(Math.max(...edges)).toBeLessThan(0.01);
});
