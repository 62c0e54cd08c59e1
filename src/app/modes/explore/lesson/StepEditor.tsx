import type { ReactElement } from 'react';
import { within } from '../../../../scene/InputError';
import { captioned, markupOf } from '../../../../scene/lesson/caption';
import { MAX_CAPTION, MAX_MARKUP, MAX_NOTES, MAX_SECONDS } from '../../../../scene/lesson/format';
import type { Lesson } from '../../../../scene/lesson/lesson';
import { number } from '../../../../scene/parameterKinds';
import { hasLeftScript } from '../../../services/lessons/steps';
import { Action } from '../../../ui/controls/Action';
import { TextBox } from '../../../ui/controls/TextBox';
import { useApp, usePlayer } from '../../../ui/context';
import { Narration } from './Narration';
import { QuestionEditor } from './QuestionEditor';

const SECONDS = number([0, MAX_SECONDS], `0 to ${MAX_SECONDS} seconds`);

/** Every keystroke goes into the draft, so that a reload loses none. */
export function StepEditor({ lesson, index }: { lesson: Lesson; index: number }): ReactElement {
  const { player, draft } = useApp();
  const changed = hasLeftScript(
    lesson,
    usePlayer(({ scene, destination }) => destination ?? scene),
  );
  const step = lesson.steps[index];
  const markup = markupOf(step);
  const seconds = (key: 'move' | 'hold', label: string): ReactElement => (
    <label className="labelled">
      <span>{label}</span>
      <TextBox
        value={String(step[key])}
        onCommit={(text) =>
          draft.amend({ [key]: within(key, () => SECONDS.read(text.replace(/s\s*$/, ''))) })
        }
      />
    </label>
  );
  return (
    <>
      <h2>Step {index + 1}</h2>
      {changed && <p className="aside">The scene on the stage is no longer this step’s.</p>}
      <textarea
        id="caption"
        aria-label="Caption"
        placeholder="Caption. Z_0, e^{jωt} and \lambda are typeset."
        rows={4}
        maxLength={Math.min(MAX_MARKUP, MAX_CAPTION + markup.length - step.caption.length)}
        value={markup}
        onChange={({ target }) => player.attempt(() => draft.amend(captioned(target.value)))}
      />
      <textarea
        aria-label="Notes, for you alone"
        placeholder="Notes, for you alone"
        rows={2}
        maxLength={MAX_NOTES}
        value={step.notes}
        onChange={({ target }) => player.attempt(() => draft.amend({ notes: target.value }))}
      />
      <QuestionEditor question={step.question} />
      <div className="buttons">
        {seconds('move', 'Move, s')}
        {seconds('hold', 'Hold, s')}
      </div>
      <div className="buttons">
        <Action primary={changed} run={() => draft.retake()}>
          Replace its scene
        </Action>
        <Action run={() => draft.remove()}>Delete step</Action>
      </div>
      <div className="buttons">
        <Action run={() => draft.shift(-1)} disabled={index === 0}>
          ↑ Earlier
        </Action>
        <Action run={() => draft.shift(1)} disabled={index === lesson.steps.length - 1}>
          ↓ Later
        </Action>
      </div>
      <h2>Its narration</h2>
      <Narration step={step} />
    </>
  );
}
