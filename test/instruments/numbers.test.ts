import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve, trace } from '../../src/api/index';
import { instrumentNamed } from '../../src/instruments/catalogue';
import { visibleRuns } from '../../src/instruments/kit/Plot';
import { admittanceCurves } from '../../src/instruments/parts/admittancePlot';
import { solveAbcd } from '../physics/abcd';
import { turn } from '../../src/physics/reflection';
import { analyse } from '../../src/scene/analysis';
import { networkOf } from '../../src/scene/networks/singleStub';
import { INSTRUMENT_NAMES } from '../../src/scene/parameters';
import { sceneFrom } from '../../src/scene/scene';
import { offeredInstruments } from '../../src/scene/shown';
import { writeCsv } from '../../src/scene/tables';
import { SEEDED } from '../physics/networks';
import { scenes } from '../scene/scenes';

const MATCH = { line: '0.360423λ', stub: '0.344975λ' };
const AWKWARD = {
  loss: 0.7,
  'line-z0': 75,
  'stub-z0': 35,
  load: '120-60j',
  end: 'short',
  line: '0.41λ',
  stub: '0.17λ',
};
const CABLES = ['input', 'line', 'stub'] as const;

function rowsOf(name, settings, time = 0) {
  const scene = sceneFrom(settings);
  return instrumentNamed(name).table({ scene, analysis: analyse(scene) }, time).rows;
}
const near = (values, places = 6) => values.map((value) => expect.closeTo(value, places));
const every = (step, rows) => rows.filter((_, index) => index % step === 0);

/** V and I for a generator that launches 1 V, of which the input's loss takes its share. */
function abcd(settings) {
  const network = networkOf(sceneFrom(settings));
  const left = 10 ** ((-network.loss * network.input) / 20);
  return (name, along) => {
    const { voltage, current } = solveAbcd(network)(name, along);
    return { voltage: voltage.mul(left), current: current.mul(left) };
  };
}

test.each(['dashboard', 'phasors'])('the %s has the worked admittances', (name) => {
  expect(rowsOf(name, MATCH)).toEqual([near([1, 1.47196, 0, -1.47196, 1, 0], 4)]);
});

test('the schematic has the lengths', () => {
  expect(rowsOf('schematic', { input: 0.5 })).toEqual([[0.5, 0.216, 0.266]]);
});

test.each(['line', 'stub'])('the %s’s admittance against length is the solver’s', (name) => {
  for (const [length, g, b] of every(9, rowsOf(`${name}-admittance`, AWKWARD))) {
    const { yLine, yStub } = solve({ ...AWKWARD, [name]: `${length}λ` });
    expect([g, b]).toEqual(near((name === 'line' ? yLine : yStub) ?? [Infinity, Infinity], 5));
  }
});

test.each([
  ['stub', {}],
  ['stub', { end: 'short' }],
  ['line', { load: '37j' }],
  ['line', { load: '0.01' }],
])('the %s’s susceptance with %j only ever rises: no stroke crosses a pole', (branch, settings) => {
  const runs = visibleRuns(admittanceCurves(networkOf(sceneFrom(settings)), branch as any, 4).b, -4, 4);
  expect(runs.flat().length).toBeGreaterThan(60);
  for (const run of runs)
    expect(run.filter(([, b], index) => index > 0 && b < run[index - 1][1] - 1e-6)).toEqual([]);
});

test('the oscilloscope’s totals are the ABCD solver’s voltage and current', () => {
  const lengths = [1, 0.41, 0.17];
  for (const quantity of ['voltage', 'current']) {
    for (const [cable, x, forward, backward, total] of every(
      5,
      rowsOf('scope', { ...AWKWARD, quantity }, 0.3),
    )) {
      const port = abcd(AWKWARD)(CABLES[cable], x / lengths[cable] + Number(cable === 0));
      const wanted = port[quantity].mul(turn(0.3)).re;
      expect([forward + backward, total]).toEqual(near([wanted, wanted]));
    }
  }
});

test('the checksums are 1/2 and 3/2 at a match, and follow Γ off it', () => {
  expect(rowsOf('checksums', MATCH, 0.1)).toEqual([
    near([0.809017, 0.809017, 0.809017, 0, 0.5, 0, 1.5, 0], 4),
  ]);
  const [re, im] = solve().gamma;
  expect(rowsOf('checksums', {}, 0.7)[0].slice(3)).toEqual(
    near([0, (1 + 3 * re) / 2, (3 * im) / 2, (3 + re) / 2, im / 2]),
  );
});

test.each(['steady', 'switch-on', 'pulse'])(
  'under %s the junction’s voltages agree and its currents cancel',
  (drive) => {
    const [[input, line, stub, current]] = rowsOf('checksums', { ...AWKWARD, drive }, 1.3125);
    expect(Math.abs(input)).toBeGreaterThan(0.01);
    expect([line, stub, current]).toEqual(near([input, input, 0], 4));
  },
);

test('the two solvers differ by rounding alone along Figure 15’s network', () => {
  const rows = rowsOf('solvers', { f: '610MHz', load: '300+250j', line: '0.214927λ', stub: '0.303074λ' });
  expect(Math.max(...rows.map((row) => row[4]))).toBeLessThan(1e-12);
  for (const [, , waves, matrices] of rows.filter(([cable]) => cable === 0))
    expect([waves, matrices]).toEqual(near([1, 1], 4));
});

test('the three arrows start with −1/3, end at Γ, and close at a match', () => {
  expect(rowsOf('arrows', MATCH, 0.4).map((row) => row.slice(1))).toMatchObject({
    1: near([-1 / 3, 0]),
    3: near([0, 0], 4),
  });
  expect(rowsOf('arrows', AWKWARD, 0.4)[3].slice(1)).toEqual(near(solve(AWKWARD).gamma));
});

test('under a switch-on the arrows grow as their echoes arrive', () => {
  const lengthsAt = (time) => {
    const tips = rowsOf('arrows', { line: '0.860423λ', stub: '1.344975λ', drive: 'switch-on' }, time);
    return tips
      .slice(1)
      .map(([, re, im], index) => Math.hypot(re - tips[index][1], im - tips[index][2]) > 0.01);
  };
  expect([0.9, 2.5, 3.5, 5].map(lengthsAt)).toEqual([
    [false, false, false],
    [true, false, false],
    [true, true, false],
    [true, true, true],
  ]);
});

test('the sweep keeps the cables in metres and the load as an R-L', () => {
  const { matches, wavelength } = solve();
  const cuts = [
    { line: 0.216, stub: 0.266 },
    ...matches.map(({ line, stub }) => ({ line: line * wavelength, stub: stub * wavelength })),
  ];
  for (const [f, ...returned] of every(40, rowsOf('sweep', {}))) {
    const wanted = cuts.map(
      (cut) => Math.hypot(...solve({ ...cut, f, load: `15+${(20 * f) / 5e8}j` }).gamma) ** 2,
    );
    expect(returned).toEqual(near(wanted));
  }
});

test('the match map is |Γ|', () => {
  for (const [line, stub, size] of every(83, rowsOf('map', AWKWARD)))
    expect(size).toBeCloseTo(
      Math.hypot(...solve({ ...AWKWARD, line: `${line}λ`, stub: `${stub}λ` }).gamma),
      8,
    );
});

test.each(CABLES)('the probe on the %s reads the ABCD solver’s V and I', (probe) => {
  const { voltage, current } = abcd(AWKWARD)(probe, 0.3);
  for (const [time, ...read] of every(7, rowsOf('probe', { ...AWKWARD, probe, 'probe-at': 0.3 })))
    expect(read).toEqual(near([voltage.mul(turn(time)).re, current.mul(turn(time)).re]));
});

test('the Smith chart’s paths run from the load to the line’s end, and on to the input', () => {
  const path = (index) =>
    rowsOf('smith', AWKWARD)
      .filter((row) => row[0] === index)
      .map((row) => row.slice(1));
  const bare = solve({ ...AWKWARD, end: 'none' }).gamma;
  expect([path(0)[0], path(0).at(-1)]).toEqual([
    near(solve({ load: '120-60j', line: 0, end: 'none' }).gamma),
    near(bare),
  ]);
  expect(path(1)[0]).toEqual(near([-1, 0]));
  expect([path(2)[0], path(2).at(-1)]).toEqual([near(bare), near(solve(AWKWARD).gamma)]);
});

test('the returned wave of a matched switch-on rises to a third and dies', () => {
  const rows = rowsOf('returned', { line: '0.860423λ', stub: '0.844975λ', drive: 'switch-on' });
  const envelopeAt = (time) => rows.find((row) => row[0] >= time)![2];
  expect([envelopeAt(0.9), envelopeAt(2.3), rows.at(-1)![2]]).toEqual(near([0, 1 / 3, 0], 2));
});

test('the bounce diagram’s edges are the traced voltages', () => {
  const settings = { ...AWKWARD, drive: 'pulse' };
  const [rows, traced] = [rowsOf('bounce', settings), trace(settings, 4)];
  for (const [cable, along, point] of [
    [0, 0, 'source'],
    [1, 1, 'load'],
    [2, 0, 'junction'],
  ]) {
    const edge = rows.filter((row) => row[0] === cable && row[1] === along && row[2] <= 4);
    expect(edge.map((row) => row[3])).toEqual(
      near(
        every(2, traced).map((row) => row[point]),
        3,
      ),
    );
  }
});

test('for any scene every instrument has a table without NaN, whose CSV is numbers alone', () => {
  fc.assert(
    fc.property(scenes, fc.constantFrom('smith', ...INSTRUMENT_NAMES), (scene, name) => {
      if (name !== 'smith' && !offeredInstruments(scene).includes(name)) return;
      const table = instrumentNamed(name).table({ scene, analysis: analyse(scene) }, scene.time);
      expect(
        table.rows.filter((row) => row.length !== table.columns.length || row.some(Number.isNaN)),
      ).toEqual([]);
      expect(writeCsv(table).slice(table.columns.join().length)).toMatch(/^[\d.,e+\n-]+$/);
    }),
    { ...SEEDED, numRuns: 40 },
  );
});
