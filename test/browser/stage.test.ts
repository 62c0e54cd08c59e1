import { PNG } from 'pngjs';
import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { solveAbcd } from '../../src/physics/abcd';
import { historyAt, simulate } from '../../src/physics/history';
import { SEGMENT_NAMES } from '../../src/physics/network';
import { turn } from '../../src/physics/reflection';
import { voltageOf } from '../../src/physics/segment';
import { networkOf } from '../../src/scene/scene';
import { channels, THEMES } from '../../src/scene/theme';
import { projector } from '../../src/stage/camera';
import { settle, visit } from './browser';
import { browserFixture, wordsOn } from './fixture';

const open = browserFixture();
const ALONE = 'mode=present&paused&smith=off&instruments=none&waves=total';

/** The stage's pixels at `time`, and how the network is set out on it. */
async function stageAt(page, time) {
  const { image, ...rest } = await page.evaluate((now) => {
    const { player, screen } = window.__stubwave;
    player.time = now;
    screen.draw(0);
    const { scene, cables, framing, gain } = screen.picture.setting;
    return {
      image: screen.picture.stage.canvas.toDataURL(),
      scene,
      cables,
      framing,
      gain,
      unit: screen.size.unit,
    };
  }, time);
  return { ...rest, png: PNG.sync.read(Buffer.from(image.split(',')[1], 'base64')) };
}

/** Whether a tube of the cable's colour covers the place where a wave of this complex value would be. */
function tubeAt({ png, scene, cables, framing, gain, unit }, name, along, { re, im }) {
  const { start, stride, wavelengths } = cables[name];
  const point = new Vector3(0, re, scene.helix * im).multiplyScalar(gain * framing.height).add(start);
  const [x, y] = projector({ ...scene, ...framing })(point.addScaledVector(stride, along * wavelengths));
  const at = 4 * (Math.floor(y * unit) * png.width + Math.floor(x * unit));
  const seen = new Vector3(...png.data.subarray(at, at + 3)).divideScalar(255);
  const colour = new Vector3(...channels(THEMES.dark[name]));
  return seen.angleTo(colour) < 0.2 && seen.length() > 0.5 * colour.length();
}

/** Each cable's tube is at `valueAt`, and not at its negative. Cables and hardware may hide a few places. */
async function expectTubes(page, times, valueAt, mayBeHidden = 0.1) {
  for (const name of SEGMENT_NAMES) {
    await page.evaluate((cable) => window.__stubwave.player.edit({ cables: [cable] }), name);
    let [tried, found, mirrored] = [0, 0, 0];
    for (const time of times) {
      const stage = await stageAt(page, time);
      const values = valueAt(networkOf(stage.scene));
      for (let along = 0.3; along < 0.86; along += 0.037) {
        const value = values(name, along, time);
        if (Math.abs(value.re) < 0.25) continue;
        tried++;
        found += Number(tubeAt(stage, name, along, value));
        mirrored += Number(tubeAt(stage, name, along, value.neg()));
      }
    }
    expect(tried, name).toBeGreaterThan(5);
    expect(found / tried, name).toBeGreaterThanOrEqual(1 - mayBeHidden);
    expect(mirrored / tried, name).toBeLessThan(0.4);
  }
}

const PHASES = [0, 0.13, 0.31, 0.55, 0.8];
const byAbcd = (of) => (network) => (name, along, time) =>
  of(solveAbcd(network)(name, along)).mul(turn(time));
const voltage = byAbcd((port) => port.voltage);

test.each([
  '',
  '&f=610MHz&load=300+250j&end=short&loss=2&vf=0.66&line-z0=75&stub-z0=35&line=0.9wl&stub=0.7wl',
])('the tubes are where the solver says, on every cable and at every phase: %s', async (network) =>
  expectTubes(await open(ALONE + network), PHASES, voltage),
);

test('so are the tubes of current, and the helices', async () => {
  const page = await open(`${ALONE}&quantity=current&stub=0.207`);
  await expectTubes(
    page,
    PHASES,
    byAbcd((port) => port.current.mul(50)),
  );
  await visit(page, `${ALONE}&helix=on&line=0.86wl&stub=0.845wl`);
  await expectTubes(page, PHASES, voltage, 0.3);
});

test('a week on, a thousandth of a period still moves the waves, and they are still in place', async () => {
  const [page, week] = [await open(ALONE), 4 * 7 * 86400];
  await expectTubes(
    page,
    PHASES.map((phase) => week + phase),
    voltage,
  );
  const [first, late, later] = [
    await stageAt(page, 0.125),
    await stageAt(page, week + 0.125),
    await stageAt(page, week + 0.126),
  ];
  expect(late.png.data.equals(first.png.data)).toBe(true);
  expect(later.png.data.equals(late.png.data)).toBe(false);
});

test.each(['switch-on', 'pulse'] as const)(
  'a %s is drawn from its history, whichever way time is reached',
  async (drive) => {
    const page = await open(`${ALONE}&drive=${drive}&line=0.86wl&stub=0.845wl`);

    await expectTubes(page, [0.7, 0.9, 1.6, 1.75, 2.5, 3.3], (network) => {
      const history = simulate(network, drive);
      return (name, along, time) => voltageOf(historyAt(history, name, along, time));
    });
    const [back, , on] = [await stageAt(page, 1.7), await stageAt(page, 0.2), await stageAt(page, 1.7)];
    expect(back.png.data.equals(on.png.data)).toBe(true);
  },
);

test('twenty wavelengths are still drawn as curves', async () => {
  await expectTubes(
    await open(`${ALONE}&input=20wl&line=19.86wl&stub=19.845wl`, { size: [1920, 1080] }),
    [0, 0.31],
    voltage,
    0.35,
  );
});

test('each wave and each cable can be switched off', async () => {
  const page = await open(ALONE);
  const pictures = new Set();
  const choices = [
    'waves=none',
    'waves=total',
    'waves=forward',
    'waves=backward',
    'waves=envelope',
    'cables=input',
    'cables=line',
    'cables=stub',
    'quantity=power',
  ];
  for (const choice of choices) {
    await visit(page, `${ALONE}&${choice}`);
    pictures.add((await stageAt(page, 0.1)).png.data.toString('base64'));
  }
  expect(pictures.size).toBe(choices.length);
});

test('a resonance stays on the screen and says that its scale changed', async () => {
  const page = await open(`${ALONE}&load=short&line=0.49wl&stub=0.26wl`);
  await settle(page);
  expect(await wordsOn(page, 'labels')).toContain('Scale changed');
  const { png } = await stageAt(page, 0.25);
  for (const row of [0, png.height - 1]) {
    expect(new Set(png.data.subarray(4 * row * png.width, 4 * (row + 1) * png.width)).size).toBe(4);
  }
});

test('a network that has not settled says so, and steady instruments say what they are', async () => {
  const page = await open('paused&drive=switch-on&load=short&line=0.49wl&stub=0.26wl&instruments=dashboard');
  expect(await wordsOn(page, 'labels')).toContain('Not settled');
  expect(await wordsOn(page, 'dashboard')).toContain('(steady');
});
