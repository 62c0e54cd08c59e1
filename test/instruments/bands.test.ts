import { describe, expect, test } from 'vitest';
import { solve } from '../../src/api/index';
import { bandwidth, mismatchAt } from '../../src/physics/sweep';
import { chainOf } from '../../src/scene/chainOf';
import { changed, sceneFrom } from '../../src/scene/scene';
import { CARDS, numbersIn, painted, THEME } from './easel';

const AERIAL = { f: '14.2MHz', load: '25-40j', network: 'l-section', span: '14.0 to 14.35 MHz', limit: 1.02 };

test.each([
  ['quarter wave', { network: 'quarter-wave', load: 10 }, 0.2, 29.3, 0.05],
  ['binomial', { network: 'multi-section', z0: 100, load: 50 }, 0.05, 70, 0.7],
  ['Chebyshev', { network: 'multi-section', load: 100, response: 'ripple' }, 0.05, 100, 1.5],
])('Pozar’s %s has its worked bandwidth', (_, settings, limit, wanted, tolerance) => {
  const chain = chainOf(sceneFrom(settings));
  const { low, high, closed } = bandwidth(chain, limit)!;
  expect(closed).toBe(true);
  expect(Math.abs((100 * (high - low)) / chain.f - wanted)).toBeLessThan(tolerance);
});

test('against a complex generator, the mismatch is the power that it cannot give', () => {
  const settings = { parts: 'series 12nH', load: '30-10j', source: '20+35j', input: '0.3λ' };
  expect(mismatchAt(chainOf(sceneFrom(settings)), 5e8, 'conjugate') ** 2).toBeCloseTo(
    solve(settings).power.returned,
    9,
  );
});

describe('the sweep', () => {
  test.each([
    ['power', /^(\S+)% returns$/, 100 * 0.2 ** 2],
    ['gamma', /^\|Γ\| (\S+)$/, 0.2],
    ['vswr', /^VSWR (\S+)$/, 1.5],
    ['return-loss', /^RL (\S+) dB$/, 14],
  ])('reads a bare 75 Ω load as %s', (sweep, form, wanted) => {
    const { pointing, painting } = painted('sweep', { load: 75, parts: 'none', sweep });
    const { x, y } = painting.readout.area;
    expect(Number(form.exec(pointing([x + 5, y])[1])![1])).toBeCloseTo(wanted, 6);
  });

  test('spans 14.0 to 14.35 MHz, and marks the edges at which the VSWR is the limit', () => {
    const { written, painting, pointing } = painted('sweep', { ...AERIAL, sweep: 'vswr' });
    const { x, y, width } = painting.readout.area;
    expect([x, x + width].map((end) => pointing([end, y])[0])).toEqual(['14 MHz', '14.35 MHz']);
    expect(written.map(({ text }) => text)).toContain('VSWR 1.02');
    const edges = written.filter(({ colour, text }) => colour === THEME.ink && /^14\.\d+$/.test(text));
    expect(edges).toHaveLength(2);
    const { parts } = solve(AERIAL).designs[0];
    for (const { text } of edges) {
      const load = `25-${(40 * 14.2) / Number(text)}j`;
      expect(solve({ f: `${text}MHz`, load, parts }).vswr).toBeCloseTo(1.02, 2.6);
    }
  });

  test('says so when a span is outside what was measured, or too wide to draw', () => {
    const measured = { name: 'aerial', reference: 50, f: [4e8, 6e8], re: [0.2, 0.3], im: [0, 0.1] };
    const outside = changed(sceneFrom({ span: '1-2GHz' }), { measured });
    expect(painted('sweep', outside).texts.join(' ')).toContain('measured only from 400 MHz to 600 MHz');
    expect(painted('sweep', { span: '1MHz-900GHz' }).texts.join(' ')).toContain('Choose a narrower one');
  });
});

describe('the comparison', () => {
  const SETTINGS = { load: 10, limit: 1.5 };
  const rowOf = ({ written }, title) => {
    const { y } = written.find(({ text }) => text.toLowerCase().replace('-', ' ').startsWith(title));
    return written
      .filter((other) => other.y === y)
      .sort((a, b) => a.x - b.x)
      .map(({ text }) => text);
  };

  test.each(Object.entries(CARDS))('gives a quarter wave’s bandwidth and length on a %s card', (_, size) => {
    const [, width, length] = rowOf(painted('comparison', SETTINGS, size), 'quarter wave');
    expect([numbersIn(width).at(-1), numbersIn(length).at(-1)]).toEqual([29, 0.25]);
  });

  test('glides to a match of each network that it lists, and then lists the same figures', () => {
    const scene = sceneFrom(SETTINGS);
    const before = painted('comparison', scene);
    const rows = before.painting.grips.filter(({ name }) => name.startsWith('compare'));
    expect(rows.length).toBeGreaterThan(5);
    for (const { name, tap, glides } of rows) {
      const next = changed(scene, tap(scene));
      expect([`compare ${next.network}`, glides]).toEqual([name, true]);
      expect(mismatchAt(chainOf(next), next.f)).toBeLessThan(0.051);
      expect(painted('comparison', next).texts).toEqual(before.texts);
    }
  });
});

test('VSWR is 2 at both edges of a stub’s band, and the shorter match has the wider band', () => {
  const widths = solve().designs.map(({ parts }) => {
    const chain = chainOf(sceneFrom({ parts }));
    const { low, high } = bandwidth(chain)!;
    const [stub, line] = chain.parts.map((part: any) => part.metres);
    for (const f of [low, high])
      expect(solve({ f, stub, line, load: `15+${(20 * f) / 5e8}j` }).vswr).toBeCloseTo(2, 6);
    return high - low;
  });
  expect(widths[0]).toBeGreaterThan(widths[1]);
  expect(bandwidth(chainOf(sceneFrom({})))).toBeNull();
});
