import { analyse, momentOf } from '../../scene/analysis';
import { fixed, hertz, metres, ohms, polar } from '../../scene/format';
import { headlineOf } from '../../scene/headline';
import type { Player } from './Player';

const SETTLE_MILLISECONDS = 600;

function describe(player: Player): string {
  const { scene, dressing } = player.store.getState();
  const caption = dressing.caption?.text ?? '';
  const analysis = analyse(scene);
  const { gamma, vswr } = analysis.solution;
  const { title, detail } = headlineOf(analysis, momentOf(scene, player.time));
  const stub = scene.end === 'none' ? 'no stub' : `${scene.end} stub ${metres(scene.stub)}`;
  const network = `Load ${ohms(scene.load)} at ${hertz(scene.f)}; line ${metres(scene.line)}; ${stub}.`;
  if (!scene.answers) return `${caption} ${network}`.trim();
  return `${caption} ${title}. ${detail} ${network} Γ = ${polar(gamma)}; VSWR ${fixed(vswr, 2)}.`.trim();
}

/** What the canvases show, as text for screen readers. It waits for a drag to end, so as not to chatter. */
export function addSummary(host: HTMLElement, player: Player, signal: AbortSignal): void {
  const summary = host.appendChild(Object.assign(document.createElement('p'), { role: 'status' }));
  summary.style.cssText =
    'position:absolute;width:1px;height:1px;margin:0;overflow:hidden;clip-path:inset(50%)';
  let timer = 0;
  const refresh = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      const text = describe(player);
      if (summary.textContent !== text) summary.textContent = text;
      // A pulse's story moves on with no change to the scene.
      if (player.scene.drive !== 'steady' && !player.scene.paused) refresh();
    }, SETTLE_MILLISECONDS);
  };
  const unsubscribe = player.store.subscribe(refresh);
  signal.addEventListener('abort', () => [unsubscribe(), clearTimeout(timer), summary.remove()]);
  refresh();
}
