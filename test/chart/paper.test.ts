import Complex from 'complex.js';
import { least } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { paintSheet } from '../../src/instruments/parts/smith/sheet';
import { changed, sceneFrom } from '../../src/scene/scene';
import { THEMES } from '../../src/scene/theme';
import { THEME } from '../instruments/easel';
import { drawn, recorder } from './drawn';
import { gammaOf, zOf } from './oracle';

const BLANK = { chart: 'paper', grid: 'impedance', strokes: 0 };
const POZAR = { f: '2GHz', load: '60-80j', end: 'short', line: '0.11042λ', stub: '0.09497λ', chart: 'paper' };
const Y_LOAD = gammaOf(new Complex(0.3, 0.4));
const near = ({ re, im }, places = 3) => ({ re: expect.closeTo(re, places), im: expect.closeTo(im, places) });
const numberIn = (text) => Number(text.replace('−', '-').replace('∞', 'Infinity'));

/** The fine print that is a number, with the value of Γ at its middle. The test's letters are 0.54 wide. */
function figuresOn(chart) {
  return chart.texts
    .filter(({ text, size }) => size < 2 && /^−?[\d.∞]+$/.test(text))
    .map(({ text, size, at, angle = 0 }) => {
      const middle = new Complex(0.27 * size * text.length, -0.36 * size)
        .mul(new Complex({ abs: 1, arg: angle }))
        .add(at[0], at[1]);
      const gamma = chart.gammaAt([middle.re, middle.im]);
      return {
        value: numberIn(text),
        gamma,
        y: middle.im,
        angle,
        ring: ((gamma.abs() - 1) * chart.disc.radius) / size,
      };
    });
}

/** The value of r or of x that a line of the grid keeps. */
function constantOn(path) {
  const [a, b] = [0.3, 0.7].map((share) => zOf(path[Math.floor(share * path.length)]));
  return Math.abs(a.re - b.re) < 1e-6
    ? `r=${Number(a.re.toFixed(4))}`
    : Math.abs(a.im - b.im) < 1e-6
      ? `x=${Number(a.im.toFixed(4))}`
      : 'neither';
}

describe('the blank chart', () => {
  const chart = drawn(BLANK, [92, 92]);
  const radial = figuresOn(chart).filter(({ ring, gamma }) => ring > 6.3 && gamma.im < -1);
  const onRing = (from, to) => figuresOn(chart).filter(({ ring }) => ring > from && ring < to);

  test('has a printed chart’s lines, each of one r or one x', () => {
    const lines = chart
      .curves(THEME.muted)
      .filter((path) => path.length > 3 && path[0].abs() < 1.01)
      .map(constantOn);
    expect(lines).not.toContain('neither');
    expect(lines).toEqual(
      expect.arrayContaining(['r=0.01', 'r=0.22', 'r=1', 'r=1.1', 'r=50', 'x=0.55', 'x=-2.2', 'x=-20']),
    );
  });

  test.each([
    ['degrees', 0.5, 2, (value) => value],
    ['wavelengths towards the load', 2, 4, (value) => 180 + 720 * value],
    ['wavelengths towards the generator', 4.5, 6.2, (value) => 180 - 720 * value],
  ])('has each figure of %s at its own angle', (_, from, to, degreesOf) => {
    const figures = onRing(from, to);
    expect(figures.length).toBeGreaterThan(25);
    for (const { value, gamma } of figures)
      expect(gamma.div(new Complex({ abs: 1, arg: (degreesOf(value) * Math.PI) / 180 })).arg()).toBeCloseTo(
        0,
        3,
      );
  });

  test('has radial scales that agree with |Γ|', () => {
    const upper = Math.min(...radial.map(({ y }) => y));
    const scales = {
      'true true': (vswr) => (vswr === Infinity ? 1 : (vswr - 1) / (vswr + 1)),
      'true false': (decibels) => 10 ** (-decibels / 20),
      'false true': (size) => size,
      'false false': (percent) => Math.sqrt(percent / 100),
    };
    expect(radial.length).toBeGreaterThan(30);
    for (const { value, gamma, y } of radial)
      expect(Math.abs(gamma.re)).toBeCloseTo(scales[`${gamma.re < 1e-6} ${y < upper + 0.1}`](value), 6);
  });

  test('gives nothing away, and still reads out', () => {
    const hidden = drawn({ ...BLANK, answers: 'off', network: 'double-stub', load: 10 });
    expect(hidden.words).toEqual(['Smith chart, impedance grid']);
    expect(hidden.paths).toEqual(drawn({ ...BLANK, answers: 'off' }).paths);
    expect(hidden.pointing(gammaOf(new Complex(0, 1)))).toEqual([
      'z = 0.00 + 1.00j',
      'y = 0.00 − 1.00j',
      'Γ = 1.00 ∠ 90°',
      '0.125 λ towards generator',
    ]);
  });
});

describe('magnifying', () => {
  const zoomed = (chart, gamma, factor) =>
    drawn(changed(chart.scene, chart.grip('paper chart').zoom(chart.placeOf(gamma), factor, chart.scene)));
  const whole = drawn(BLANK);
  const close = zoomed(zoomed(whole, Y_LOAD, 2), Y_LOAD, 5);

  test('keeps the place under the pointer, and refines the grid and the readout', () => {
    expect(close.disc.radius / whole.disc.radius).toBeCloseTo(10, 9);
    expect(close.gammaAt(whole.placeOf(Y_LOAD))).toMatchObject(near(Y_LOAD, 9));
    const hasLine = (chart) =>
      chart.curves(THEME.muted).some((path) => path.length > 3 && constantOn(path) === 'r=0.31');
    expect([hasLine(whole), hasLine(close)]).toEqual([false, true]);
    expect(close.pointing(Y_LOAD)[0]).toBe('z = 0.300 + 0.400j');
  });

  test('a drag carries the chart, but never out of its window', () => {
    const drag = close.grip('paper chart').grab([30, 30], close.scene);
    const at = (to) => drawn(changed(close.scene, drag(to, close.scene)));
    expect(at([35, 27]).disc.at).toEqual([
      expect.closeTo(close.disc.at[0] + 5, 9),
      expect.closeTo(close.disc.at[1] - 3, 9),
    ]);
    expect(at([9000, 30]).scene['chart-x']).toBeGreaterThan(-1.3);
  });

  test('zooming right out, or the reset, brings the whole chart back', () => {
    expect(zoomed(close, Y_LOAD, 0.01).disc).toEqual(whole.disc);
    expect(changed(close.scene, close.grip('whole chart').tap())).toEqual(whole.scene);
    expect(zoomed(close, Y_LOAD, 100).scene['chart-zoom']).toBe(20);
  });
});

describe('the construction', () => {
  test('the textbooks’ view carries z through the centre, and reads Pozar’s rim', () => {
    const chart = drawn({ ...POZAR, textbook: 'on' });
    expect(chart.gammaAt(chart.grip('load on the chart').at)).toMatchObject(near(Y_LOAD.neg()));
    const [arc] = chart.curves(THEME.line).filter((path) => path.length > 2);
    expect([zOf(arc[0]), zOf(arc.at(-1))]).toMatchObject([
      near({ re: 0.3, im: 0.4 }),
      near({ re: 1, im: 1.472 }, 2),
    ]);
    expect(chart.words).toEqual(expect.arrayContaining(['0.065', '0.175', '0.250', '0.345']));
  });

  test.each([1, 0.7, 0.25, 0])(
    'at textbook=%d the ray that reads 0.250 meets that figure on the turning rim',
    (textbook) => {
      const chart = drawn({ ...POZAR, textbook }, [120, 92]);
      const [[, tip]] = chart.curves(THEME.stub).filter((path) => path.length === 2);
      expect(tip.sign()).toMatchObject(near(new Complex({ abs: 1, arg: Math.PI * (1 - textbook) })));
      const outer = figuresOn(chart).filter(({ ring }) => ring > 4.5 && ring < 6.2);
      expect(least(outer, ({ gamma }: any) => gamma.sub(tip).abs()).value).toBe(0.25);
    },
  );

  test('each stroke adds its own reading, and none comes early', () => {
    const latest = [1, 2, 3, 4, 5, 6, 7, 8].map((strokes) =>
      drawn({ ...POZAR, textbook: 'on', strokes })
        .words.at(-1)
        .replace(/ +/g, ' '),
    );
    expect(latest).toEqual([
      'load: z = 1.20 − 1.60j',
      'load: z = 1.20 − 1.60j',
      'load: z = 1.20 − 1.60j VSWR 3.91',
      'load: z = 1.20 − 1.60j VSWR 3.91 y = 0.30 + 0.40j',
      'line: y = 1.00 + 1.47j',
      'line: y = 1.00 + 1.47j 0.110 λ',
      'stub: 0.095 λ',
      'y = 1.00 + 0.00j Γ = 0.00 VSWR 1.00',
    ]);
  });

  test('a bare line is worked in impedance, to its input', () => {
    const { words } = drawn({ chart: 'paper', load: 100, parts: 'line 0.125λ' });
    expect(words).toEqual(
      expect.arrayContaining(['0.250', '0.375', expect.stringContaining('z = 0.80 − 0.60j')]),
    );
  });
});

test('an A4 sheet keeps within its margins, and only the worked one has the network', () => {
  const [blank, worked] = (['blank', 'worked'] as const).map((sheet) => {
    const { marks, surface } = recorder();
    paintSheet(surface, sceneFrom({ ...POZAR, chart: 'plain', 'chart-zoom': 4, answers: 'off' }), sheet);
    return marks;
  });
  const hasArc = ({ paths }) => paths.some(({ stroke }) => stroke === THEMES.light.line);
  expect([hasArc(blank), hasArc(worked)]).toEqual([false, true]);
  expect(worked.texts.map(({ text }) => text)).toEqual(
    expect.arrayContaining(['0.110 λ', '0.095 λ', 'VSWR 1.00']),
  );
  const places = [...worked.paths.flatMap(({ points }) => points), ...worked.texts.map(({ at }) => at)];
  expect(places.filter(([x, y]) => x < 4 || x > 101 || y < 4 || y > 144.5)).toEqual([]);
});
