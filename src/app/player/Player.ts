import { ease } from '../../physics/arithmetic';
import { arrived, onTheWay, type Dressing, type Frame } from '../../picture/frame';
import { momentOf } from '../../scene/analysis';
import { paceOf } from '../../scene/chainOf';
import { messageOf } from '../../scene/InputError';
import { changed, type Scene } from '../../scene/scene';
import { glideAt, isCut, type Leaving } from '../../scene/transition';
import { createState, type Notice, type Store } from './state';
import { UndoStack } from './UndoStack';

/** Runs on each frame with the seconds since it began, until it returns false. It may set the time. */
export type Motion = (elapsed: number) => boolean;

const GLIDE_SECONDS = 1.2;
/** A choice takes effect at once, and the old picture fades away in this long. */
const FADE_SECONDS = 0.4;

export function prefersStillness(): boolean {
  return typeof matchMedia === 'undefined' || matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** One live scene and its clock. It draws nothing: a Screen does that. */
export class Player {
  readonly store: Store;
  readonly undoStack = new UndoStack();
  /** In periods. It is kept out of the store, because it changes on every frame. */
  time: number;
  /** A limit on what the user may do, such as a level of the exhibit. */
  constrain: (scene: Scene) => Scene = (scene) => scene;
  private motion: { run: Motion; elapsed: number } | null = null;

  constructor(scene: Scene) {
    this.store = createState(scene);
    this.time = scene.time;
  }

  get scene(): Scene {
    return this.store.getState().scene;
  }

  get frame(): Frame {
    const { scene, dressing } = this.store.getState();
    return { scene, dressing, time: this.time };
  }

  /** The scene as it will be once any glide is over. */
  get settled(): Scene {
    return this.store.getState().destination ?? this.scene;
  }

  /** Whether the next frame will differ from this one. */
  get running(): boolean {
    return this.motion !== null || !this.scene.paused;
  }

  /** Moves on by real time, so that speed does not depend on the frame rate. */
  advance(seconds: number): void {
    const { motion, scene } = this;
    if (!scene.paused) this.time += seconds * paceOf(scene);
    if (motion && !motion.run((motion.elapsed += seconds)) && this.motion === motion) this.stop();
  }

  /** Starts a motion in place of any other. It runs once straight away. */
  move(run: Motion, destination: Scene | null = null): void {
    this.motion = { run, elapsed: 0 };
    this.store.setState({ destination });
    this.advance(0);
  }

  /** Ends any motion where it stands. */
  stop(): void {
    if (!this.motion) return;
    this.motion = null;
    this.store.setState({ destination: null, dressing: arrived(this.store.getState().dressing) });
  }

  /** Shows a scene at once, with no step to undo. A new drive fires from 0; otherwise the wave carries on. */
  show(scene: Scene, time?: number): void {
    const fires = scene.drive !== 'steady' && scene.drive !== this.scene.drive;
    this.stop();
    this.time = time ?? (fires ? 0 : this.time);
    this.store.setState({ scene: scene.paused ? { ...scene, time: momentOf(scene, this.time) } : scene });
  }

  /** A change by the user. It throws an InputError, and changes nothing, if the values do not go together. */
  edit(changes: Partial<Scene>, gesture?: object): void {
    // Taking hold of something stops a glide in mid-air. Any other change lets it land first.
    const before = gesture ? this.scene : this.settled;
    const after = this.constrain(changed(before, changes));
    const resumed = after.paused !== before.paused && before.repeat;
    const time = changes.time ?? (resumed ? momentOf(before, this.time) : undefined);
    this.undoStack.record(before, after, gesture);
    if (gesture) this.show(after, time);
    else this.fadeTo(after, time);
    this.clearFault();
  }

  /** As `edit`, but gliding there. */
  glide(changes: Partial<Scene>, seconds = GLIDE_SECONDS): void {
    const from = this.frame;
    // Checked before anything moves, so that a refusal leaves a glide under way as it was.
    changed(this.settled, changes);
    this.show(this.settled);
    this.edit(changes, {});
    if (prefersStillness()) return;
    const to = this.scene;
    const leave = this.leaving(from);
    this.move((elapsed) => {
      const { scene, leaving } = glideAt(from.scene, to, elapsed, seconds);
      this.store.setState({ scene, dressing: leave(leaving) });
      return elapsed < seconds;
    }, to);
  }

  undo(direction: -1 | 1): void {
    const scene = this.undoStack.travel(this.settled, direction);
    if (scene) this.fadeTo(scene);
  }

  /** As `show`, but a change that no glide could make fades in. */
  private fadeTo(scene: Scene, time?: number): void {
    const from = this.frame;
    this.show(scene, time);
    if (prefersStillness() || !isCut(from.scene, scene)) return;
    const leave = this.leaving(from);
    this.move((seconds) => {
      const leaving = { scene: from.scene, part: ease(seconds / FADE_SECONDS), seconds };
      this.store.setState({ dressing: leave(leaving) });
      return seconds < FADE_SECONDS;
    });
  }

  /** Gives the dressing on the way from a frame. If the clock has just jumped, the old waves run on by their own. */
  private leaving({ scene, time, dressing }: Frame): (leaving?: Leaving) => Dressing {
    const jumped = time !== this.time;
    const speed = scene.paused ? 0 : paceOf(scene);
    return (leaving) => {
      const timed = leaving && jumped ? { ...leaving, time: time + speed * leaving.seconds } : leaving;
      return onTheWay(arrived(this.store.getState().dressing), timed, dressing);
    };
  }

  notify(notice: Notice | null): void {
    this.store.setState({ notice });
  }

  /** Any news stays. */
  clearFault(): void {
    if (this.store.getState().notice?.fault) this.notify(null);
  }

  /** Runs something that the user asked for, and tells them if it fails. */
  attempt(action: () => unknown): void {
    const report = (error: unknown): void => this.notify({ text: messageOf(error), fault: true });
    try {
      Promise.resolve(action()).catch(report);
    } catch (error) {
      report(error);
    }
  }
}
