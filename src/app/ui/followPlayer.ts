import type { Page } from '../player/Page';

/** In milliseconds. */
export const HELD_REFRESH = 125;

const waiting = new Set<() => void>();

function flush(): void {
  const due = [...waiting];
  waiting.clear();
  for (const listener of due) listener();
}

/**
 * Calls `listener` when the player changes. While a handle on the picture is held, the panel would cost each frame
 * a layout, so it is told only now and then, all at once. The last change always arrives.
 */
export function followPlayer(
  { player, screen }: Pick<Page, 'player' | 'screen'>,
  listener: () => void,
): () => void {
  const unsubscribe = player.store.subscribe(({ scene }) => {
    if (!screen.holding || scene.mode !== 'explore') return listener();
    if (waiting.size === 0) setTimeout(flush, HELD_REFRESH);
    waiting.add(listener);
  });
  return () => {
    unsubscribe();
    waiting.delete(listener);
  };
}
