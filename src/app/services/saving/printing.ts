import { lessonHandout, paperFor, sceneHandout } from '../../../record/paper';
import type { Page } from '../../player/Page';
import { frameOn } from './liveFrame';

/** However printing is asked for, it gives a handout of the open lesson, or else the present picture. */
export function printAsHandout({ player, screen }: Page): void {
  let paper: HTMLElement | undefined;
  const layOut = (): void => {
    const { lesson } = player.store.getState();
    if (!screen.picture) return;
    const handout = lesson ? lessonHandout(lesson, 'light') : sceneHandout(frameOn(player), 'light');
    paper?.remove();
    // A picture of its own would not be ready in time, so it borrows the screen's.
    paper = document.body.appendChild(paperFor(handout, screen.picture));
    screen.draw(0);
  };
  window.addEventListener('beforeprint', () => player.attempt(layOut));
  window.addEventListener('afterprint', () => paper?.remove());
}
