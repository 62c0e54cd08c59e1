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

/** Keeps the display on until the returned function is called. Hiding the page ends a lock, so it asks again. */
export function keepAwake(): () => void {
  let lock: Promise<WakeLockSentinel | void> | undefined;
  const release = (): unknown => lock?.then((held) => held?.release()).catch(ignore);
  const ask = (): void => {
    release();
    lock = document.hidden ? undefined : navigator.wakeLock?.request('screen').catch(ignore);
  };
  ask();
  document.addEventListener('visibilitychange', ask);
  return () => {
    document.removeEventListener('visibilitychange', ask);
    release();
  };
}
