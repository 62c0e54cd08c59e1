import * as z from 'zod/mini';
import de from '../../../../../assets/exhibit/de.json';
import en from '../../../../../assets/exhibit/en.json';
import es from '../../../../../assets/exhibit/es.json';
import fr from '../../../../../assets/exhibit/fr.json';
import { InputError, quoted } from '../../../../scene/InputError';
import { decodeLegacy, decodeUnicode } from '../../../../scene/text';

export type Phrase = keyof typeof en.words;
/** A phrase in the visitor's language, with `values` in place of its {names}. */
export type Say = (phrase: Phrase, values?: Readonly<Record<string, string | number>>) => string;

export const PHRASES = Object.keys(en.words) as Phrase[];
const MAX_PHRASE = 160;
const MAX_NAME = 24;
export const MAX_LANGUAGE_BYTES = 1e5;

const TAG = /^[a-z]{2,3}(-[a-z\d]{2,8}){0,3}$/i;
const upTo = (most: number): z.ZodMiniString =>
  z.string('must be given, as text').check(z.maxLength(most, `may have ${most} characters at most`));

export const LANGUAGE = z.object(
  {
    language: upTo(MAX_NAME).check(z.regex(TAG, 'must be a language tag, such as cy or pt-BR')),
    name: upTo(MAX_NAME).check(z.regex(/\S/, 'must not be empty')),
    /** Who translated it. */
    translation: z.optional(upTo(MAX_PHRASE)),
    words: z.record(z.string(), upTo(MAX_PHRASE), 'must hold the phrases, each under its name'),
  },
  'must hold a language, a name and words',
);

export type Language = z.infer<typeof LANGUAGE>;

export const ENGLISH = en;
export const SHIPPED: readonly Language[] = [en, fr, de, es];

const BLANK = /\{(\w+)\}/g;

/** What a language leaves out is said in English. */
export function sayerIn({ words }: Language): Say {
  return (phrase, values = {}) =>
    (words[phrase] || en.words[phrase]).replace(BLANK, (blank, name: string) =>
      Object.hasOwn(values, name) ? String(values[name]) : blank,
    );
}

/** Throws unless `text` can stand for that phrase. */
function checkPhrase(key: string, text: string): void {
  const phrase = PHRASES.find((each) => each === key);
  if (!phrase) throw new InputError(`${quoted(key)} is not one of the exhibit’s phrases`);
  if (text.length > MAX_PHRASE)
    throw new InputError(`${quoted(key)} may have ${MAX_PHRASE} characters at most`);
  const lost = en.words[phrase].match(BLANK)?.find((blank) => text && !text.includes(blank));
  if (lost) throw new InputError(`${quoted(key)} must keep ${lost}, where a number goes`);
}

export function corrected(language: Language, phrase: Phrase, text: string): Language {
  checkPhrase(phrase, text);
  return { ...language, words: { ...language.words, [phrase]: text } };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new InputError('this is not JSON; start from a file that “Save its words” wrote', { cause });
  }
}

export function readLanguage(bytes: Uint8Array): Language {
  const { data, error } = LANGUAGE.safeParse(parseJson(decodeUnicode(bytes) ?? decodeLegacy(bytes)));
  if (!data) {
    const [{ path, message }] = error.issues;
    throw new InputError(`${quoted(path.join(': ') || 'the file')}: ${message}`);
  }
  for (const [key, text] of Object.entries(data.words)) checkPhrase(key, text);
  return data;
}

/** Every phrase is written, so that the file shows what is left to translate. */
export function writeLanguage(language: Language): string {
  return `${JSON.stringify({ ...language, words: { ...en.words, ...language.words } }, null, 2)}\n`;
}
