import type { ReactElement } from 'react';
import { useApp, usePlayer } from '../../../ui/context';
import { stepIndex } from '../../../services/lessons/playing';

/** What the lecturer needs and the room does not: the notes, and what comes next. */
export function Prompter(): ReactElement | null {
  const { player } = useApp();
  const lesson = usePlayer((state) => state.lesson);
  const blank = usePlayer((state) => state.blank);
  const index = usePlayer(({ scene }) => stepIndex(scene));
  const [step, next] = [lesson?.steps[index], lesson?.steps[index + 1]];
  if (!step && !blank) return null;
  return (
    <section className="prompter stack" aria-label="Notes and next step">
      {blank && (
        <button className="primary" onClick={() => player.store.setState({ blank: false })}>
          The projector is blank. Show it
        </button>
      )}
      {step?.notes && <p>{step.notes}</p>}
      {step && (
        <p className="aside">
          {next ? `Next: ${next.caption || `step ${index + 2}`}` : 'This is the last step.'}
        </p>
      )}
    </section>
  );
}
