import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { captionOf } from '../../../../scene/lesson/caption';
import { stepIndex } from '../../../services/lessons/steps';
import { useApp, usePlayer } from '../../../ui/context';

/** What the lecturer needs and the room does not: the notes, and what comes next. */
export function Prompter(): ReactElement | null {
  const { player, secondScreen } = useApp();
  const lesson = usePlayer((state) => state.lesson);
  const blank = usePlayer((state) => state.blank);
  const index = usePlayer(({ scene }) => stepIndex(scene));
  const steps = lesson?.steps ?? [];
  const [step, next] = steps.slice(index);
  // A lone student has this beside the question. Only a lecturer, with a second screen, may see the answer.
  const shown = useStore(secondScreen.store, (state) => state.projecting) || !step?.question;
  if (!(step && shown) && !blank) return null;
  return (
    <section className="prompter stack" aria-label="Notes and next step">
      {blank && (
        <button className="primary" onClick={() => player.store.setState({ blank: false })}>
          The projector is blank. Show it
        </button>
      )}
      {shown && step?.notes && <p>{step.notes}</p>}
      {shown && step && (
        <p className="aside">
          {next
            ? `Next: ${captionOf(steps, index + 1).text || `step ${index + 2}`}`
            : 'This is the last step.'}
        </p>
      )}
    </section>
  );
}
