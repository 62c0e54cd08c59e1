import { useState, type ReactElement } from 'react';
import { awaitWithin, quoted } from '../../../../scene/InputError';
import { checkSize } from '../../../../scene/text';
import { download } from '../../../services/saving/download';
import { Check, Chooser, Field, useAttempt } from './fields';
import {
  corrected,
  ENGLISH,
  MAX_LANGUAGE_BYTES,
  PHRASES,
  readLanguage,
  writeLanguage,
  type Language,
} from './language';
import { languagesKnown, languagesOffered, organiser, type Setup } from './setup';

/** Takes the place of any language with the same tag. */
function adopt(language: Language): void {
  const { translations } = organiser().store.getState();
  organiser().change({
    translations: [...translations.filter((each) => each.language !== language.language), language],
  });
}

function offer(tag: string, offered: boolean): void {
  const others = organiser()
    .store.getState()
    .languages.filter((each) => each !== tag);
  organiser().change({ languages: offered ? [...others, tag] : others });
}

async function addFrom(file: File): Promise<void> {
  const language = await awaitWithin(quoted(file.name), async () => {
    checkSize(file.size, MAX_LANGUAGE_BYTES, 'a language');
    return readLanguage(new Uint8Array(await file.arrayBuffer()));
  });
  adopt(language);
  if (!organiser().store.getState().languages.includes(language.language)) offer(language.language, true);
}

function notesOn({ name, translation, words }: Language): string {
  const missing = PHRASES.filter((phrase) => !words[phrase]).length;
  const notes = [
    translation,
    missing > 0 && `${missing} of ${PHRASES.length} phrases left in English`,
  ].filter(Boolean);
  return notes.length > 0 ? `${name} (${notes.join('; ')})` : name;
}

function Phrases({ language }: { language: Language }): ReactElement {
  return (
    <div className="phrases">
      {PHRASES.map((phrase) => (
        <Field
          key={phrase}
          label={ENGLISH.words[phrase]}
          value={language.words[phrase] ?? ''}
          onCommit={(text) => adopt(corrected(language, phrase, text))}
        />
      ))}
    </div>
  );
}

export function Languages({ setup }: { setup: Setup }): ReactElement {
  const attempt = useAttempt();
  const [editing, setEditing] = useState('');
  const offered = languagesOffered(setup);
  const greetIn = (tag: string): void =>
    organiser().change({ languages: [tag, ...setup.languages.filter((each) => each !== tag)] });
  return (
    <fieldset>
      <legend>Languages</legend>
      {languagesKnown(setup).map((each) => (
        <div key={each.language} role="group" aria-label={each.name}>
          <div className="row">
            <Check
              label={notesOn(each)}
              checked={offered.includes(each)}
              onChange={(on) => offer(each.language, on)}
            />
            <button
              aria-expanded={editing === each.language}
              onClick={() => setEditing(editing === each.language ? '' : each.language)}
            >
              Correct
            </button>
            <button onClick={() => download(writeLanguage(each), `exhibit-${each.language}.json`)}>
              Save its words
            </button>
          </div>
          {editing === each.language && <Phrases language={each} />}
        </div>
      ))}
      <label className="field">
        <span>Greet visitors in</span>
        <select value={offered[0].language} onChange={({ target }) => attempt(() => greetIn(target.value))}>
          {offered.map(({ language, name }) => (
            <option key={language} value={language}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <Chooser onPick={addFrom}>Add or replace one, from a file…</Chooser>
    </fieldset>
  );
}
