import type { ReactElement } from 'react';

/** Strokes on a 24 × 24 grid. */
const ICONS = {
  play: 'M8 5v14l11-7z',
  pause: 'M8 5v14M16 5v14',
  back: 'M7 6v12M17 6l-7 6 7 6',
  on: 'M17 6v12M7 6l7 6-7 6',
  previous: 'M15 5l-7 7 7 7',
  next: 'M9 5l7 7-7 7',
  up: 'M5 15l7-7 7 7',
  down: 'M5 9l7 7 7-7',
  remove: 'M6 6l12 12M18 6L6 18',
  bounce: 'M20 4v16M4 5l13 7-13 7M8 14l-4 5 6 1',
  undo: 'M9 5L4 10l5 5M4 10h11a4.5 4.5 0 0 1 0 9h-3',
  redo: 'M15 5l5 5-5 5M20 10H9a4.5 4.5 0 0 0 0 9h3',
  frame: 'M4 9V5h4M16 5h4v4M20 15v4h-4M8 19H4v-4M12 12v.01',
  fire: 'M2 17h5c3 0 2-12 5-12s2 12 5 12h5',
  present: 'M3 5h18v11H3zM12 16v4M8 20h8',
  controls: 'M4 8h8m4 0h4M4 16h3m4 0h9M14 5v6M9 13v6',
  keys: 'M8.5 9a3.5 3.5 0 1 1 5 3.2c-1 .5-1.5 1.2-1.5 2.3M12 19v.01',
};

interface IconButtonProps {
  readonly icon: keyof typeof ICONS;
  readonly label: string;
  readonly onClick: () => void;
  /** Shows the label beside the icon, where there is room. */
  readonly worded?: boolean;
  readonly disabled?: boolean;
  readonly id?: string;
  readonly className?: string;
}

export function IconButton({ icon, label, worded, className = '', ...rest }: IconButtonProps): ReactElement {
  return (
    <button className={`icon ${className}`} aria-label={label} title={label} {...rest}>
      <svg viewBox="0 0 24 24" aria-hidden>
        <path d={ICONS[icon]} />
      </svg>
      {worded && <span>{label}</span>}
    </button>
  );
}
