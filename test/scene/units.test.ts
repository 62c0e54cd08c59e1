import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wavelength } from '../../src/physics/network';
import { InputError } from '../../src/scene/InputError';
import { PARAMETER_NAMES } from '../../src/scene/parameters';
import { DEFAULT_SCENE, sceneFrom, withSettings } from '../../src/scene/scene';
import { SEEDED } from '../physics/networks';

const LAMBDA = 299792458 / 5e8;

test.each([
  ['15+j20', 15, 20],
  ['15 + 20i Ω', 15, 20],
  ['15−20j', 15, -20],
  ['-j50', 0, -50],
  ['1.2k', 1200, 0],
  ['(15+20j)', 15, 20],
  ['j20 + 15 ohms', 15, 20],
  ['1e2-2.5e1j', 100, -25],
  ['12,5+j0,5', 12.5, 0.5],
])('the load %s has R = %d and X = %d', (load, re, im) => {
  expect(sceneFrom({ load }).load).toEqual({ re, im });
});

test.each([
  ['0,216 m', 0.216],
  ['21.6cm', 0.216],
  ['216 mm', 0.216],
  ['0.216', 0.216],
  ['2in', 0.0508],
  ['1 ft', 0.3048],
  ['0.25λ', LAMBDA / 4],
  ['0.25 wl', LAMBDA / 4],
  ['.25 lambda', LAMBDA / 4],
  ['90°', LAMBDA / 4],
  ['90 deg', LAMBDA / 4],
  ['λ/4', LAMBDA / 4],
  ['3/8 λ', (3 * LAMBDA) / 8],
])('the length %s is %d m', (line, metres) => {
  expect(sceneFrom({ line }).line).toBeCloseTo(metres, 12);
});

test.each([
  ['2.4 GHz', 2.4e9],
  ['500 mhz', 5e8],
  ['5e8', 5e8],
  ['1kHz', 1e3],
  ['1 THz', 1e12],
  ['433,92 MHz', 433.92e6],
  ['1 500 MHz', 1.5e9],
])('the frequency %s is %d Hz', (f, hertz) => {
  expect(sceneFrom({ f }).f).toBe(hertz);
});

test.each([
  ['f', '1,500 MHz', 'write 1500 or 1.500'],
  ['f', '500', '1 kHz to 1 THz'],
  ['f', '', '1 kHz to 1 THz'],
  ['z0', '0', '1 to 2000'],
  ['vf', '1.1', '0.05 to 1'],
  ['loss', '-1', 'dB/m'],
  ['load', '-5+2j', 'R ≥ 0'],
  ['load', '15+20', 'such as 15+20j'],
  ['load', '1e999', 'such as 15+20j'],
  ['stub', '21 λ', '0 to 20 λ'],
  ['stub', '-1cm', '0 to 20 λ'],
  ['stub', '3 furlongs', 'cm, mm'],
  ['end', 'ajar', 'open, short or none'],
  ['instruments', 'map,scope,sweep,arrows', 'up to 3'],
])('%s = %j is refused with its name, its value and what would do', (name, value, advice) => {
  const read = () => sceneFrom({ [name]: value });
  expect(read).toThrow(`${name}: “${value}”`);
  expect(read).toThrow(advice);
});

test('a length that is left out keeps its size in wavelengths, and a change of frequency keeps it in metres', () => {
  const fresh = sceneFrom({ f: '10GHz' });
  expect(fresh.line / wavelength(fresh)).toBeCloseTo(0.216 / LAMBDA, 12);
  expect(withSettings(DEFAULT_SCENE, { f: '610MHz' }).line).toBe(0.216);
  expect(() => withSettings(DEFAULT_SCENE, { f: '100GHz' })).toThrow(/f: 100 GHz makes the input 200 λ long/);
});

test('any text for any parameter is read, or refused in one line that names the parameter', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0123456789.,+-eEjkmMλ° \n∞%/'), maxLength: 9 });
  fc.assert(
    fc.property(fc.constantFrom(...PARAMETER_NAMES), text, (name, value) => {
      let outcome;
      try {
        outcome = sceneFrom({ [name]: value })[name];
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        return void expect((error as Error).message).toMatch(new RegExp(`^${name}: .*$`));
      }
      expect(JSON.stringify(outcome)).not.toContain('null');
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});
