import { useRef, type DOMAttributes } from 'react';

/** For what holds a menu. A menu that kept the focus after a click would take the page's keys as its own. */
export function useMenuRelease(): Pick<
  DOMAttributes<HTMLElement>,
  'onPointerDown' | 'onKeyDown' | 'onChange'
> {
  const pointing = useRef(false);
  return {
    onPointerDown: () => (pointing.current = true),
    onKeyDown: () => (pointing.current = false),
    onChange({ target }) {
      if (pointing.current && target instanceof HTMLSelectElement) target.blur();
    },
  };
}
