import type { Player } from '../player/Player';

/** A browser may refuse any of this. The page then simply stays as it is. */
const ignore = (): void => undefined;

export function enterFullScreen(): void {
  if (!document.fullscreenElement) document.documentElement.requestFullscreen?.().catch(ignore);
}

export function present(player: Player): void {
  if (player.scene.mode !== 'present') player.edit({ mode: 'present' });
  enterFullScreen();
}

export function leavePresenting(player: Player): void {
  player.edit({ mode: 'explore' });
  if (document.fullscreenElement) document.exitFullscreen().catch(ignore);
}

const MAY_SLEEP =
  'This page cannot keep the display awake: that needs a recent browser, and HTTPS or the file itself. Turn off the display’s sleep.';

/**
 * Keeps the display on until the returned function is called, or says that it cannot. Hiding the page ends a
 * lock, and Safari grants none before a gesture, so it asks again at each of those.
 */
export function keepAwake(player: Player): () => void {
  if (!navigator.wakeLock) {
    if (!player.store.getState().notice) player.notify({ text: MAY_SLEEP, fault: false });
    return ignore;
  }
  const closing = new AbortController();
  let lock: Promise<WakeLockSentinel | void> | undefined;
  let refused = false;
  const release = (): unknown => lock?.then((held) => held?.release()).catch(ignore);
  const ask = (): void => {
    release();
    refused = false;
    if (document.hidden) return;
    lock = navigator.wakeLock.request('screen').catch(() => void (refused = true));
  };
  const listening = { capture: true, signal: closing.signal };
  document.addEventListener('visibilitychange', ask, listening);
  for (const gesture of ['pointerup', 'keydown']) {
    window.addEventListener(gesture, () => refused && ask(), listening);
  }
  ask();
  return () => {
    closing.abort();
    release();
  };
}
