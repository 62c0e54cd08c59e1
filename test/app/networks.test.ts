import { expect, test } from 'vitest';
import { chosenDials, dialsOf, valueIn } from '../../src/app/modes/explore/network/dials';
import { added, kindOf, PART_KINDS, partOfKind } from '../../src/app/modes/explore/network/partKinds';
import { resetView } from '../../src/app/player/actions';
import { chooseNetwork, glideToMatch, glideToPreset } from '../../src/app/player/choosing';
import { Player } from '../../src/app/player/Player';
import { describeScene } from '../../src/app/player/summary';
import { stepBounce } from '../../src/app/player/timing';
import { editFromPanel } from '../../src/app/services/panelEdits';
import { analyse } from '../../src/scene/analysis';
import { partsOf } from '../../src/scene/chainOf';
import { FAULT_PRESETS } from '../../src/scene/faultPresets';
import { readLink, writeLink } from '../../src/scene/link';
import { NETWORK_NAMES } from '../../src/scene/networks';
import { PRESETS } from '../../src/scene/presets';
import { sceneFrom } from '../../src/scene/scene';

const playerOf = (link) => new Player(sceneFrom(readLink(link)));
const reflection = ({ settled }) => analyse(settled).steady.gamma.abs();
const edit = (player, changes) =>
  editFromPanel({ player, chrome: { getState: () => ({ keeps: 'metres' }) } }, changes);
const NAMED = NETWORK_NAMES.filter((name) => name !== 'custom');

test('any network, chosen after any other, arrives matched, and so does each of its buttons', () => {
  for (const from of NETWORK_NAMES) {
    for (const to of NAMED) {
      const player = playerOf('load=60-80j&end=none&sections=2');
      chooseNetwork(player, from);
      chooseNetwork(player, to);
      expect(reflection(player), `${from} to ${to}`).toBeLessThan(1e-6);
      glideToMatch(player, analyse(player.settled).designs.length - 1);
      expect([player.settled.network, reflection(player) < 1e-6]).toEqual([to, true]);
    }
  }
});

test('a Match button shows every number that its design chose', () => {
  for (const network of NAMED) {
    const scene = sceneFrom({ network, load: '60-80j', line: 0 });
    const { designs, wavelength } = analyse(scene);
    for (const { parts, values } of designs) {
      const shown = chosenDials(scene, parts).map(
        ({ part, key }) => valueIn(parts[part], key) / (key === 'metres' ? wavelength : 1),
      );
      for (const value of values)
        expect(
          shown.map((each) => each / value),
          network,
        ).toContainEqual(expect.closeTo(1, 9));
      expect(new Set(dialsOf(scene, parts).map(({ name }) => name)).size).toBe(dialsOf(scene, parts).length);
    }
  }
});

test('no match cuts a 30 m feeder short', () => {
  for (const index of [0, 1]) {
    const player = playerOf('f=14.2MHz&vf=0.66&loss=0.024&load=25-40j&input=1&line=30&stub=2&end=short');
    glideToMatch(player, index);
    expect(reflection(player)).toBeLessThan(1e-6);
    expect(Math.abs(player.settled.line - 30)).toBeLessThan(7);
  }
});

test('a hidden match, or one under a step, is refused with the reason', () => {
  expect(() => glideToMatch(playerOf('answers=off'), 0)).toThrow('hidden');
  expect(() => glideToMatch(playerOf('drive=step'), 0)).toThrow('steady wave');
  expect(() => glideToMatch(playerOf(''), 3)).toThrow('no match 4');
});

test('each kind of part becomes each other kind, and a link holds the result', () => {
  const player = playerOf('parts=none');
  for (const from of PART_KINDS) {
    for (const to of PART_KINDS) {
      const part = partOfKind(to, player.settled, partOfKind(from, player.settled));
      edit(player, { parts: [part] });
      const [read] = partsOf(sceneFrom(readLink(writeLink(player.settled))));
      expect([kindOf(read), Number.isFinite(reflection(player))]).toEqual([to, true]);
    }
  }
  const line = partOfKind('line', player.settled);
  expect(() => added(Array(16).fill(line), line)).toThrow('up to 16');
});

test('typing 14.2 MHz keeps any network matched', () => {
  for (const network of NAMED) {
    const player = playerOf('load=60-80j&sections=2');
    chooseNetwork(player, network);
    edit(player, { f: 14.2e6 });
    expect([player.settled.network, reflection(player) < 1e-6]).toEqual([network, true]);
  }
});

test('under a step, any length keeps a sharp edge and the load keeps its parts', () => {
  const player = playerOf('drive=step&end=none&line=0&load=50||20pF');
  for (const input of [168, 0.3, 20e3, 2]) {
    edit(player, { input });
    const { wavelength } = analyse(player.settled);
    expect(input / wavelength).toSatisfy((length) => length >= 1 && length <= 8);
    expect(player.settled.load.circuit).toMatchObject({ ohms: 50, farads: expect.closeTo(20e-12, 20) });
  }
});

test('any preset follows any other, and is the network that its link gives', () => {
  const presets = Object.values({ ...PRESETS, ...FAULT_PRESETS });
  for (const first of [presets[0], presets.at(-1)]) {
    for (const preset of presets) {
      const player = playerOf('');
      glideToPreset(player, first);
      glideToPreset(player, preset);
      expect(writeLink(player.settled)).toBe(writeLink(sceneFrom(preset)));
    }
  }
});

test('Next bounce goes from one end to the other, and past the last it starts again', () => {
  const player = playerOf('drive=step&end=none&line=0&input=1µs&z0=100&source=50&load=200&emf=12');
  const volts = [];
  do {
    stepBounce(player, 1);
    const { forward, backward } = analyse(player.scene).wavesAt('input', 1, player.time);
    volts.push(forward.re + backward.re);
  } while (player.time > 0 && volts.length < 50);
  // Pozar's staircase at the load.
  expect(volts.slice(0, 5)).toEqual(
    [10.667, 10.667, 9.481, 9.481, 9.613].map((each) => expect.closeTo(each, 1)),
  );
  expect(player.time).toBe(0);
});

test('the default view clears a highlight and a half-drawn chart that a link has left', () => {
  const player = playerOf('highlight=stub&strokes=2&chart-zoom=3&zoom=2');
  resetView(player);
  expect(writeLink(player.settled)).toBe('');
});

test('the summary names every part, and hides what is being asked for', () => {
  const summary = (link) => describeScene(sceneFrom(readLink(link)), 0);
  expect(summary('parts=series_38.8nH;shunt_short_λ/8_75Ω;taper_1λ_50Ω_100Ω&load=100')).toContain(
    'series inductor 38.8 nH; shorted shunt stub 74.9 mm (0.125 λ) of 75 Ω; taper 0.600 m (1.000 λ) of 50 Ω to 100 Ω; load 100 Ω.',
  );
  expect(summary('drive=step')).not.toMatch(/λ|Hz|VSWR|\dj/);
  expect(summary('answers=off')).not.toMatch(/%|Γ|VSWR/);
  expect(summary('answers=off&mode=practice')).toBe('');
});
