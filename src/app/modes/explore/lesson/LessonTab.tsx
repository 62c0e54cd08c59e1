import { stepIndex } from '../../../services/lessons/steps';
import './lesson.css';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { quoted } from '../../../../scene/InputError';
import { MAX_TITLE } from '../../../../scene/lesson/format';
import type { Lesson } from '../../../../scene/lesson/lesson';
import { writeLesson } from '../../../../scene/lesson/read';
import { Action } from '../../../ui/controls/Action';
import { present } from '../../../services/room';
import { download, fileName } from '../../../services/saving/download';
import type { App } from '../../../services/app';
import { useApp, usePlayer } from '../../../ui/context';
import { pickFile } from '../../../services/files';
import { handoutPage } from '../../../services/lessons/handout';
import { closeLesson, goToStep, openLesson } from '../../../services/lessons/playing';
import { OtherModes } from '../OtherModes';
import { Course } from './Course';
import { StepEditor } from './StepEditor';

/** The caption is typed next, and its letters must not be taken for keys. */
function addStep({ draft }: App): void {
  draft.add();
  queueMicrotask(() => document.getElementById('caption')?.focus());
}

function Shelf(): ReactElement {
  const { lesson: draft, unreadable } = useStore(useApp().draft.store);
  return (
    <>
      <OtherModes />
      <Course />
      <h2>Your own</h2>
      {draft && (
        <Action run={({ player }) => openLesson(player, draft)}>Go on with {quoted(draft.title)}</Action>
      )}
      {unreadable && (
        <Action run={(app) => app.draft.saveUnreadable()}>Save the draft that cannot be opened</Action>
      )}
      <Action run={addStep}>Start a lesson with this scene</Action>
      <Action run={(app) => pickFile(app, 'lesson')}>Open a lesson or a saved page…</Action>
    </>
  );
}

/** The answer to a question that is still to come is not spelt out. */
function stepName({ steps }: Lesson, place: number, present: number): string {
  if (place > present && steps[place - 1].question) return 'The answer';
  return steps[place].caption || 'No caption yet';
}

function Editor({ lesson, index }: { lesson: Lesson; index: number }): ReactElement {
  return (
    <>
      <Action run={addStep}>Add this scene as a step</Action>
      <StepEditor lesson={lesson} index={index} />
    </>
  );
}

function Title({ title }: { title: string }): ReactElement {
  const { player, draft } = useApp();
  return (
    <label className="labelled">
      <span>Title</span>
      <input
        type="text"
        maxLength={MAX_TITLE}
        value={title}
        onChange={({ target }) => player.attempt(() => draft.describe({ title: target.value }))}
      />
    </label>
  );
}

function OpenLesson({ lesson }: { lesson: Lesson }): ReactElement {
  const { player, draft } = useApp();
  const index = Math.min(
    usePlayer(({ scene }) => stepIndex(scene)),
    lesson.steps.length - 1,
  );
  // The editor shows which choice is right, so a student's built-in lesson opens without it.
  const own = usePlayer(({ scene }) => scene.lesson === 'none');
  const save = (text: string, extension: string): void => {
    download(text, fileName(lesson.title, extension));
    if (extension === 'json') draft.markSaved(lesson);
  };
  return (
    <>
      {own ? <Title title={lesson.title} /> : <h2>{lesson.title}</h2>}
      <ol className={own ? 'steps' : 'steps whole'}>
        {lesson.steps.map((_, place) => (
          <li key={place}>
            <button aria-pressed={place === index} onClick={() => goToStep(player, place, true)}>
              {place + 1}. {stepName(lesson, place, index)}
            </button>
          </li>
        ))}
      </ol>
      {own ? (
        <Editor lesson={lesson} index={index} />
      ) : (
        <Action run={() => draft.adopt()}>Edit a copy</Action>
      )}
      <div className="buttons">
        <Action run={() => save(writeLesson(lesson), 'json')}>Save lesson</Action>
        <Action run={() => save(handoutPage(lesson), 'html')}>Save as a page</Action>
      </div>
      <p className="aside">A page is for students, and leaves your notes out.</p>
      <Action run={() => closeLesson(player)}>Close the lesson</Action>
    </>
  );
}

export function LessonTab(): ReactElement {
  const lesson = usePlayer((state) => state.lesson);
  return (
    <div className="stack">
      <div className="buttons">
        <Action primary run={({ player }) => present(player)}>
          Present
        </Action>
        <Action run={({ secondScreen }) => secondScreen.open()}>Second screen</Action>
      </div>
      {lesson ? <OpenLesson lesson={lesson} /> : <Shelf />}
    </div>
  );
}
