import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTouchstone, solve } from '../../src/api/index';
import { InputError } from '../../src/scene/InputError';
import { SEEDED } from '../physics/networks';

const read = (file) => readTouchstone(file, 'antenna.csv');
const loadIn = (file) => solve({ f: '14.1MHz' }, read(file).measured).load;
const ANTENNA = [expect.closeTo(35, 1), expect.closeTo(-22, 1)];

test.each([
  '#Frequency(MHz);R;X\n14.100000,35.00,-22.00',
  '/"Freq(MHz)" "Rs" "Xs"/\n14.100000 35.00 -22.00',
  '"Dipole in free space, frequency sweep"\n"Freq MHz","Src #","R","X"\n14.1,1,35,-22\n14.1,2,70,0',
  '"Freq [MHz]","re(Z(1,1)) []","im(Z(1,1)) []"\n14.1,35,-22',
  'Freq [GHz],re(Zt(feed,feed)) [kOhm],im(Zt(feed,feed)) [kOhm]\n0.0141,0.035,-0.022',
  'Frequency(Hz),Return Loss(dB),Phase(deg),Rs,SWR,Xs\n14100000,-10.36,-109.8,35,1.87,-22',
  'Frequency(Hz),Return Loss(dB),Phase(deg)\n14100000,10.36,-109.78',
  'Freq [MHz],dB(S(2,1)) [],dB(S(1,1)) [],ang_rad(S(1,1)) [rad]\n14.1,-3,-10.36,-1.916',
  'freq (kHz)\tS11 Real\tS11 Imag\n14100\t-0.1027\t-0.2854',
  'Frequency (MHz)  |Z| (Ω)  Phase (°)\n14.1  41.34  −32.15',
  'f / MHz;G (mS);B (mS)\n14,1;20,48;12,873',
  'MHz,Rp,Xp\n14.1,48.83,-77.68',
  'Frequency,R,X\nMHz,ohm,ohm\n14.1,35,-22',
  'Frequency,R,X\n14.1 MHz,35,-22',
  'Frequency,R,X\n"14,100,000",35,-22',
  'sep=;\nFrequenz (kHz);R;X\n14.100;35,0;-22,0\n;;\nEnde',
  'Freq (MHz);R;X\n14,100;35,000;-22,000',
  '! Freq(MHz) R X\n14.1 35 -22',
  'X,Note,R,Freq(MHz)\n-22,"wet,\nwindy",35,14.1',
  'BEGIN\nFreq(MHz),R,X\n14.1,35,-22\nEND\nBEGIN\nFreq(MHz),G,B\n14.1,1,1\nEND',
  '14.1,35,-22',
])('%j is 35 − 22j Ω at 14.1 MHz', (file) => {
  expect(loadIn(file)).toEqual(ANTENNA);
});

test.each([
  ['14.1,35,-22', 'read as MHz, R and X'],
  ['Freq,R,X\n14100000,35,-22', 'read as Hz'],
  ['Freq(MHz),re(S11),im(S11)\n14.1,0,0', 'taken on 50 Ω'],
  ['Freq(MHz),Src #,R,X\n14.1,1,35,-22\n14.1,2,70,0', 'several sources'],
])('%j comes with a note of what was assumed', (file, note) => {
  expect(read(file).warnings).toEqual([expect.stringContaining(note)]);
});

test.each([
  ['Freq,R,X\n14.1,35,-22', 'line 1: “Freq” has no unit'],
  ['Freq(MHz),SWR\n14.1,1.87', 'line 1: “SWR” does not give the load'],
  ['Freq(MHz),R,|X|\n14.1,35,22', 'does not give the load'],
  ['Freq(MHz),dB(S21),ang(S21)\n14.1,-3,20', 'does not give the load'],
  ['Freq(MHz),R,X\n14,1,35,2,-22,0', 'line 2: the row has 6 cells under 3 headings'],
  ['Freq(MHz)\tR\tX\n14,100\t35\t-22', 'line 2: “14,100” is ambiguous'],
  ['Freq(MHz),R,X\n14,30,-20\n\n14.1,N/A,-22', 'line 4: “N/A” is not a number'],
  ['Freq(MHz),R,X\n14,30,-20\n14.1,35', 'line 3: a number is missing'],
  ['Freq(MHz),R,X\n', 'no rows'],
  ['14.1,-10.36,-109.8', 'add headings'],
  [Buffer.from('PK\x03\x04 and so on'), 'save its table as CSV'],
])('%j is refused with the cause', (file, cause) => {
  expect(() => read(file)).toThrow(cause);
});

const ROWS = [
  ['Freq (MHz)', 'R (ohm)', 'X (ohm)', 'Phase (°)'],
  ['14.0', '33.5', '-30.25', '1'],
  ['14.1', '35', '-22', '2'],
];

test('a table reads the same in any encoding, separator, decimal mark, quoting, order and line end', () => {
  const encodings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(text, 'latin1'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
  ];
  const spelling = fc.record({
    encode: fc.constantFrom(...encodings),
    separator: fc.constantFrom(',', ', ', ';', '\t', '  ', '|'),
    mark: fc.constantFrom('.', ','),
    quoted: fc.boolean(),
    order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    end: fc.constantFrom('\n', '\r\n', '\r', '\r\r\n', '\n\n'),
    title: fc.constantFrom([], ['My antenna, 3 May']),
  });
  fc.assert(
    fc.property(spelling, ({ encode, separator, mark, quoted, order, end, title }) => {
      const quote = quoted || separator.startsWith(mark) ? '"' : '';
      const lines = ROWS.map((row) =>
        order.map((at) => quote + row[at].replace('.', mark) + quote).join(separator),
      );
      expect(read(encode([...title, ...lines, ''].join(end)))).toEqual(read(ROWS.join('\n')));
    }),
    { ...SEEDED, numRuns: 400 },
  );
  expect(loadIn(ROWS.join('\n'))).toEqual(ANTENNA);
});

test('a damaged table is read into finite numbers or refused with a message', () => {
  const good = ROWS.join('\n');
  const junk = fc.string({ unit: fc.constantFrom(...'0-e9#",;.\n! x('), maxLength: 4 });
  fc.assert(
    fc.property(fc.nat(good.length), fc.nat(6), junk, (from, length, text) => {
      let measured;
      try {
        ({ measured } = read(good.slice(0, from) + text + good.slice(from + length)));
      } catch (error) {
        return void expect(error).toBeInstanceOf(InputError);
      }
      expect([...measured.f, ...measured.re, ...measured.im].every(Number.isFinite)).toBe(true);
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});
