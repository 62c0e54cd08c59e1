import { Gestures } from '../app/player/Gestures';
import { handleKey, SCENE_KEYS } from '../app/player/keys';
import { Player, prefersStillness } from '../app/player/Player';
import { Screen } from '../app/player/Screen';
import { addSummary } from '../app/player/summary';
import { InputError, messageOf } from '../scene/InputError';
import { namesIn } from '../scene/parameters';
import { readSettings, sceneFrom } from '../scene/scene';
import type { Mounted, Settings } from './types.js';

export type { Mounted, Settings } from './types.js';

/** It fills an element that has a height, and makes one that has none 16:9. */
const FRAME = 'all:initial;display:block;position:relative;width:100%;height:100%;aspect-ratio:16/9';

function pictureSettings(settings: Settings): Settings {
  const other = namesIn('app').find((name) => name !== 'quality' && name in settings);
  if (other)
    throw new InputError(
      `${other}: a mounted scene has no modes or lessons; link to stubwave.html for those`,
    );
  return settings;
}

/**
 * Puts a live scene inside `element`, with its handles but no controls. It leaves the page's address and styles
 * alone, hears keys only once Tab has reached it, and draws nothing while it is off screen.
 */
export function mount(element: HTMLElement, settings: Settings = {}): Mounted {
  const player = new Player(sceneFrom({ paused: prefersStillness(), ...pictureSettings(settings) }));
  const frame = element.appendChild(document.createElement('div'));
  frame.style.cssText = FRAME;
  const host = Object.assign(document.createElement('div'), {
    tabIndex: 0,
    role: 'group',
    ariaLabel: 'Waves on a transmission line',
  });
  host.style.cssText = 'position:absolute;inset:0';
  frame.attachShadow({ mode: 'open' }).append(host);

  const closing = new AbortController();
  const { signal } = closing;
  const open = async (): Promise<void> => {
    const screen = new Screen(host, player);
    signal.addEventListener('abort', () => screen.dispose());
    new Gestures(screen, player, signal, true);
    addSummary(host, player, signal);
    await screen.ready;
  };
  // A drag must not take the focus, or a slide deck would lose its space bar.
  host.addEventListener('mousedown', (event) => event.preventDefault(), { signal });
  const onKey = (event: KeyboardEvent): void => {
    handleKey(event, SCENE_KEYS, player);
    if (event.defaultPrevented) event.stopPropagation();
  };
  host.addEventListener('keydown', onKey, { signal });
  const ready = open();
  ready.catch((error: unknown) => (host.textContent = messageOf(error)));

  return {
    ready,
    set: (changes) => player.glide(readSettings(pictureSettings(changes), player.settled)),
    unmount() {
      closing.abort();
      frame.remove();
    },
  };
}
