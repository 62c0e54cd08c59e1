import Complex from 'complex.js';
import { min, range } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/scene/analysis';
import { partsOf } from '../../src/scene/chainOf';
import { DIMMED } from '../../src/scene/highlight';
import { NETWORK_NAMES } from '../../src/scene/networks';
import { sceneFrom } from '../../src/scene/scene';
import { cableColour } from '../../src/scene/theme';
import { THEME } from '../instruments/easel';
import { drawn } from './drawn';
import { along, gammaOf, impedancesOf, zOf } from './oracle';

const CHAIN = {
  load: '60-80j',
  loss: 0.8,
  parts:
    'series 9nH; line 0.2λ 75Ω; series short 0.07λ; taper 0.4λ 50Ω 90Ω; shunt 3pF; shunt open 0.1λ 100Ω; line 0.31λ',
};
const miss = (a, b) => new Complex(a).sub(b).abs();
const polar = (abs, degrees) => new Complex({ abs, arg: (degrees * Math.PI) / 180 });
const spread = (values) => Math.max(...values) - Math.min(...values);

describe('paths', () => {
  test('each part of a mixed, lossy chain runs from the impedance before it to the one after', () => {
    const chart = drawn(CHAIN);
    const expected = impedancesOf(chart.scene, partsOf(chart.scene)).map(gammaOf);
    const solid = (name) => chart.curves(cableColour(THEME, name))[0];
    const dashed = (name) => chart.curves(cableColour(THEME, name), true)[0];
    const [capacitor, coil] = chart.curves(THEME.ink, true);
    const paths = [
      solid('line3'),
      dashed('stub2'),
      capacitor,
      solid('line2'),
      dashed('stub'),
      solid('line'),
      coil,
    ];
    paths.forEach((path, index) => {
      expect(miss(path[0], expected[index])).toBeLessThan(1e-4);
      expect(miss(path.at(-1), expected[index + 1])).toBeLessThan(1e-4);
    });
    expect(spread(capacitor.map((gamma) => zOf(gamma).inverse().re))).toBeLessThan(1e-9);
    expect(spread(coil.map((gamma) => zOf(gamma).re))).toBeLessThan(1e-9);
  });

  test('a line turns clockwise, and a stub’s own arc starts at its end', () => {
    const chart = drawn({ load: 150, line: '0.125λ', stub: '0.125λ', end: 'short' });
    const [line, stub] = [THEME.line, THEME.stub].map((colour) => chart.curves(colour)[0]);
    expect(line.every(({ im }) => im < 1e-9)).toBe(true);
    expect(miss(line.at(-1), polar(0.5, -90))).toBeLessThan(1e-9);
    expect(miss(stub[0], -1) + miss(stub.at(-1), polar(1, 90))).toBeLessThan(1e-9);
  });

  test('degenerate chains leave no NaN, no cut word and no label over another, on either chart', () => {
    const part = fc.constantFrom(
      ...[
        'line 0',
        'line 0.25λ',
        'line 7.3λ 300Ω',
        'taper 0 50Ω 100Ω',
        'taper 3λ 20Ω 200Ω',
        'shunt short 0',
        'shunt open 0.25λ',
      ],
      ...[
        'series open 0',
        'series short 0.25λ',
        'shunt open 0.1λ',
        'shunt 1pF',
        'series 20nH',
        'shunt 100Ω',
        'series 1e6Ω',
      ],
    );
    const settings = fc.record({
      parts: fc.array(part, { minLength: 1, maxLength: 8 }).map((parts) => parts.join(';')),
      load: fc.constantFrom('open', 'short', '50', '80j', '15+20j'),
      loss: fc.constantFrom(0, 2),
      chart: fc.constantFrom('plain', 'plain', 'paper'),
      textbook: fc.constantFrom(0, 0.4, 1),
    });
    const check = (each, size) => {
      const { paths, circles, written } = drawn(each, size);
      const numbers = [...paths.flatMap(({ points }) => points.flat()), ...circles.flatMap(({ at }) => at)];
      expect(numbers.every(Number.isFinite)).toBe(true);
      expect(written.filter(({ cut, text }) => cut || text.includes('NaN'))).toEqual([]);
      const shared = (a, b, start, length) =>
        Math.min(a[start] + a[length], b[start] + b[length]) > Math.max(a[start], b[start]) + 0.01;
      const overlaps = written.filter((a, index) =>
        written.slice(0, index).some((b) => shared(a, b, 'x', 'width') && shared(a, b, 'y', 'height')),
      );
      expect(overlaps).toEqual([]);
    };
    fc.assert(fc.property(settings, fc.constantFrom([92, 58], [46, 56]), check), { seed: 13, numRuns: 60 });
  });
});

describe('handles', () => {
  test.each([0, 1])(
    'with textbook=%d, a quarter turn clockwise adds λ/8, and the load goes where it is put',
    (textbook) => {
      const chart = drawn({ load: 150, line: '0.125λ', textbook });
      const side = textbook ? 180 : 0;
      const wound = chart.dragging('line', polar(0.5, side - 135), polar(0.5, side - 180));
      expect(wound.line / chart.scene.line).toBeCloseTo(2, 9);
      expect(chart.dragging('load', gammaOf(new Complex(0.5, 1))).load).toEqual({ re: 25, im: 50 });
    },
  );

  test('winding one cable of a custom chain changes that cable alone', () => {
    const chart = drawn({ parts: 'shunt open 0.1λ; line 0.1λ; shunt open 0.125λ; line 0.2λ' });
    const lengths = partsOf(chart.dragging('stub2', polar(1, -126))).map(
      ({ metres }: any) => metres / analyse(chart.scene).wavelength,
    );
    expect(lengths).toEqual([0.1, 0.1, 0.175, 0.2].map((length) => expect.closeTo(length, 9)));
  });

  test('a transformer’s handle, dragged to the centre, finds √(Z0·R) and keeps its length', () => {
    const off = drawn({ network: 'quarter-wave', load: 10 }).dragging('line', new Complex(0.5));
    expect(partsOf(off)[0].z0).toBeCloseTo(Math.sqrt(150 * 10), 0);
    const back = drawn(off).dragging('line', Complex.ZERO);
    expect(partsOf(back)[0]).toMatchObject({
      z0: expect.closeTo(22.4, 1),
      metres: expect.closeTo(0.1499, 4),
    });
    expect(back.network).toBe('quarter-wave');
  });

  test('a taper’s handle follows its curl', () => {
    const taper = (length) => ({ load: 100, parts: `taper ${length}λ 50Ω 100Ω` });
    const endOf = (scene) => gammaOf(impedancesOf(scene, partsOf(scene)).at(-1));
    const dragged = drawn(taper(0.1)).dragging('line', endOf(sceneFrom(taper(0.3))));
    expect(partsOf(dragged)[0].metres / analyse(dragged).wavelength).toBeCloseTo(0.3, 2);
  });

  test.each([
    ['series 5nH', [1, 2], { element: 'inductor', value: 31.8e-9 }],
    ['series 5nH', [1, -2], { element: 'capacitor', value: 3.18e-12 }],
    ['shunt 5nH', [0.5, -0.5], { element: 'capacitor', value: 6.37e-12 }],
    ['shunt 1pF', [0.5, 0.5], { element: 'inductor', value: 15.9e-9 }],
    ['series 10Ω', [3, 0], { element: 'resistor', value: 100 }],
    ['shunt 10Ω', [0.5, 0], { element: 'resistor', value: 50 }],
  ])('%s on 50 Ω, dragged to z = %j, becomes %o', (parts, [r, x], part) => {
    expect(partsOf(drawn({ parts, load: 50 }).dragging('part 1', gammaOf(new Complex(r, x))))).toMatchObject([
      part,
    ]);
  });
});

describe('targets', () => {
  const DOUBLE = { network: 'double-stub', load: '60-80j', line: 0 };
  const shaded = (chart) =>
    chart.paths
      .filter(({ fill, points }) => fill === THEME.probe && points.length > 3)
      .map(({ points }) => points.map(chart.gammaAt));
  const inside = (outline, gamma) =>
    Math.abs(
      outline
        .slice(1)
        .reduce((turn, point, index) => turn + point.sub(gamma).div(outline[index].sub(gamma)).arg(), 0),
    ) > Math.PI;

  test('a series stub is worked on the impedance grid, and its line ends on r = 1', () => {
    const chart = drawn({ network: 'series-stub', load: '100+80j', line: '0.11974λ' });
    expect(chart.words).toEqual(expect.arrayContaining(['Smith chart, impedance grid', 'r = 1']));
    const [circle] = chart.curves(THEME.target);
    expect(circle.every((gamma) => Math.abs(miss(gamma, 0.5) - 0.5) < 1e-9)).toBe(true);
    expect(zOf(chart.gammaAt(chart.grip('line on the chart').at)).re).toBeCloseTo(1, 3);
  });

  test.each([0.125, 0.375, 0.07])(
    'the circle turned by %d λ comes on to g = 1 after that much line',
    (spacing) => {
      const [turned] = drawn({ ...DOUBLE, spacing: `${spacing}λ` }).curves(THEME.target, true);
      const conductances = turned.slice(0, 20).map((gamma) => along(zOf(gamma), 1, spacing).inverse().re);
      expect(conductances).toEqual(conductances.map(() => expect.closeTo(1, 6)));
    },
  );

  test.each([
    { spacing: '0.125λ', line: 0 },
    { spacing: '0.3λ', line: '0.11λ' },
    { spacing: '0.2λ', line: '0.05λ', 'line-z0': 75 },
  ])('with %o, a load dragged into the shade has no match, and any other has', (layout) => {
    const chart = drawn({ ...DOUBLE, ...layout });
    const [region, ...others] = shaded(chart);
    expect(others).toEqual([]);
    const loads = range(150)
      .map((index) => polar(0.95 * Math.sqrt((index + 0.5) / 150), 137.5 * index))
      .filter((gamma) => min(region, (edge) => miss(edge, gamma))! > 0.04);
    const matchless = loads.map((gamma) => analyse(chart.dragging('load', gamma)).designs.length === 0);
    expect(matchless).toEqual(loads.map((gamma) => inside(region, gamma)));
    expect(matchless).toContain(true);
  });

  test('a forbidden load shows the circle that its stub cannot leave', () => {
    expect(drawn(DOUBLE).curves(THEME.ink, true)).toEqual([]);
    const chart = drawn({ ...DOUBLE, load: 10 });
    expect(chart.words.join()).toContain('forbidden');
    expect(zOf(chart.curves(THEME.ink, true)[0][5]).inverse().re).toBeCloseTo(5, 6);
  });

  test('an L section for a complex generator aims at its conjugate, and arrives', () => {
    const chart = drawn({ network: 'l-section', load: '200-100j', source: '20+35j', input: 0 });
    const ring = chart.circles.find(({ stroke }) => stroke === THEME.target);
    const input = chart.circles.find(({ fill }) => fill === THEME.input);
    for (const { at } of [ring, input])
      expect(miss(zOf(chart.gammaAt(at)).mul(50), new Complex(20, -35))).toBeLessThan(1e-4);
  });

  test.each(NETWORK_NAMES)('targets=off leaves %s with none', (network) => {
    const { paths } = drawn({ network, targets: 'off' });
    expect(paths.filter(({ stroke, fill }) => [THEME.target, THEME.probe].includes(stroke ?? fill))).toEqual(
      [],
    );
  });
});

describe('what shows', () => {
  test('a highlighted point is ringed, and the rest dims', () => {
    const strengths = (highlight) => {
      const { paths, circles } = drawn({ highlight });
      const input = circles.find(({ fill }) => fill === THEME.input);
      const ofPath = (colour) => paths.find(({ stroke }) => stroke === colour).strength;
      const ringed = circles.some(({ stroke }) => stroke === THEME.input);
      return [input.strength, ofPath(THEME.line), ofPath(THEME.target), ringed];
    };
    expect(strengths('chart-input')).toEqual([1, DIMMED, DIMMED, true]);
    expect(strengths('line,chart-target')).toEqual([DIMMED, 1, 1, false]);
    expect(strengths('smith')).toEqual([1, 1, 1, false]);
  });

  test.each(['plain', 'paper'])('while answers are hidden, the %s chart gives no reading', (chart) => {
    const readings = (answers) =>
      drawn({ chart, answers }).words.filter((text) => /VSWR|Γ|λ|\d\.\d\d/.test(text));
    expect(readings('on')).not.toEqual([]);
    expect(readings('off')).toEqual([]);
    expect(drawn({ chart, answers: 'off' }).result.readout).toBeUndefined();
  });

  test.each(['admittance', 'impedance'])('pointing at the %s grid reads z, y and Γ', (grid) => {
    expect(drawn({ grid }).pointing(gammaOf(new Complex(1.2, -1.6)))).toEqual([
      'z = 1.20 − 1.60j',
      'y = 0.30 + 0.40j',
      'Γ = 0.59 ∠ −47°',
    ]);
  });
});
