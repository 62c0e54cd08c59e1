import type { Part } from '../../physics/chain';
import { analyse, momentOf } from '../../scene/analysis';
import { hasWavelengths, partsOf } from '../../scene/chainOf';
import { fixed, hertz, loadAsGiven, metres, polar, withUnit } from '../../scene/format';
import { headlineOf } from '../../scene/headline';
import { ELEMENT_UNITS } from '../../scene/notation/parts';
import type { Scene } from '../../scene/scene';
import { asShown, electricalLength } from './wording';
import type { Player } from './Player';

const SETTLE_MILLISECONDS = 600;

function describePart(part: Part, scene: Scene): string {
  if (part.kind === 'lumped')
    return `${part.way} ${part.element} ${withUnit(part.value, ELEMENT_UNITS[part.element])}`;
  const name =
    part.kind === 'stub' ? `${part.end === 'open' ? 'open' : 'shorted'} ${part.way} stub` : part.kind;
  const ends = part.kind === 'taper' ? [part.z0, part.farZ0] : part.z0 === null ? [] : [part.z0];
  const impedance = ends.map((z0) => withUnit(z0, 'Ω')).join(' to ');
  return `${name} ${metres(part.metres)} (${electricalLength(part.metres, scene)})${impedance && ` of ${impedance}`}`;
}

function describeNetwork(scene: Scene): string {
  const { f, emf, z0, source, load, input } = scene;
  const generator = hasWavelengths(scene) ? `At ${hertz(f)}` : `A step of ${withUnit(emf, 'V')}`;
  const behind = source ? `, behind ${loadAsGiven(asShown(source, scene))}` : '';
  const chain = [
    `input ${metres(input)} of ${withUnit(z0, 'Ω')}`,
    ...partsOf(scene).map((part) => describePart(part, scene)),
    `load ${loadAsGiven(asShown(load, scene))}`,
  ];
  return `${generator}${behind}: ${chain.join('; ')}.`;
}

/** What is on the screen, less whatever is being asked for. A problem's network may be its answer. */
export function describeScene(scene: Scene, time: number): string {
  if (!scene.answers) return scene.mode === 'practice' ? '' : describeNetwork(scene);
  const analysis = analyse(scene);
  const { gamma, vswr } = analysis.steady;
  const { title, detail } = headlineOf(analysis, momentOf(scene, time), scene.advice);
  const reflection = scene.drive === 'steady' ? ` Γ = ${polar(gamma)}; VSWR ${fixed(vswr, 2)}.` : '';
  return `${title}. ${detail} ${describeNetwork(scene)}${reflection}`;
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
      const { scene, dressing } = player.frame;
      const text = `${dressing.caption?.text ?? ''} ${describeScene(scene, player.time)}`.trim();
      if (summary.textContent !== text) summary.textContent = text;
      // A pulse's story moves on with no change to the scene.
      if (scene.drive !== 'steady' && !scene.paused) refresh();
    }, SETTLE_MILLISECONDS);
  };
  const unsubscribe = player.store.subscribe(refresh);
  signal.addEventListener('abort', () => {
    unsubscribe();
    clearTimeout(timer);
    summary.remove();
  });
  refresh();
}
