import type { ReactElement } from 'react';
import { readLogo } from '../../../../record/logo';
import { MAX_TITLE } from '../../../../scene/lesson/format';
import type { Lesson } from '../../../../scene/lesson/lesson';
import { isCredited, isNarrated } from '../../../../scene/lesson/media';
import { keepMedia } from '../../../services/saving/keptMedia';
import { Action } from '../../../ui/controls/Action';
import { useApp } from '../../../ui/context';
import { FileButton } from './FileButton';
import { NARRATION_OTHERWISE, SoundAdvice } from './SoundAdvice';

async function keptLogo(file: File): Promise<string> {
  const logo = await readLogo(file);
  await keepMedia(logo);
  return logo;
}

/** The open lesson as a film or on paper, and whose it is. */
export function LessonFilm({ lesson }: { lesson: Lesson }): ReactElement {
  const { player, draft, recorder } = useApp();
  const credit = (key: 'author' | 'institution', label: string): ReactElement => (
    <label className="labelled">
      <span>{label}</span>
      <input
        type="text"
        maxLength={MAX_TITLE}
        value={lesson[key] ?? ''}
        onChange={({ target }) => player.attempt(() => draft.describe({ [key]: target.value || undefined }))}
      />
    </label>
  );
  return (
    <>
      <h2>The lesson</h2>
      {credit('author', 'Author')}
      {credit('institution', 'Institution')}
      <div className="buttons">
        <FileButton onPick={async (file) => draft.describe({ logo: await keptLogo(file) })}>
          {lesson.logo ? 'Another logo…' : 'Logo…'}
        </FileButton>
        {lesson.logo && <Action run={() => draft.describe({ logo: undefined })}>Remove the logo</Action>}
      </div>
      <p className="aside">
        {isCredited(lesson) ? 'The film has' : 'With any of these, the film gets'} a title and a closing card.
      </p>
      {isNarrated(lesson) && <SoundAdvice otherwise={NARRATION_OTHERWISE} />}
      <Action primary run={() => recorder.saveLesson()}>
        Record the whole lesson
      </Action>
      <Action run={() => print()}>Print a handout, or save it as PDF</Action>
    </>
  );
}
