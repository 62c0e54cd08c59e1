import { FONT_STACK } from '../../instruments/kit/font';
import { messageOf } from '../../scene/InputError';
import { DEFAULT_SCENE } from '../../scene/scene';
import { THEMES } from '../../scene/theme';
import { keepAddress, openAddress } from '../services/address';
import { fetchKeptMedia } from '../services/saving/keptMedia';
import { Gestures } from '../player/Gestures';
import { Player } from '../player/Player';
import { Screen } from '../player/Screen';
import { addSummary } from '../player/summary';

/** The style sheets take the mode and the theme's colours from the root element. */
function dressPage({ scene: { mode, theme } }: Player): void {
  const { dataset, style } = document.documentElement;
  if (dataset.mode === mode && dataset.theme === theme) return;
  Object.assign(dataset, { mode, theme });
  Object.assign(style, { colorScheme: theme, fontFamily: FONT_STACK });
  for (const [name, colour] of Object.entries(THEMES[theme])) style.setProperty(`--${name}`, colour);
}

function explain(error: unknown): void {
  const words = Object.assign(document.createElement('p'), { className: 'failure', role: 'alert' });
  words.textContent = messageOf(error);
  document.body.replaceChildren(words);
}

/** In milliseconds. A hidden page never draws. */
const LONGEST_WAIT = 500;

function firstFrame(): Promise<unknown> {
  return new Promise((drawn) => {
    requestAnimationFrame(() => setTimeout(drawn));
    setTimeout(drawn, LONGEST_WAIT);
  });
}

/** The waves come first. The controls load once the first frame is on the screen. */
export async function startPage(): Promise<void> {
  await fetchKeptMedia();
  const player = new Player(DEFAULT_SCENE);
  openAddress(player);
  dressPage(player);
  player.store.subscribe(() => dressPage(player));
  const host = document.body.appendChild(
    Object.assign(document.createElement('main'), { className: 'picture' }),
  );
  try {
    const screen = new Screen(host, player, () => document.documentElement);
    await screen.ready;
    const { signal } = new AbortController();
    new Gestures(screen, player, signal);
    addSummary(host, player, signal);
    keepAddress(player);
    await firstFrame();
    const { startShell } = await import('./Shell');
    startShell({ player, screen });
  } catch (error) {
    explain(error);
  }
}
