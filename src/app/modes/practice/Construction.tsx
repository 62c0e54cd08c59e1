import { useEffect, type ReactElement } from 'react';
import { turnPage } from '../../services/lessons/playing';
import { useApp, usePlayer } from '../../ui/context';
import { IconButton } from '../../ui/IconButton';

const TURNS: Readonly<Record<string, number>> = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1 };

/** Steps through the open lesson, which draws the working on the chart. */
export function Construction({ onClose }: { onClose(): void }): ReactElement {
  const { player } = useApp();
  const first = usePlayer(({ scene }) => scene.step === 1);
  const last = usePlayer(({ scene, lesson }) => scene.step === lesson?.steps.length);
  useEffect(() => {
    const closing = new AbortController();
    window.addEventListener('keydown', ({ key }) => TURNS[key] && turnPage(player, TURNS[key]), closing);
    return () => closing.abort();
  }, [player]);
  return (
    <nav className="construction" aria-label="The working, on the chart">
      <button className={last ? 'primary' : ''} onClick={onClose}>
        Back to the problem
      </button>
      <IconButton
        icon="previous"
        label="Previous step"
        disabled={first}
        onClick={() => turnPage(player, -1)}
      />
      <IconButton
        icon="next"
        label="Next step"
        className={last ? '' : 'primary'}
        disabled={last}
        onClick={() => turnPage(player, 1)}
      />
    </nav>
  );
}
