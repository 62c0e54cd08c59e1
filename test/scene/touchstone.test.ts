import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTouchstone, solve } from '../../src/api/index';
import { InputError } from '../../src/scene/InputError';
import { sceneFrom } from '../../src/scene/scene';
import { writeTouchstone } from '../../src/scene/tables';
import { between, SEEDED } from '../physics/networks';

const at = (file, f, name?) => solve({ f, end: 'none', line: 0 }, readTouchstone(file, name).measured);
const near = (re, im, places = 3) => [expect.closeTo(re, places), expect.closeTo(im, places)];

test('S = 0 on a reference of 75 Ω is 75 Ω, which is Γ = 0.2 on 50 Ω cable', () => {
  expect(at('# MHz S RI R 75\n100 0 0', 1e8)).toMatchObject({ load: near(75, 0), gamma: near(0.2, 0) });
});

test.each([
  '# Hz S DB R 50.0 \n1e8 -6.0206 180',
  '# Hz S RI R 50\n1e8 -0.5 0',
  '# Hz S MA R 50\n1e8 0.5 180',
  '#\n0.1 0.5 180',
  '0.1 0.5 -180',
  '# r 50 ri S khz\n100000 -0.5 0',
  '#MHZ RI R50\n\t100\t-0.5\t0 ! after\r\n',
  '# MHz S RI R\n100 \u22120.5 0',
  '# MHz S RI R (50+0j)\n100 –0.5 0',
  '!freq magS11 angS11\n0.1 0.5 180',
  '! é\r# MHz RI\r  100 -0,5 0,0\r',
  '# MHz Z RI R 100\n100 0.166667 0',
  '# MHz Y MA\n100 3 0',
  '# MHz RI\n200 0 0\n0 -1 0\n100 0.9 0\n100 -0.5 0',
  '[Version] 2.0\n# MHz Y RI\n[Number of Ports] 1\n[Reference]\n20\n[Network Data]\n100 0.06\n0\n[End]',
])('%j is 16.667 Ω at 100 MHz', (file) => {
  expect(at(file, 1e8).load).toEqual(near(16.667, 0));
});

const TEXT = '! 23 °C, 50 µm\r\n# MHz S RI R 50\r\n100 -0.5 0\r\n';
test.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['Latin-1', Buffer.from(TEXT, 'latin1')],
  ['UTF-16, little-endian', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16, big-endian', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(TEXT, 'utf16le')],
  ['a string with a byte-order mark', `\ufeff${TEXT}`],
])('a file in %s is read', (_, bytes) => {
  expect(at(bytes, 1e8).load).toEqual(near(16.667, 0));
});

test('a magnitude above 1 gets a warning about calibration, and counts as lossless', () => {
  const file = '# MHz S RI R 50\n100 1.004 -0.001';
  expect(readTouchstone(file).warnings).toEqual([expect.stringContaining('calibration')]);
  expect(at(file, 1e8)).toMatchObject({ vswr: null, load: [0, expect.any(Number)], matches: [] });
});

test('the load is interpolated between rows and never beyond them', () => {
  const file = '# MHz S RI\n100 0 0\n200 0.4 0';
  expect(at(file, '150MHz').load).toEqual(near(75, 0));
  expect(() => at(file, '201MHz')).toThrow('use 100 MHz to 200 MHz');
});

test.each([
  ['# GHz S MA\n1 0 0\n! Port Impedance 75 0', 75, 0],
  ['# GHz S MA R\n1 0.2 0\n! Gamma ! 0 20.9\n! Port Impedance60 -8\n2 0 0\n! Port Impedance70 -4', 90, -12],
  ['# GHz S RI\n1 0.2 0 1 0 1 0 0 0\n! Port Impedance 100 0 30 0', 150, 0],
  ['! S-parameter uses the power definition\n# GHz S RI R (50+10j)\n1 0 0', 50, -10],
])('on its own port impedance, %j has R = %d and X = %d', (file, re, im) => {
  expect(at(file, 1e9).load).toEqual(near(re, im));
});

test.each([
  ['# GHz S MA R 50\n1 0 0\n! Port Impedance 75 0', 'such as 75 Ω, though its option line says 50 Ω'],
  ['# GHz S RI R\n1 0 0', 'R has no value'],
  ['# MHz S RI\n1 0 0 0.9 0 0 0 0 0\n2 0 0 0.8 0 0 0 0 0', 'not measured'],
  ['# MHz S MA R 50\n100 0.8 0\n110 0.8 -120', 'far apart, first at 100 MHz and 110 MHz'],
])('%j comes with a note', (file, note) => {
  expect(readTouchstone(file).warnings).toContainEqual(expect.stringContaining(note));
});

test('both parts are interpolated between close points', () => {
  const file = '# MHz S RI\n100 0.3 0.4\n101 0.308 0.388';
  expect(at(file, '100.25MHz').gamma).toEqual(near(0.302, 0.397, 9));
});

test.each([
  ['round the centre', '100 0.8 0\n110 0.8 -120', 0.4, -0.693],
  ['past the centre', '100 0.5 88\n110 0.5 -88', 0.017, 0],
  ['close by the centre', '100 0.1 60\n110 0.1 -60', 0.05, 0],
  ['along a line, as its neighbours do', '90 0.98489 66.038\n100 0.5 36.87\n110 0.5 -36.87', 0.4, 0],
])('between far points a locus goes %s', (_, rows, re, im) => {
  expect(at(`# MHz S MA\n${rows}`, '105MHz').gamma).toEqual(near(re, im));
});

test('a coarse sweep of a resonance, or of a load behind a cable, is right between its points', () => {
  const resonance = (r, slope) => (step) => {
    const x = slope * (step - 2.5);
    return [r * r + x * x - 2500, 100 * x].map((part) => part / ((r + 50) ** 2 + x * x));
  };
  const delayed = (size, turn) => (step) => [size * Math.cos(turn * step), -size * Math.sin(turn * step)];
  const loci = fc.oneof(
    fc.tuple(between(20, 120), between(10, 120)).map(([r, slope]) => resonance(r, slope)),
    fc.tuple(between(0.1, 0.99), between(0.3, 3)).map(([size, turn]) => delayed(size, turn)),
  );
  fc.assert(
    fc.property(loci, between(0, 5), (locus, step) => {
      const rows = [0, 1, 2, 3, 4, 5].map((row) => `${100 + row} ${locus(row).join(' ')}`);
      expect(at(`# MHz S RI\n${rows.join('\n')}`, 1e6 * (100 + step)).gamma).toEqual(near(...locus(step), 6));
    }),
    SEEDED,
  );
});

test('a program’s measurement may fall in frequency, and a faulty one is refused with the cause', () => {
  const measured = { name: 'mine', reference: 50, f: [3e8, 2e8, 1e8], re: [0.4, 0.2, 0.5], im: [0, 0, 0] };
  expect(solve({}, measured)).toMatchObject({ f: 2e8, load: near(75, 0) });
  expect(() => solve({}, { ...measured, im: [0] })).toThrow('all of one length');
  expect(() => solve({}, { ...measured, re: [0, NaN, 0] })).toThrow('finite numbers');
  expect(() => solve({}, { ...measured, reference: 0 })).toThrow('positive number of ohms');
});

test('without a frequency, the one at which the load takes most power is used', () => {
  expect(solve({}, readTouchstone('# MHz S RI\n0 0 0\n100 0.8 0\n145 0.1 0\n200 0.4 0').measured).f).toBe(
    145e6,
  );
});

test('of a two-port file S11 is taken, and its noise data are left', () => {
  const file = '# MHz S RI\n100 0.2 0 0.9 0 0.9 0 -0.3 0\n200 0 0 1 0\n 1 0 0 0\n100 1.5 0.4 60 0.3';
  expect(at(file, 1e8, 'amplifier.s2p').load).toEqual(near(75, 0));
  expect(readTouchstone(file, 'amplifier.s2p').warnings).toEqual([expect.stringContaining('S11')]);
});

test('two-port Z data give the impedance with the second port ended in its reference', () => {
  // 50 Ω in shunt, beside the second port's 50 Ω.
  expect(at('# MHz Z RI\n100 1 0 1 0 1 0 1 0', 1e8, 'shunt.s2p').load).toEqual(near(25, 0));
});

test.each([
  ['# MHz S RI\n100 0 0\n200 0.1', 'line 3'],
  ['# MHz S RI\n100 0\n200 0 0', 'line 2'],
  ['<!doctype html>\n<p>', 'line 1'],
  ['frequency,re,im\n1,0,0', 'line 1'],
  ['# MHz H RI\n100 0 0', 'line 1'],
  ['# MHz S RI R 0\n100 0 0', 'line 1'],
  ['# MHz S RI\n-1 0 0', 'line 2'],
  ['[Version] 2.0\n# MHz\n[Number of Frequencies] 2\n100 0 0', 'line 4'],
  ['! nothing', 'no rows'],
  ['# s S MA R 50\n0.5 0.2 0', 'sweep in seconds'],
  ['# ns S RI\n0.5 0.2 0', 'sweep in seconds'],
  ['# GHz S RI R (50+10j)\n1 0 0', 'reference impedance is complex'],
  ['# MHz S RI\n14.1 35 -22', 'line 2: this reads as a reflection 41.3 times'],
  ['# GHz S MA\n1 0 0\n! Port Impedance 75 0\n2 0 0', 'line 4: this row lacks'],
])('%j is refused, naming the file and %s', (file, place) => {
  expect(() => readTouchstone(file, 'bad.s1p')).toThrow(new RegExp(`^“bad.s1p”: .*${place}`));
});

test('a file past 32 MB is refused by its size', () => {
  expect(() => readTouchstone(new Uint8Array(32e6 + 1))).toThrow('may be 32 MB at most');
});

test('100,000 rows are all kept', () => {
  const rows = Array.from({ length: 1e5 }, (_, row) => `${1e5 - row} 0.1 0`);
  expect(readTouchstone(`# kHz S RI\n${rows.join('\n')}`).measured.f).toHaveLength(1e5);
});

test('any load survives any parameter, format, unit, reference, order and spacing', () => {
  const spelling = fc.record({
    parameter: fc.constantFrom('S', 'z', 'Y'),
    format: fc.constantFrom('RI', 'ma', 'dB'),
    unit: fc.constantFrom(['Hz', 1], ['KHZ', 1e3], ['MHz', 1e6], ['ghz', 1e9]),
    order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    space: fc.constantFrom(' ', '\t', '   '),
    point: fc.constantFrom('.', ','),
    end: fc.constantFrom('\n', '\r\n', ' ! note\n\n'),
  });
  fc.assert(
    fc.property(between(0.1, 900), between(-900, 900), between(10, 300), spelling, (r, x, reference, how) => {
      const [re, im] = [r / reference, x / reference];
      const over = (a, b, c, d) => [(a * c + b * d) / (c * c + d * d), (b * c - a * d) / (c * c + d * d)];
      const [a, b] = { S: over(re - 1, im, re + 1, im), z: [re, im], Y: over(1, 0, re, im) }[how.parameter];
      const [size, angle] = [Math.hypot(a, b), (Math.atan2(b, a) * 180) / Math.PI];
      const pair = { RI: [a, b], ma: [size, angle], dB: [20 * Math.log10(size), angle] }[how.format];
      const options = [how.unit[0], how.parameter, how.format, `R ${reference}`];
      const row = [145e6 / how.unit[1], ...pair].join(how.space).replaceAll('.', how.point);
      const file = `# ${how.order.map((index) => options[index]).join(how.space)}${how.end}${row}${how.end}`;
      expect(at(file, 145e6).load).toEqual(near(r, x, 5));
    }),
    SEEDED,
  );
});

test('a damaged file is read into finite numbers or refused with a message', () => {
  const good =
    '[Version] 2.0\n# MHz Z MA R 50\n[Number of Ports] 1\n[Reference] 75\n100 20 45\n200 30 -10\n[End]';
  const damage = fc.tuple(
    fc.nat(good.length),
    fc.nat(6),
    fc.string({ unit: fc.constantFrom(...'0-e9#[],.\n! x'), maxLength: 4 }),
  );
  fc.assert(
    fc.property(damage, ([from, length, text]) => {
      let outcome;
      try {
        outcome = readTouchstone(good.slice(0, from) + text + good.slice(from + length)).measured;
      } catch (error) {
        return void expect(error).toBeInstanceOf(InputError);
      }
      expect([...outcome.f, ...outcome.re, ...outcome.im].every(Number.isFinite)).toBe(true);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test('a matched network’s saved S11 reads back as 50 Ω at its frequency, and as the solver’s Γ elsewhere', () => {
  const lengths = { line: 0.2161042, stub: 0.2068418 };
  const file = writeTouchstone(sceneFrom(lengths));
  expect(at(file, 5e8).load).toEqual(near(50, 0, 2));
  expect(at(file, 55e7).gamma).toEqual(near(...solve({ ...lengths, f: 55e7, load: '15+22j' }).gamma, 8));
});

const PUBLIC = '../shared/touchstone';
describe.skipIf(!existsSync(PUBLIC))('public files, where they lie beside the checkout', () => {
  test.each([
    ['gnss-antenna.s1p', '1575.4 MHz', 27.28, 2.854],
    ['ring-slot.s1p', '85.85 GHz', 55.918, -4.446],
    ['open-microstrip.s1p', '2.4 GHz', 2.489, 27.616],
    ['z-normalised-75.s1p', '100 MHz', 74.069, -5.179],
    ['version-2.s1p', '100 MHz', 74.069, -5.179],
  ])('%s at %s has R = %d and X = %d', (name, f, re, im) => {
    expect(at(readFileSync(`${PUBLIC}/${name}`), f, name).load).toEqual(near(re, im));
  });

  test('the open microstrip’s 20 points above 1 get a warning', () => {
    const { warnings } = readTouchstone(readFileSync(`${PUBLIC}/open-microstrip.s1p`));
    expect(warnings).toEqual([expect.stringContaining('20 of 10000 points, the first at 1 MHz')]);
  });
});
