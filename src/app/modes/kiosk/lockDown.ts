import { handleKey, SCENE_KEYS } from '../../player/keys';
import type { Player } from '../../player/Player';
import { enterFullScreen, leavePresenting } from '../../services/room';

/** Each top corner is this share of the screen's shorter side. */
const CORNER = 0.12;
const WAY_OUT = 'left right left right';
const WAY_OUT_MILLISECONDS = 4000;
const LENGTH_KEYS = SCENE_KEYS.filter(({ keys }) => keys.includes('s') || keys.includes('w'));

function cornerAt({ clientX, clientY }: PointerEvent): string {
  const size = CORNER * Math.min(innerWidth, innerHeight);
  if (clientY > size) return 'elsewhere';
  return clientX < size ? 'left' : clientX > innerWidth - size ? 'right' : 'elsewhere';
}

/** Until `signal`, nothing zooms, selects, opens a menu or leads away. Staff leave by tapping the top corners. */
export function lockDown(player: Player, onTouch: () => void, signal: AbortSignal): void {
  const options = { signal, passive: false };
  for (const type of [
    'contextmenu',
    'selectstart',
    'dragstart',
    'dragover',
    'drop',
    'wheel',
    'gesturestart',
    'touchmove',
  ]) {
    window.addEventListener(type, (event) => event.cancelable && event.preventDefault(), options);
  }
  const onKey = (event: KeyboardEvent): void => {
    onTouch();
    if (player.store.getState().dressing.handles?.length) handleKey(event, LENGTH_KEYS, player);
    if (!['Tab', 'Enter', ' '].includes(event.key)) event.preventDefault();
  };
  let taps: { corner: string; at: number }[] = [];
  const onPress = (event: PointerEvent): void => {
    onTouch();
    taps = [...taps.slice(-3), { corner: cornerAt(event), at: event.timeStamp }];
    const quick = event.timeStamp - taps[0].at < WAY_OUT_MILLISECONDS;
    if (quick && taps.map(({ corner }) => corner).join(' ') === WAY_OUT) leavePresenting(player);
  };
  window.addEventListener('keydown', onKey, options);
  window.addEventListener('pointerdown', onPress, options);
  window.addEventListener('pointermove', ({ buttons }) => buttons > 0 && onTouch(), options);
  // The mouse's back and forward buttons act on release.
  window.addEventListener('mouseup', (event) => event.button > 2 && event.preventDefault(), options);
  window.addEventListener('click', enterFullScreen, options);
}
