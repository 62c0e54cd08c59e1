import Complex from 'complex.js';
import { pairs } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { contains, overlap } from '../../src/instruments/kit/geometry';
import { onTheWay } from '../../src/picture/frame';
import { cableWords, generatorWords, loadWords, lumpedWords, notesOn } from '../../src/picture/labelWords';
import { clearance, spread } from '../../src/picture/skyline';
import { placeOn } from '../../src/picture/staging';
import { blend } from '../../src/scene/blend';
import { partsOf } from '../../src/scene/chainOf';
import { sceneFrom, withSettings } from '../../src/scene/scene';
import { glideAt } from '../../src/scene/transition';
import { randomChain, seeds } from './chains';
import { SCREENS, staged } from './staged';

const LIGHT = 299792458;
const PREFIXES = { f: 1e-15, p: 1e-12, n: 1e-9, µ: 1e-6, m: 1e-3, '': 1, k: 1e3, M: 1e6, G: 1e9 };

/** Every figure in `text` that has this unit. */
const figures = (text, unit) =>
  [...text.matchAll(new RegExp(`(−?[\\d.]+(?:e−?\\d+)?) ([fpnµmkMG]?)${unit}(?![a-zA-Z])`, 'g'))].map(
    ([, digits, prefix]) => Number(digits.replaceAll('−', '-')) * PREFIXES[prefix],
  );
const everyForm = (words) => Object.values<string[]>(words).map((lines) => lines.join(' '));
const expectNear = (said, truth, slack = 0) =>
  expect(Math.abs(said - truth)).toBeLessThanOrEqual(0.0051 * Math.abs(truth) + slack);

/** Volts and amperes before each part, by the telegrapher's equations alone. A taper is 400 short lines. */
function portsOf(scene) {
  const gamma = new Complex(scene.loss / 8.685889638, (2 * Math.PI * scene.f) / (LIGHT * scene.vf));
  const through = ([v, i], z0, metres) => {
    const [cosh, sinh] = [gamma.mul(metres).cosh(), gamma.mul(metres).sinh()];
    return [v.mul(cosh).add(i.mul(sinh).mul(z0)), i.mul(cosh).add(v.mul(sinh).div(z0))];
  };
  const ending = (load) =>
    load === 'open' ? [Complex.ONE, Complex.ZERO] : [new Complex(load === 'short' ? 0 : load), Complex.ONE];
  const omega = 2 * Math.PI * scene.f;
  const before = ([v, i], part) => {
    if (part.kind === 'line') return through([v, i], part.z0 ?? scene.z0, part.metres);
    if (part.kind === 'taper')
      return seeds(400).reduce(
        (port, k) =>
          through(port, part.farZ0 * (part.z0 / part.farZ0) ** ((k + 0.5) / 400), part.metres / 400),
        [v, i],
      );
    const reactance = { resistor: 0, inductor: omega * part.value, capacitor: -1 / (omega * part.value) };
    const [own, through1] =
      part.kind === 'stub'
        ? through(ending(part.end), part.z0 ?? scene.z0, part.metres)
        : ending({ re: part.element === 'resistor' ? part.value : 0, im: reactance[part.element] });
    const z = own.div(through1);
    return part.way === 'shunt' ? [v, i.add(v.div(z))] : [v.add(i.mul(z)), i];
  };
  const ports = partsOf(scene).reduceRight(
    (later, part) => [before(later[0], part), ...later],
    [ending(scene.load)],
  );
  return [through(ports[0], scene.z0, scene.input), ...ports];
}

/** The share of the available power that passes the generator's terminals, the input's end, and each part's. */
function flowsOf(scene) {
  const ports = portsOf(scene);
  const source = new Complex(scene.source ?? scene.z0);
  const emf = ports[0][0].add(ports[0][1].mul(source)).abs();
  return ports.map(([v, i]) => (4 * source.re * v.mul(i.conjugate()).re) / emf ** 2);
}

describe('what the labels say', () => {
  test('a lossy feeder’s labels count what the input loses', () => {
    const settings = {
      f: '14.2MHz',
      vf: 0.66,
      loss: 0.024,
      load: '25-40j',
      input: 30,
      line: 0.5647,
      stub: 1.437,
    };
    const { texts } = staged(sceneFrom({ ...settings, end: 'short', quantity: 'power' }));
    expect(texts).toEqual(expect.arrayContaining(['Input: 15% lost', '85% goes on', '83% to the load']));
  });

  test('every share of the power is true, on any chain and from any generator', () => {
    const fates = new Set();
    for (const seed of seeds(80)) {
      const source = ['z0', '20', '120+40j'][seed % 3];
      const scene = sceneFrom({ ...randomChain(seed), source, emf: 1 + (seed % 5), quantity: 'power' });
      const flows = flowsOf(scene);
      const { staging } = staged(scene);
      const claims = staging.lanes.cables.map((placement) => {
        const [entering, leaving] = flows.slice(placement.cable.part + 1);
        const lost = entering - leaving;
        return [cableWords(staging, placement), { lost, net: lost, 'goes on': leaving }] as const;
      });
      for (const [words, truths] of [...claims, [loadWords(staging), {}] as const]) {
        const all = { ...truths, 'to the load': flows.at(-1), arrives: flows.at(-1), gets: flows.at(-1) };
        const text = everyForm({ ...words, value: [] }).join('\n');
        for (const [, gets, share, fate = gets] of text.matchAll(
          /(?:(gets) )?([\d.]+)%(?: ([a-z]+(?: [a-z]+)*))?/g,
        )) {
          expect(Math.abs(share / 100 - all[fate]), `${text} at seed ${seed}`).toBeLessThan(0.0053);
          fates.add(fate);
        }
      }
    }
    expect([...fates].sort()).toEqual(['arrives', 'gets', 'goes on', 'lost', 'net', 'to the load']);
  });

  test('every length, Z0, end and value is the part’s own', () => {
    for (const seed of seeds(60, 100)) {
      const scene = sceneFrom(randomChain(seed));
      const { staging } = staged(scene);
      partsOf(scene).forEach((part: any, index) => {
        const { placement } = staging.lanes.sites[index];
        const forms = everyForm(placement ? cableWords(staging, placement) : lumpedWords(part));
        if (!placement) {
          const unit = { resistor: 'Ω', inductor: 'H', capacitor: 'F' }[part.element];
          return forms.forEach((text) => expectNear(figures(text, unit)[0], part.value));
        }
        expectNear(figures(forms[0], 'm')[0], part.metres);
        expectNear(figures(forms[0], 'λ')[0], (part.metres * 3e8) / LIGHT, 5e-4);
        expectNear(figures(forms[0], 'Ω')[0] ?? 50, part.farZ0 ?? part.z0 ?? 50);
        if (part.kind !== 'stub') return;
        expect(forms[0].startsWith(part.end === 'open' ? 'Open' : 'Shorted')).toBe(true);
        expect(forms[0].includes('series')).toBe(part.way === 'series');
      });
    }
  });

  test('a phone keeps the lengths in wavelengths', () => {
    const words = staged(sceneFrom({}), SCREENS.phone).texts.join();
    expect(figures(words, 'λ')).toEqual(expect.arrayContaining([0.36, 0.444]));
  });

  test('under a step they speak of metres, seconds, volts and amperes', () => {
    const scene = sceneFrom({
      drive: 'step',
      parts: 'line 68m',
      input: '100m',
      vf: 0.8,
      source: 25,
      emf: 12,
      load: 200,
    });
    const { staging, texts } = staged(scene);
    expect(texts.join()).not.toMatch(/λ|Hz|period/);
    const [line] = cableWords(staging, staging.lanes.cables[1]).line;
    expect(figures(line, 'm')).toEqual([68]);
    expectNear(figures(line, 's')[0], 68 / (0.8 * LIGHT));
    expect(generatorWords(staging).line).toEqual(['12 V behind 25 Ω']);
    expect(staged(withSettings(scene, { quantity: 'current' })).texts.join()).toMatch(/\+[\d.]+ m?A/);
  });

  test('the scale’s figures stand where waves of those volts are drawn', () => {
    for (const seed of seeds(30, 200)) {
      const { staging, labels } = staged(sceneFrom({ ...randomChain(seed, 3), emf: 10 ** ((seed % 7) - 3) }));
      const ticks = labels.filter(({ text }) => /^[+−][\d.]+ .?V$/.test(text));
      expect(ticks.length).toBeGreaterThanOrEqual(2);
      for (const { text, y, height } of ticks) {
        const at = placeOn(staging, 'input', staging.lanes.cables[0].drawnFrom, figures(text, 'V')[0]);
        expect(y + height / 2).toBeCloseTo(at![1], 6);
      }
    }
  });

  test('tall waves are drawn lower, and the scale says so', () => {
    const { staging, texts } = staged(
      sceneFrom({ load: 'open', line: '0.25λ', end: 'none', 'line-z0': 200 }),
    );
    // A quarter wave of 200 Ω steps the input's 2 V up to 8 V, and there is room for 2.
    expect(staging.gain).toBeCloseTo(0.25, 6);
    expect(texts).toContain('+5 V');
  });

  test('a note says when the waves have not settled, and only then', () => {
    const ringing = { drive: 'step', end: 'none', source: 0, load: 'open' };
    expect(notesOn(staged(sceneFrom(ringing)).staging)[0][0]).toMatch(/^Not settled within [\d.]+ .s$/);
    expect(notesOn(staged(sceneFrom({ ...ringing, source: 50 })).staging)).toEqual([]);
  });

  test('a step has a ladder of volts, unless a question is open', () => {
    const rungs = (answers) =>
      figures(
        staged(sceneFrom({ drive: 'step', end: 'none', load: 200, emf: 12, answers }))
          .texts.filter((text) => text.startsWith('+'))
          .join(),
        'V',
      );
    expect(rungs('on').length).toBeGreaterThan(2);
    expect(rungs('off')).toEqual([]);
  });

  test('an unknown load, and the power while a question is open, are not given away', () => {
    expect(staged(sceneFrom({}), SCREENS.wide, { unknownLoad: true }).texts.join()).not.toContain('20j');
    expect(staged(sceneFrom({ quantity: 'power', answers: 'off' })).texts.join()).not.toContain('%');
    expect(staged(sceneFrom({ words: 'off' })).texts).toEqual([]);
  });
});

describe('where the labels stand', () => {
  const everyScreen = Object.entries(SCREENS);

  test.each(everyScreen)(
    'on the %s screen every cable has one, whole, apart and clear of the waves',
    (_, screen) => {
      for (const seed of seeds(40, 300)) {
        const scene = sceneFrom({
          ...randomChain(seed),
          ...[{}, {}, { theme: 'dark', azimuth: -20 }][seed % 3],
        });
        const { staging, labels, area } = staged(scene, screen);
        const faults = labels.filter(
          (label, index) =>
            label.cut ||
            !contains(area, [label.x + 1e-6, label.y + 1e-6]) ||
            !contains(area, [label.x + label.width - 1e-6, label.y + label.height - 1e-6]) ||
            labels.slice(0, index).some((other) => overlap(other, label) && other.alpha + label.alpha > 1),
        );
        const crests = staging.analysis.cables.flatMap(({ name }, index) =>
          seeds(61).flatMap((step) => {
            const from = staging.lanes.cables[index].drawnFrom;
            const along = from + ((1 - from) * step) / 60;
            const { forward, backward } = staging.analysis.wavesAt(name, along, 0);
            const volts = Math.max(forward.abs(), forward.add(backward).abs());
            return [volts, -volts].map((each) => placeOn(staging, name, along, each)!);
          }),
        );
        const crossed = labels.filter((label) => crests.some((crest) => contains(label, crest)));
        expect([...faults, ...crossed], `seed ${seed}`).toEqual([]);
        const worthy = staging.lanes.cables.filter(
          ({ cable, wavelengths }) => cable.kind === 'stub' || wavelengths > 0.001,
        );
        const named = labels.filter(
          ({ colour, alpha }) => alpha > 0.99 && !/^#(f1f4fb|a9b4cb|eed84f)/.test(colour),
        );
        expect(named.length, `seed ${seed}`).toBeGreaterThanOrEqual(worthy.length);
      }
    },
  );

  test.each([
    [{}, { line: '0.009λ', stub: '0.155λ' }],
    [
      { line: '0.002λ', stub: 0 },
      { line: '0.7λ', stub: '0.6λ', load: '200-90j' },
    ],
    [{}, { fork: 'on' }],
    [
      { network: 'double-stub', load: '60-80j', line: '0.05λ' },
      { spacing: '0.375λ', line: '0.2λ' },
    ],
    [
      { network: 'multi-section', load: 100 },
      { input: '0.2λ', load: 20 },
    ],
  ])('from %j to %j, no label comes, goes or jumps', (before, changes) => {
    const from = sceneFrom(before);
    const to = withSettings(from, changes);
    const frames = seeds(121).map((frame) =>
      staged(blend(from, to, frame / 120), SCREENS.controls).labels.filter(
        ({ colour }) => !/^#(a9b4cb|eed84f)/.test(colour),
      ),
    );
    const inOrder = (labels) => labels.toSorted((a, b) => a.colour.localeCompare(b.colour));
    frames.slice(1).forEach((labels, frame) => {
      const earlier = inOrder(frames[frame]);
      expect(inOrder(labels).map(({ colour, alpha }) => [colour, alpha])).toEqual(
        earlier.map(({ colour }) => [colour, 1]),
      );
      inOrder(labels).forEach(({ y, text }, index) =>
        expect(Math.abs(y - earlier[index].y), text).toBeLessThan(2.5),
      );
    });
  });

  test('as a line grows from nothing, its label fades in and its neighbours give way gently', () => {
    const [from, to] = [0, '0.4λ'].map((line) => sceneFrom({ line, end: 'none' }));
    const frames = seeds(61).map((frame) => {
      const { scene, leaving } = glideAt(from, to, frame, 60);
      const { labels } = staged(scene, SCREENS.controls, onTheWay({}, leaving, {}));
      const [input, line] = ['Input', 'Line'].map((name) => labels.find(({ text }) => text.startsWith(name)));
      return { x: input!.x, alpha: line?.alpha ?? 0 };
    });
    expect([frames[0].alpha, frames[60].alpha]).toEqual([0, 1]);
    for (const [before, after] of pairs(frames)) {
      expect(Math.abs(after.x - before.x)).toBeLessThan(2.5);
      expect(Math.abs(after.alpha - before.alpha)).toBeLessThan(0.1);
    }
  });

  test.each(['pulse', 'switch-on', 'step'])('no wave of a %s ever crosses one', (drive) => {
    for (const seed of seeds(5, 400)) {
      const { staging, labels } = staged(
        sceneFrom({ ...randomChain(seed, 3), drive, loss: 0.5, source: 30 }),
      );
      const { cables, wavesAt } = staging.analysis;
      const points = cables.flatMap(({ name }) =>
        seeds(1500).map((step) => {
          const along = (step % 15) / 14;
          const { forward, backward } = wavesAt(name, along, step / 150);
          return placeOn(staging, name, along, forward.re + backward.re)!;
        }),
      );
      expect(
        labels.filter((label) => points.some((point) => contains(label, point))),
        `seed ${seed}`,
      ).toEqual([]);
    }
  });

  test('crowded labels keep their order, and are centred on their wishes', () => {
    const wanted = [10, 11, 40].map((middle) => ({ middle, width: 6 }));
    expect(spread(wanted, 0, 100)).toEqual([4.5, 10.5, 37]);
    expect(spread(wanted, 8, 40)).toEqual([8, 14, 34]);
  });

  test('a label climbs a ramp towards something taller', () => {
    const edges: any = [[[0, 20], [10, 20]], [[10, 5], [20, 5]]]; // prettier-ignore
    expect([3, 6, 8, 10, 15].map((right) => clearance(edges, right - 3, right, -1))).toEqual([
      19, 13, 9, 5, 5,
    ]);
  });
});
