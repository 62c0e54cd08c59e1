import { useEffect, type ReactElement } from 'react';
import { useApp, usePlayer } from '../ui/context';

/** In milliseconds: to notice some news, to decide what to do about it, and to read one character. */
const NOTICING = 5000;
const DECIDING = 15000;
const READING = 70;

/**
 * News goes away once there has been time to read it. A fault stays until it is dismissed or mended, except in
 * the exhibit, which nobody may be minding.
 */
export function Notice(): ReactElement | null {
  const { player } = useApp();
  const notice = usePlayer((state) => state.notice);
  const unattended = usePlayer(({ scene }) => scene.mode === 'kiosk');
  useEffect(() => {
    if (!notice || (notice.fault && !unattended)) return;
    const wait = (notice.action || notice.fault ? DECIDING : NOTICING) + READING * notice.text.length;
    const timer = setTimeout(() => player.notify(null), wait);
    return () => clearTimeout(timer);
  }, [notice, unattended, player]);
  if (!notice) return null;
  const { text, fault, action } = notice;
  const close = (then?: () => void): void => {
    player.notify(null);
    if (then) player.attempt(then);
  };
  return (
    <div className={fault ? 'notice fault' : 'notice'} role="alert">
      <p>{text}</p>
      {action && <button onClick={() => close(action.run)}>{action.label}</button>}
      <button onClick={() => close()}>Dismiss</button>
    </div>
  );
}
