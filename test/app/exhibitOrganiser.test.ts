import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  corrected,
  PHRASES,
  readLanguage,
  sayerIn,
  SHIPPED,
  writeLanguage,
} from '../../src/app/modes/kiosk/organiser/language';
import { amended, languagesOffered, USUAL_SETUP } from '../../src/app/modes/kiosk/organiser/setup';
import { Tally } from '../../src/app/modes/kiosk/organiser/Tally';

let kept;
beforeEach(() => {
  kept = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => kept.get(key),
    setItem: (key, text) => kept.set(key, text),
  });
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const fileOf = (changes) =>
  Buffer.from(JSON.stringify({ language: 'cy', name: 'Cymraeg', words: {}, ...changes }));

test.each(SHIPPED.slice(1))(
  '$name has every phrase, is marked as model-translated, and can be saved and read again',
  (language) => {
    expect(Object.keys(language.words)).toEqual(PHRASES);
    expect(language.translation).toBe('model-translated');
    expect(readLanguage(Buffer.from(`\ufeff${writeLanguage(language)}`, 'utf16le'))).toEqual(language);
  },
);

test('what a language leaves out is said in English, and its text is never taken for a pattern', () => {
  const say = sayerIn(readLanguage(fileOf({ words: { level: '$& {number}/{count} {constructor}' } })));
  expect([say('level', { number: 1, count: 5 }), say('won')]).toEqual([
    '$& 1/5 {constructor}',
    'You did it!',
  ]);
});

test.each([
  [Buffer.from('bonjour'), 'not JSON'],
  [Buffer.from('[]'), 'must hold a language, a name and words'],
  [fileOf({ language: '" onload="' }), 'must be a language tag'],
  [fileOf({ name: undefined }), '“name”: must be given'],
  [fileOf({ words: { wonn: 'Da iawn' } }), '“wonn” is not one of the exhibit’s phrases'],
  [fileOf({ words: { won: 'x'.repeat(161) } }), '160 characters at most'],
  [fileOf({ words: { level: 'Lefel {number}' } }), 'must keep {count}'],
])('faulty language %# is refused', (bytes, fault) => {
  expect(() => readLanguage(bytes)).toThrow(fault);
});

test('a correction takes the place of the shipped language, and the first on offer greets', () => {
  const translations = [corrected(SHIPPED[1], 'won', 'Super')];
  const offered = languagesOffered(amended(USUAL_SETUP, { languages: ['fr', 'de'], translations }));
  expect(offered.map((language) => sayerIn(language)('won'))).toEqual(['Super', 'Geschafft!']);
});

test.each([
  [{ levels: [] }, 'at least one level'],
  [{ languages: [] }, 'at least one language'],
  [{ idle: NaN }, 'from 5 to 3600'],
  [{ idle: 4 }, 'from 5 to 3600'],
  [{ address: 'example.org' }, 'must begin with https://'],
  [{ logo: 'logo.png' }, 'held in the page'],
  [{ passcode: '12' }, '4 to 8 digits'],
])('the setting %j is refused', (changes, fault) => {
  expect(() => amended(USUAL_SETUP, changes)).toThrow(fault);
});

test('the tally counts by the local hour, outlives a reload, and holds nothing else', () => {
  vi.setSystemTime(new Date(2031, 4, 7, 9, 59));
  new Tally().add('plays');
  new Tally().add('levels won');
  vi.setSystemTime(new Date(2031, 4, 7, 10, 1));
  new Tally().addWin(['stub'], 30);
  expect(new Tally().csv()).toBe(
    'hour,plays,levels won,wins\n2031-05-07 09:00,1,1,0\n2031-05-07 10:00,0,0,1\n',
  );
  expect(Object.keys(JSON.parse(kept.get('stubwave.tally')))).toEqual(['hours', 'best']);
});

test('today’s best is the quickest with the same levels, and is gone tomorrow', () => {
  vi.setSystemTime(new Date(2031, 4, 7, 23, 0));
  const tally = new Tally();
  for (const seconds of [50, 40, 45]) tally.addWin(['stub', 'both'], seconds);
  expect([tally.bestToday(['stub', 'both']), tally.bestToday(['stub'])]).toEqual([40, null]);
  vi.setSystemTime(new Date(2031, 4, 8, 0, 1));
  expect(tally.bestToday(['stub', 'both'])).toBe(null);
});

test('with storage that is spoilt or forbidden, the tally still counts', () => {
  kept.set('stubwave.tally', '{"hours":7}');
  const tally = new Tally();
  vi.stubGlobal('localStorage', undefined);
  tally.add('plays');
  expect(tally.total('plays')).toBe(1);
});
