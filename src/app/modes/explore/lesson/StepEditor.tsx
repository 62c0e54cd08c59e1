import type { ReactElement } from 'react';
import { within } from '../../../../scene/InputError';
import { MAX_CAPTION, MAX_NOTES, MAX_SECONDS } from '../../../../scene/lesson/format';
import type { Lesson } from '../../../../scene/lesson/lesson';
import { number } from '../../../../scene/parameterKinds';
import { Action } from '../../../ui/controls/Action';
import { TextBox } from '../../../ui/controls/TextBox';
import { useApp } from '../../../ui/context';

const SECONDS = number([0, MAX_SECONDS], `0 to ${MAX_SECONDS} seconds`);

/** Every keystroke goes into the draft, so that a reload loses none. */
export function StepEditor({ lesson, index }: { lesson: Lesson; index: number }): ReactElement {
  const { player, draft } = useApp();
  const step = lesson.steps[index];
  const words = (key: 'caption' | 'notes', label: string, most: number, rows: number): ReactElement => (
    <textarea
      id={key}
      aria-label={label}
      placeholder={label}
      rows={rows}
      maxLength={most}
      value={step[key]}
      onChange={({ target }) => player.attempt(() => draft.amend({ [key]: target.value }))}
    />
  );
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
      {words('caption', 'Caption', MAX_CAPTION, 4)}
      {words('notes', 'Notes, for you alone', MAX_NOTES, 2)}
      <div className="buttons">
        {seconds('move', 'Move, s')}
        {seconds('hold', 'Hold, s')}
      </div>
      <div className="buttons">
        <Action run={() => draft.retake()}>Replace its scene</Action>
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
    </>
  );
}
