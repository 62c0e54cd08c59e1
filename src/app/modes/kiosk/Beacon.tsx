import { useEffect, useRef, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useApp } from '../../ui/context';

/** Ripples round a handle, to say where to touch. It hides while any handle is held. */
export function Beacon({ grip }: { grip: 'stub' | 'junction' }): ReactElement {
  const { screen } = useApp();
  const ring = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const follow = (): void => {
      const at = !screen.holding && screen.picture?.panels.grips.find(({ name }) => name === grip)?.at;
      const [left, top] = (at || [0, 0]).map((units) => `${units * screen.size.unit}px`);
      if (ring.current)
        Object.assign(ring.current.style, { left, top, visibility: at ? 'visible' : 'hidden' });
    };
    screen.followers.add(follow);
    return () => void screen.followers.delete(follow);
  }, [screen, grip]);
  return createPortal(<div ref={ring} className={`beacon ${grip}`} />, screen.host);
}
