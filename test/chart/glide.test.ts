import { pairs, range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { chartLabeller, paintCard } from '../../src/instruments/card';
import { distance } from '../../src/instruments/kit/geometry';
import { Pen } from '../../src/instruments/kit/Pen';
import { analyse } from '../../src/scene/analysis';
import { blend } from '../../src/scene/blend';
import { withDesign } from '../../src/scene/networks';
import { changed, sceneFrom } from '../../src/scene/scene';
import { THEME } from '../instruments/easel';
import { recorder } from './drawn';

const area = { x: 0, y: 0, width: 50, height: 58 };
const FRAMES = 120;
/** In layout units: no point moves this far in a frame, and a label that changes sides moves further. */
const LEAP = 3;

/** The names on the chart, each with its place and its strength. */
function namesOn(scene, labeller?) {
  const { marks, surface } = recorder();
  const pen = new Pen(surface, area, THEME, THEME.background);
  paintCard(pen, 'smith', { scene, analysis: analyse(scene), labeller }, true);
  const names = marks.texts.filter(({ text, halo }) => halo && /[a-z]/.test(text));
  return new Map<string, any>(names.map((name) => [name.text, name]));
}

/** Each time that a name leaps, appears or vanishes while it can be seen. */
function jolts(frames) {
  return pairs<any>(frames).flatMap(([before, after]) =>
    [...new Set([...before.keys(), ...after.keys()])].filter((text) => {
      const [one, other] = [before.get(text), after.get(text)];
      const strength = Math.max(one?.strength ?? 0, other?.strength ?? 0);
      return strength > 0.2 && (!one || !other || distance(one.at, other.at) > LEAP);
    }),
  );
}

function betweenMatches(settings) {
  const scene = sceneFrom(settings);
  return analyse(scene).designs.map((design) => changed(scene, withDesign(scene.network, design)));
}

describe.each([
  ['from one match to the other', betweenMatches({})],
  ['between a double stub’s matches', betweenMatches({ network: 'double-stub', load: '60-80j' })],
  ['to another load', [sceneFrom({}), sceneFrom({ load: '120-60j' })]],
])('in a glide %s', (_, [from, to]) => {
  const gliding = (part) =>
    namesOn(
      blend(from, to, part),
      chartLabeller({ from: { scene: from, area }, to: { scene: to, area }, part }),
    );
  const parts = range(FRAMES + 1).map((frame) => frame / FRAMES);

  test('no name leaps or blinks, as some would if each frame placed them afresh', () => {
    expect(jolts(parts.map((part) => namesOn(blend(from, to, part))))).not.toEqual([]);
    expect(jolts(parts.map(gliding))).toEqual([]);
  });

  test('the names start and end as they are at rest', () => {
    for (const [part, scene] of [from, to].entries()) {
      const [held, resting] = [gliding(part), namesOn(scene)];
      expect([...held.keys()]).toEqual([...resting.keys()]);
      for (const [text, { at, strength }] of resting) {
        expect(distance(held.get(text).at, at)).toBeLessThan(0.01);
        expect(held.get(text).strength).toBeCloseTo(strength, 6);
      }
    }
  });
});
