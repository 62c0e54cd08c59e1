// Working the clock, from a control or a key.
import { mix } from '../../physics/arithmetic';
import { analyse, momentOf } from '../../scene/analysis';
import { nextArrival } from '../../scene/arrivals';
import { paceOf } from '../../scene/chainOf';
import type { Scene } from '../../scene/scene';
import { prefersStillness, type Player } from './Player';

/** However far a wave has to go to its next bounce, it takes at most this many seconds. */
const LONGEST_BOUNCE = 1.2;

/** In periods: a 32nd of one, or under a step about that share of the way to the load. */
function timeStep(scene: Scene): number {
  return 2 ** Math.round(Math.log2(paceOf(scene) / scene.speed)) / 32;
}

export function togglePause(player: Player): void {
  player.edit({ paused: !player.scene.paused });
}

export function stepTime(player: Player, direction: -1 | 1): void {
  const { scene } = player;
  const step = timeStep(scene);
  const time = (Math.round(momentOf(scene, player.time) / step) + direction) * step;
  player.edit({ paused: true, time: analyse(scene).history ? Math.max(0, time) : (time + 1) % 1 });
}

/** Runs to the next arrival or the one before, and waits there. Past either end lies the start. */
export function stepBounce(player: Player, direction: -1 | 1): void {
  const { settled } = player;
  if (settled.drive === 'steady') return;
  const now = momentOf(settled, player.time);
  const from = settled.paused && player.running ? settled.time : now;
  const arrival = nextArrival(analyse(settled), from, direction);
  player.edit({ paused: true, time: arrival ?? 0 });
  if (prefersStillness() || (arrival === null && direction > 0)) return;
  const to = player.scene;
  const seconds = Math.min(LONGEST_BOUNCE, Math.abs(to.time - now) / paceOf(to));
  player.move((elapsed) => {
    const isOver = elapsed >= seconds;
    player.time = isOver ? to.time : mix(now, to.time, elapsed / seconds);
    player.store.setState({ scene: { ...to, time: player.time } });
    return !isOver;
  }, to);
}
