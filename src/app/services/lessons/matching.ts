import { vswrReached } from '../../../scene/lesson/question';
import type { Page } from '../../player/Page';
import { giveReply } from './playing';
import { stepIndex } from './steps';

/** A match counts once it has stood for this many milliseconds, so that sweeping through it does not. */
const REST = 700;

/** Replies to the present question when the viewer lets go at a VSWR of `most` or less. Returns a way to stop. */
export function awaitMatch({ player, screen }: Page, most: number): () => void {
  let timer = 0;
  const wait = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(judge, REST);
  };
  const judge = (): void => {
    const { lesson, scene, destination } = player.store.getState();
    const asked = lesson?.steps[stepIndex(scene)]?.scene;
    if (screen.holding || destination) return wait();
    // A network that is matched as it is given leaves nothing to do.
    if (!asked || vswrReached(asked, asked) <= most) return;
    const reached = vswrReached(scene, asked);
    if (reached <= most) giveReply(player, reached);
  };
  const unsubscribe = player.store.subscribe(wait);
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}
