import { enterFullScreen } from '../../services/room';

/** Each top corner is this share of the screen's shorter side. */
const CORNER = 0.12;
const WAY_OUT = 'left right left right';
const WAY_OUT_MILLISECONDS = 4000;
const FORBIDDEN = [
  'contextmenu',
  'selectstart',
  'dragstart',
  'dragover',
  'drop',
  'wheel',
  'gesturestart',
  'touchmove',
];

interface Listeners {
  /** A new touch has a height, from 0 at the foot of the screen to 1 at its top. A drag or a key has none. */
  onTouch(height?: number): void;
  onWayOut(): void;
}

function cornerAt({ clientX, clientY }: PointerEvent): string {
  const size = CORNER * Math.min(innerWidth, innerHeight);
  if (clientY > size) return 'elsewhere';
  return clientX < size ? 'left' : clientX > innerWidth - size ? 'right' : 'elsewhere';
}

/** The present press must not click whatever comes to lie under it. */
function swallowClick(): void {
  const over = new AbortController();
  const options = { capture: true, signal: over.signal };
  const swallow = (event: MouseEvent): void => {
    // A key's click has no count.
    if (event.detail === 0) return;
    event.stopPropagation();
    event.preventDefault();
    over.abort();
  };
  window.addEventListener('click', swallow, options);
  window.addEventListener('pointerdown', () => over.abort(), options);
}

/** Until `signal`, nothing zooms, selects, opens a menu or leads away. Staff leave by tapping the top corners. */
export function lockDown({ onTouch, onWayOut }: Listeners, signal: AbortSignal): void {
  const options = { signal, passive: false };
  for (const type of FORBIDDEN)
    window.addEventListener(type, (event) => event.cancelable && event.preventDefault(), options);
  const onKey = (event: KeyboardEvent): void => {
    onTouch();
    if (!['Tab', 'Enter', ' '].includes(event.key)) event.preventDefault();
  };
  let taps: { corner: string; at: number }[] = [];
  const onPress = (event: PointerEvent): void => {
    onTouch(Math.max(0, 1 - event.clientY / innerHeight));
    taps = [...taps.slice(-3), { corner: cornerAt(event), at: event.timeStamp }];
    const quick = event.timeStamp - taps[0].at < WAY_OUT_MILLISECONDS;
    if (quick && taps.map(({ corner }) => corner).join(' ') === WAY_OUT) {
      swallowClick();
      onWayOut();
    }
  };
  window.addEventListener('keydown', onKey, options);
  window.addEventListener('pointerdown', onPress, options);
  window.addEventListener('pointermove', ({ buttons }) => buttons > 0 && onTouch(), options);
  // The mouse's back and forward buttons act on release.
  window.addEventListener('mouseup', (event) => event.button > 2 && event.preventDefault(), options);
  window.addEventListener('click', enterFullScreen, options);
}
