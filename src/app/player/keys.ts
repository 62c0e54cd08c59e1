import { clamp } from '../../physics/arithmetic';
import { partsOf } from '../../scene/chainOf';
import type { Scene } from '../../scene/scene';
import { probedCable, shownInstruments } from '../../scene/shown';
import * as act from './actions';
import { glideToMatch } from './choosing';
import { keyNames } from './keyNames';
import type { Player } from './Player';
import { stepBounce, stepTime, togglePause } from './timing';

/** `run` gets the place in `keys` of the one pressed, and whether Shift was down. */
export interface Binding {
  /** As `KeyboardEvent.key` has them, in lower case. `ctrl+` stands for Control or Command. */
  readonly keys: readonly string[];
  readonly does: string;
  /** How the help shows the keys, where their own names will not do. */
  readonly label?: string;
  /** While this is false, the keys go to the next binding that has them. */
  when?(player: Player): boolean;
  run(player: Player, index: number, shift: boolean): void;
}

type Edit = (scene: Scene, direction: number, index: number) => Partial<Scene>;

/** The first of a pair of keys goes down and the second up. Shift makes the step a tenth as large. */
function editing(keys: readonly string[], does: string, edit: Edit): Binding {
  return {
    keys,
    does,
    run: (player, index, shift) =>
      player.edit(edit(player.settled, (index % 2 ? 1 : -1) * (shift ? 0.1 : 1), index)),
  };
}

function nudgedLoad({ load, z0 }: Scene, part: 're' | 'im', direction: number): Partial<Scene> {
  const ohms = act.ohmsOf(load, z0);
  const value = Number(
    (ohms[part] + direction * Math.max(z0 / 50, Math.abs(ohms[part]) / 25)).toPrecision(4),
  );
  return { load: { ...ohms, [part]: clamp(value, part === 're' ? 0 : -1e9, 1e9) } };
}

/** Everything that a hand can do on the picture, a key can do too. */
export const SCENE_KEYS: readonly Binding[] = [
  { keys: [' '], label: 'Space', does: 'play or pause', run: togglePause },
  {
    keys: ['z', 'x'],
    does: 'step back or on in time',
    run: (player, index) => stepTime(player, index ? 1 : -1),
  },
  { keys: ['f'], does: 'fire a pulse, or fire again', run: act.fire },
  {
    keys: ['e', 'd'],
    does: 'previous or next bounce',
    run: (player, index) => stepBounce(player, index ? 1 : -1),
  },
  editing(['a', 's'], 'less or more stub, or first part', (scene, way) =>
    act.nudgedPart(scene, 0, 0.005 * way),
  ),
  editing(['q', 'w'], 'less or more line, or last part', (scene, way) =>
    act.nudgedPart(scene, partsOf(scene).length - 1, 0.005 * way),
  ),
  editing(['o'], 'open or short the stub', act.withEndsFlipped),
  { keys: ['1', '2', '3', '4'], does: 'glide to a match', run: glideToMatch },
  editing(['u', 'i'], 'less or more load resistance', (scene, way) => nudgedLoad(scene, 're', way)),
  editing(['j', 'k'], 'less or more load reactance', (scene, way) => nudgedLoad(scene, 'im', way)),
  editing(['p'], 'move the probe to the next cable', (scene) =>
    act.cycled(scene, 'probe', ['off', ...act.cableNames(scene)]),
  ),
  editing(['[', ']'], 'slide the probe', (scene, way) => ({
    probe: probedCable(scene) ?? act.cableNames(scene).at(-1),
    'probe-at': Number(act.limited('probe-at', scene['probe-at'] + 0.02 * way).toFixed(4)),
  })),
  editing(['v'], 'voltage, current, power or fields', (scene) => act.cycled(scene, 'quantity')),
  { keys: ['h'], does: 'helix or flat', run: act.toggleHelix },
  editing(['n'], 'enlarge the next instrument', (scene) =>
    act.cycled(scene, 'enlarge', ['none', 'smith', ...shownInstruments(scene)]),
  ),
  editing(['t'], 'dark or light', (scene) => act.cycled(scene, 'theme')),
  {
    keys: ['shift+arrowright', 'shift+arrowleft', 'shift+arrowup', 'shift+arrowdown'],
    label: 'Shift + arrows',
    does: 'orbit',
    run: (player, index) =>
      player.edit(act.orbited(player.scene, [-6, 6, 0, 0][index], [0, 0, 4, -4][index])),
  },
  {
    keys: ['-', '+', '='],
    label: '− +',
    does: 'zoom',
    run: (player, index) => player.edit(act.zoomed(player.scene, index ? 1.2 : 1 / 1.2)),
  },
  { keys: ['0'], does: 'back to the default view', run: act.resetView },
  {
    keys: ['ctrl+z', 'ctrl+y'],
    label: 'Ctrl Z, Ctrl Y',
    does: 'undo, redo',
    run: (player, index, shift) => player.undo(index || shift ? 1 : -1),
  },
];

/** The keys that a focused control needs for itself. A clicker's keys are never among them. */
function belongsTo({ target, key: typed = '', ctrlKey, metaKey }: KeyboardEvent): boolean {
  const key = typed.toLowerCase();
  if (!(target instanceof HTMLElement) || /^(page|f5)/.test(key)) return false;
  if (target.matches('input[type=range]')) return /^(arrow|home|end)/.test(key);
  if (target.matches('button, summary, input[type=checkbox]')) return key === ' ' || key === 'enter';
  return target.matches(ctrlKey || metaKey ? 'input, textarea' : 'input, textarea, select');
}

export function handleKey(event: KeyboardEvent, bindings: readonly Binding[], player: Player): void {
  if (event.defaultPrevented || belongsTo(event)) return;
  for (const name of keyNames(event)) {
    const binding = bindings.find(({ keys, when }) => keys.includes(name) && (when?.(player) ?? true));
    if (!binding) continue;
    event.preventDefault();
    return player.attempt(() => binding.run(player, binding.keys.indexOf(name), event.shiftKey));
  }
}
