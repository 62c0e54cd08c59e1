import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cableAt, CABLE_TYPE_NAMES, cableTypeOf } from '../../src/scene/cableTypes';
import { loadAsGiven, metres, wavelengths, withUnit } from '../../src/scene/format';
import { InputError } from '../../src/scene/InputError';
import { readLink, writeLink } from '../../src/scene/link';
import { inShownUnit } from '../../src/scene/notation/units';
import * as kind from '../../src/scene/parameterKinds';
import { readComponent, writeComponent } from '../../src/scene/notation/components';
import { sceneFrom, withSettings } from '../../src/scene/scene';
import { between, SEEDED } from '../physics/networks';

const TUNING = { f: 3e8, vf: 1, z0: 50 };
const LAMBDA = 299792458 / 3e8;
const near = (re, im) => ({ re: expect.closeTo(re, 2), im: expect.closeTo(im, 2) });

test.each([
  ['1.2+j0.5 kΩ', 1200, 500],
  ['1.2+j0.5kΩ', 1200, 500],
  ['1.2 + 0.5j kohm', 1200, 500],
  ['(1.2+j0.5) k\u2126', 1200, 500],
  ['100+j0.5 kΩ', 1e5, 500],
  ['1.2kΩ + j500 Ω', 1200, 500],
  ['50Ω+j1.2kΩ', 50, 1200],
  ['50+j1.2k', 50, 1200],
  ['50+1.2kj', 50, 1200],
  ['Γ=0.5∠30°', 97.66, 65.11],
  ['ΓL = 0.5 e^(jπ/6)', 97.66, 65.11],
  ['rho=0.5exp(-j0.5236)', 97.66, -65.11],
  ['gamma=0.5<-30', 97.66, -65.11],
  ['S11=0.2', 75, 0],
  ['Γ=j', 0, 50],
  ['100∠45°', 70.71, 70.71],
  ['100 Ω ∠ −45 degrees', 70.71, -70.71],
  ['0.1∠45° kΩ', 70.71, 70.71],
  ['50∠270°', 0, -50],
  ['z=0.5+j1', 25, 50],
  ['z_L = 0.5 + j', 25, 50],
  ['y=1-j1', 25, 25],
  ['ZL=120-j80', 120, -80],
  ['z=120-j80 Ω', 120, -80],
  ['8-j12 mS', 38.46, 57.69],
  ['8-j12mS', 38.46, 57.69],
  ['Y=(8-j12) mS', 38.46, 57.69],
  ['YL=0.02', 50, 0],
  ['20 mmho', 50, 0],
  ['200+79.6nH', 200, 150.04],
  ['200 Ω + 0.0796 µH', 200, 150.04],
  ['10pF', 0, -53.05],
  ['10+25nH+4pF', 10, -85.51],
  ['50||20pF', 10.98, -20.7],
  ['50 Ω // 20 pf', 10.98, -20.7],
  ['50||-j50', 25, -25],
])('at 300 MHz on 50 Ω, the load %s has R = %d and X = %d', (text, re, im) => {
  expect(kind.load.read(text, TUNING)).toMatchObject(near(re, im));
});

test.each([
  ['Γ=1', 'open'],
  ['Γ=1∠180°', 'short'],
  ['y=0', 'open'],
  ['ZL=∞', 'open'],
  ['shorted', 'short'],
  ['Open circuit', 'open'],
  ['s/c', 'short'],
])('the load %s is %s', (text, end) => {
  expect(kind.load.read(text, TUNING)).toBe(end);
});

test('a stub may be shorted', () => {
  expect(['shorted', 'open-circuited', 'None'].map((text) => kind.end.read(text, TUNING))).toEqual([
    'short',
    'open',
    'none',
  ]);
});

test('a parallel load stays parallel through a link and at another frequency', () => {
  const link = writeLink(sceneFrom({ f: '150MHz', load: '50 Ω || 20 pF' }));
  expect(link).toContain('load=50||20pF');
  expect(withSettings(sceneFrom(readLink(link)), { f: '300MHz' }).load).toMatchObject(near(10.98, -20.7));
});

test('any parts come back from a link, and from the words that show them', () => {
  const value = (least, most) => between(least, most).map((power) => Number((10 ** power).toPrecision(3)));
  const parts = fc.subarray([0, 1, 2], { minLength: 2 });
  const values = fc.tuple(value(-2, 7), value(-13, 1), value(-16, -1));
  fc.assert(
    fc.property(parts, values, fc.constantFrom('+', '||'), (present, sizes, join) => {
      const load = kind.load.read(present.map((at) => sizes[at] + 'ΩHF'[at]).join(join), TUNING);
      expect(load.circuit).toEqual({
        joined: join === '+' ? 'series' : 'parallel',
        ...Object.fromEntries(present.map((at) => [['ohms', 'henries', 'farads'][at], sizes[at]])),
      });
      expect(kind.load.read(kind.load.write(load), TUNING)).toEqual(load);
      expect(kind.load.read(loadAsGiven(load), TUNING)).toEqual(load);
    }),
    SEEDED,
  );
});

test.each([
  ['38.8nH', 'inductor', 38.8e-9, '38.8nH'],
  ['0.92 pF', 'capacitor', 0.92e-12, '920fF'],
  ['2,2 µF', 'capacitor', 2.2e-6, '2.2uF'],
  ['1.5kΩ', 'resistor', 1500, '1500ohm'],
])('%s is a %s', (text, element, value, written) => {
  expect(readComponent(text)).toEqual({ element, value });
  expect(writeComponent({ element, value })).toBe(written);
});

test.each([
  ['4.50"', 0.1143],
  ['4.50″', 0.1143],
  [`3'6"`, 1.0668],
  ['3’ 6”', 1.0668],
  ['3ft 6in', 1.0668],
  [`3'-6 1/2"`, 1.0795],
  ['1½ in', 0.0381],
  ['21.75 feet', 6.6294],
  ['2 metres', 2],
  ['250 mil', 0.00635],
  ['0.25 wavelengths', LAMBDA / 8],
  ['90 degrees', LAMBDA / 8],
  ['λg/4', LAMBDA / 8],
  ['3λ/8', (3 * LAMBDA) / 16],
  ['5/4 λ', (5 * LAMBDA) / 8],
  ['λ', LAMBDA / 2],
  ['λ0/4', LAMBDA / 4],
  ['2 ns', 0.299792458],
  ['0.002µs', 0.299792458],
])('at 300 MHz and half the speed of light, the length %s is %d m', (text, length) => {
  expect(kind.length.read(text, { ...TUNING, vf: 0.5 })).toBeCloseTo(length, 10);
});

test.each([
  ['loss', '2.1 dB/100 ft', 0.0689],
  ['loss', '6.89 dB per 100 m', 0.0689],
  ['loss', '0.01 Np/m', 0.08686],
  ['loss', '0.1 dB/λ', 0.1 / LAMBDA],
  ['loss', '3 dB/km', 0.003],
  ['loss', '0 dB', 0],
  ['velocityFactor', '0.8c', 0.8],
  ['velocityFactor', 'er=2.25', 0.6667],
  ['velocityFactor', 'εᵣ = 2,25', 0.6667],
  ['velocityFactor', '2c/3', 0.6667],
  ['velocityFactor', '66%', 0.66],
  ['velocityFactor', '2×10⁸ m/s', 0.6671],
])('the %s %s is %d', (name, text, value) => {
  expect(kind[name].read(text, TUNING)).toBeCloseTo(value, 4);
});

test.each([
  ['load', '0.5∠30°', 'put Γ= before'],
  ['load', '500+j1.2kΩ', 'give each its unit'],
  ['load', 'z=120-j80', 'normalised'],
  ['load', 'Γ=1.2', '1 or less'],
  ['load', 'Γ=0.5e^j30', '° or rad'],
  ['load', '100∠120°', 'negative resistance'],
  ['load', '10+(50||20pF)', 'mixes series and parallel'],
  ['load', '50||75', 'two resistors'],
  ['load', '50-20pF', 'above 0'],
  ['loss', '3 dB', 'over what length'],
  ['loss', '3 dB/100', 'cannot be read'],
  ['velocityFactor', '2.25', 'er=2.25'],
  ['frequency', '10⁸', 'cannot be read'],
  ['length', '11/2in', 'as a decimal'],
])('the %s %s is refused with the way out', (name, text, advice) => {
  expect(() => kind[name].read(text, TUNING)).toThrow(advice);
});

test('any jumble of notations is read as finite numbers or refused', () => {
  const pieces = '0 1 50 . , + - j e e^ k Ω mS nH pF || ( ) ∠ ° π / λ \' " z= y= Γ= Y= dB c er= 1e308'.split(
    ' ',
  );
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom('load', 'length', 'loss', 'velocityFactor'), text, (name, typed) => {
      let value;
      try {
        value = kind[name].read(typed, TUNING);
      } catch (error) {
        return void expect(error).toBeInstanceOf(InputError);
      }
      expect(JSON.stringify(value)).not.toContain('null');
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

test.each([
  ['14.2', '500 MHz', '14.2 MHz'],
  ['2,4', '1.5 GHz', '2,4 GHz'],
  ['14.2 kHz', '500 MHz', '14.2 kHz'],
  ['5e8', '500 MHz', '5e8'],
  ['14200000', '500 MHz', '14200000'],
  ['75', '15 + 20j Ω', '75'],
])('%s typed over %s means %s', (typed, shown, meant) => {
  expect(inShownUnit(typed, shown)).toBe(meant);
});

test('a length that is only a solver’s rounding prints as 0', () => {
  expect([metres(1.01e-9), metres(-1e-17), metres(2e-3, 3, 3e5), wavelengths(-1e-9)]).toEqual([
    '0 m',
    '0 m',
    '0 m',
    '0.000 λ',
  ]);
  expect(metres(5e-9, 3, 15e-6)).toBe('5 nm');
});

test('each cable type has its own loss, which rises with frequency', () => {
  expect(cableAt('RG-213, 50 Ω', 14.2e6)).toEqual({ z0: 50, vf: 0.66, loss: expect.closeTo(0.024, 3) });
  // Its maker gives 12.8 dB/100 m.
  expect(cableAt('LMR-400, 50 Ω', 900e6).loss).toBeCloseTo(0.128, 3);
  for (const name of CABLE_TYPE_NAMES) expect(cableTypeOf({ f: 145e6, ...cableAt(name, 145e6) })).toBe(name);
  expect(cableTypeOf({ f: 145e6, z0: 50, vf: 0.66, loss: 0 })).toBeUndefined();
});

test.each([
  [0.923e-12, 'F', '0.923 pF'],
  [0, 'F', '0 pF'],
  [5e-15, 'F', '5 fF'],
  [0.4e-9, 'H', '0.4 nH'],
  [2.2e-6, 'H', '2.2 µH'],
  [0, 'V', '0 V'],
  [-0.02, 'V', '−20 mV'],
])('%d %s is printed as books print it, %s', (value, unit, text) => {
  expect(withUnit(value, unit)).toBe(text);
});
