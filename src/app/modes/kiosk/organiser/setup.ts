import * as z from 'zod/mini';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { InputError } from '../../../../scene/InputError';
import { writeLink } from '../../../../scene/link';
import { DEFAULT_SCENE, type Scene } from '../../../../scene/scene';
import { heldByPage, ownPage } from '../../../services/saving/ownPage';
import { LEVEL_NAMES } from '../game/level';
import { ENGLISH, LANGUAGE, SHIPPED, type Language } from './language';
import { keep, recall } from './storage';

const MAX_NAME = 60;
const MAX_ADDRESS = 200;
const MAX_OWN_LANGUAGES = 20;
/** The id of the element in which a saved page holds its exhibit. */
const HOLDER = 'stubwave-exhibit';

const IDLE = 'The idle time must be from 5 to 3600 seconds.';

const SETUP = z.object({
  name: z.string().check(z.maxLength(MAX_NAME, `The name may have ${MAX_NAME} characters at most.`)),
  logo: z.string().check(z.regex(/^(data:|$)/, 'A logo must be held in the page itself.')),
  /** The tags of those on offer. Each visitor is greeted in the first. */
  languages: z.array(z.string()).check(z.minLength(1, 'The exhibit needs at least one language.')),
  /** The organiser's own, which take the place of any shipped one with the same tag. */
  translations: z
    .array(LANGUAGE)
    .check(z.maxLength(MAX_OWN_LANGUAGES, `There is room for ${MAX_OWN_LANGUAGES} languages of your own.`)),
  sound: z.boolean(),
  idle: z.number(IDLE).check(z.gte(5, IDLE), z.lte(3600, IDLE)),
  levels: z.array(z.enum(LEVEL_NAMES)).check(z.minLength(1, 'The exhibit needs at least one level.')),
  address: z
    .string()
    .check(
      z.maxLength(MAX_ADDRESS, `A code for over ${MAX_ADDRESS} characters would be too fine to scan.`),
      z.regex(
        /^(https?:\/\/[^\s/]\S*)?$/i,
        'The address must begin with https:// or http://, and have no spaces.',
      ),
    ),
  passcode: z.string().check(z.regex(/^(\d{4,8})?$/, 'The staff code must be 4 to 8 digits, or nothing.')),
});

export type Setup = z.infer<typeof SETUP>;

export const USUAL_SETUP: Setup = {
  name: '',
  logo: '',
  languages: SHIPPED.map(({ language }) => language),
  translations: [],
  sound: false,
  idle: DEFAULT_SCENE.idle,
  levels: [...LEVEL_NAMES],
  address: '',
  passcode: '',
};

const SAVED = z.object({ version: z.literal(1), savedAt: z.number(), setup: SETUP });

/** The shipped languages and the organiser's own. */
export function languagesKnown({ translations }: Setup): Language[] {
  return [...new Map([...SHIPPED, ...translations].map((each) => [each.language, each])).values()];
}

export function languagesOffered(setup: Setup): Language[] {
  const known = languagesKnown(setup);
  const offered = setup.languages.flatMap((tag) => known.filter(({ language }) => language === tag));
  return offered.length > 0 ? offered : [ENGLISH];
}

/** `setup` with `changes`, or an InputError that says what is wrong with them. */
export function amended(setup: Setup, changes: Partial<Setup>): Setup {
  const { data, error } = SETUP.safeParse({ ...setup, ...changes });
  if (!data) throw new InputError(error.issues[0].message);
  return data;
}

/** The whole app in one file that opens straight into this exhibit. */
export function exhibitPage(setup: Setup, { theme, quality }: Scene): string {
  const json = JSON.stringify({ version: 1, savedAt: Date.now(), setup });
  const link = writeLink({ ...DEFAULT_SCENE, mode: 'kiosk', theme, quality });
  return ownPage(setup.name || 'Stubwave', { id: HOLDER, json }, link);
}

/** This page's setup: as it was saved, or as it has since been changed in this browser. */
class Organiser {
  readonly store: StoreApi<Setup>;
  /** Pages opened from files share one storage, so each saved page has a key of its own. */
  private readonly key: string;

  constructor() {
    const saved = SAVED.safeParse(heldByPage(HOLDER)).data;
    this.key = `stubwave.exhibit.${saved?.savedAt ?? 'unsaved'}`;
    this.store = createStore(() => recall(this.key, SETUP) ?? saved?.setup ?? USUAL_SETUP);
  }

  change(changes: Partial<Setup>): void {
    this.store.setState(amended(this.store.getState(), changes));
    if (!keep(this.key, this.store.getState()))
      throw new InputError(
        'This browser will forget these settings on a reload. Save the exhibit as a page.',
      );
  }
}

let only: Organiser | undefined;

export const organiser = (): Organiser => (only ??= new Organiser());
