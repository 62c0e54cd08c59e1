import { useEffect, type ReactElement } from 'react';
import { useApp, usePlayer } from '../ui/context';

/** News goes away once there has been time to read it. A fault stays until it is dismissed or mended. */
export function Notice(): ReactElement | null {
  const { player } = useApp();
  const notice = usePlayer((state) => state.notice);
  useEffect(() => {
    if (!notice || notice.fault) return;
    const timer = setTimeout(
      () => player.notify(null),
      (notice.action ? 15000 : 5000) + 70 * notice.text.length,
    );
    return () => clearTimeout(timer);
  }, [notice, player]);
  if (!notice) return null;
  const { text, fault, action } = notice;
  return (
    <div className={fault ? 'notice fault' : 'notice'} role="alert">
      <p>{text}</p>
      {action && (
        <button onClick={() => [player.notify(null), player.attempt(action.run)]}>{action.label}</button>
      )}
      <button onClick={() => player.notify(null)}>Dismiss</button>
    </div>
  );
}
