import { useEffect, useState } from 'react';
import { keyNames } from '../../player/keyNames';
import { isPalm } from '../../player/palm';
import { LESSON_KEYS } from '../../services/lessons/playing';
import { clicker, touch, type Click, type Finding } from './findings';

/** One key for each of a clicker's buttons. Whatever is bound together with it counts too. */
const CLICK_KEYS: Readonly<Record<Click, string>> = { forward: 'pagedown', back: 'pageup', blank: 'b' };
/** The keys that work the check's own buttons, or the browser. */
const NOT_A_CLICK = /^(Tab|Enter| |Shift|Control|Alt|Meta|Escape|F\d+)$/;

function clickOf(event: KeyboardEvent): Click | undefined {
  const bound = LESSON_KEYS.find(({ keys }) => keyNames(event).some((name) => keys.includes(name)));
  return (Object.keys(CLICK_KEYS) as Click[]).find((click) => bound?.keys.includes(CLICK_KEYS[click]));
}

/** What the clicker and the touch screen have been seen to do. */
export function useDevices(): Finding[] {
  const [heard, setHeard] = useState<ReadonlySet<Click>>(new Set());
  const [unknown, setUnknown] = useState<string | null>(null);
  const [touched, setTouched] = useState<Parameters<typeof touch>[0]>(null);
  useEffect(() => {
    const closing = new AbortController();
    const onKey = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey) return;
      const click = clickOf(event);
      // A clicker's F5 must not reload the page.
      if (click || event.key === 'F5') event.preventDefault();
      if (click) setHeard((before) => new Set([...before, click]));
      else if (!NOT_A_CLICK.test(event.key)) setUnknown(event.key);
    };
    const onPointer = (event: PointerEvent): void => {
      if (event.pointerType === 'touch')
        setTouched({ pixels: Math.max(event.width, event.height), palm: isPalm(event) });
    };
    window.addEventListener('keydown', onKey, closing);
    window.addEventListener('pointerdown', onPointer, closing);
    return () => closing.abort();
  }, []);
  return [clicker(heard, unknown), touch(touched, navigator.maxTouchPoints)];
}
