import type { Drag, Grip } from '../../instruments/instrument';
import { contains, distance, type Point } from '../../instruments/kit/geometry';
import { clamp } from '../../scene/blend';
import type { Scene } from '../../scene/scene';
import { orbited, resetView, zoomed } from './actions';
import { isPalm } from './palm';
import type { Player } from './Player';
import type { Screen } from './Screen';

/** In layout units: how near a mouse or a finger must come to a handle, and how far a tap may wander. */
const REACH = { mouse: 3.6, finger: 6.5 };
const TAP = 1;
export { PALM } from './palm';
const DEGREES_PER_UNIT = 1.6;

interface Contact {
  readonly start: Point;
  at: Point;
  wandered: boolean;
  /** Without a grip, the contact turns the camera. */
  readonly grip?: Grip;
  readonly drag?: Drag;
}

/** Mouse, pen and fingers on a picture. Each pointer is on its own, so several handles can move at once. */
export class Gestures {
  private readonly contacts = new Map<number, Contact>();
  /** Everything from the first press to the last release is one step to undo. */
  private gesture = {};

  /** In a course page, `shy` leaves the plain wheel and vertical swipes to the page. */
  constructor(
    private readonly screen: Screen,
    private readonly player: Player,
    signal: AbortSignal,
    shy = false,
  ) {
    const { host } = screen;
    Object.assign(host.style, {
      touchAction: shy ? 'pan-y' : 'none',
      userSelect: 'none',
      webkitUserSelect: 'none',
    });
    host.addEventListener('pointerdown', (event) => this.press(event), { signal });
    host.addEventListener('pointermove', (event) => this.follow(event), { signal });
    for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
      host.addEventListener(type, (event) => this.release(event), { signal });
    }
    // A finger on a handle must not scroll the page, even where other touches may.
    const holdsGrip = (): boolean => [...this.contacts.values()].some(({ grip }) => grip);
    host.addEventListener('touchmove', (event) => holdsGrip() && event.cancelable && event.preventDefault(), {
      signal,
      passive: false,
    });
    const wheel = (event: WheelEvent): void => {
      if ((shy && !event.ctrlKey) || !this.orbitsAt(this.pointOf(event))) return;
      event.preventDefault();
      player.edit(
        zoomed(player.scene, Math.exp(-clamp(event.deltaY * (event.deltaMode ? 30 : 1), -120, 120) / 600)),
      );
    };
    host.addEventListener('wheel', wheel, { signal, passive: false });
    host.addEventListener(
      'dblclick',
      (event) => {
        const at = this.pointOf(event);
        if (this.orbitsAt(at) && !this.gripAt(at, REACH.mouse)) resetView(player);
      },
      { signal },
    );
    window.addEventListener('resize', () => this.letGo(), { signal });
  }

  /** Drops everything held. The pointers still down do nothing more. */
  letGo(): void {
    this.contacts.clear();
    this.update();
  }

  private update(): void {
    this.screen.holding = [...this.contacts.values()].some(({ drag }) => drag);
    this.screen.wake();
  }

  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top, width } = this.screen.host.getBoundingClientRect();
    // A slide deck may scale the whole picture with a transform.
    const unit = (this.screen.size.unit * width) / this.screen.size.width;
    return [(clientX - left) / unit, (clientY - top) / unit];
  }

  private gripAt(at: Point, reach: number): Grip | undefined {
    const grips = this.screen.picture?.panels.grips ?? [];
    // Of two handles in one place, the later was painted on top.
    const near = grips.filter((grip) => !grip.area && distance(grip.at, at) < reach).reverse();
    return (
      near.sort((a, b) => distance(a.at, at) - distance(b.at, at))[0] ??
      grips.find(({ area }) => area && contains(area, at))
    );
  }

  private orbitsAt(at: Point): boolean {
    const stage = this.screen.picture?.layout?.stage;
    return Boolean(stage && contains(stage, at) && !this.player.store.getState().dressing.handles);
  }

  private press(event: PointerEvent): void {
    if (event.button !== 0 || isPalm(event)) return;
    const at = this.pointOf(event);
    const grip = this.gripAt(at, event.pointerType === 'mouse' ? REACH.mouse : REACH.finger);
    if (!grip && !this.orbitsAt(at)) return;
    if (this.contacts.size === 0) this.gesture = {};
    // The newer finger takes a handle over, so that a hand resting on it cannot jam it.
    for (const [id, other] of this.contacts)
      if (grip && other.grip?.name === grip.name) this.contacts.delete(id);
    this.contacts.set(event.pointerId, {
      start: at,
      at,
      wandered: false,
      grip,
      drag: grip?.grab?.(at, this.player.scene),
    });
    if (event.isTrusted) this.screen.host.setPointerCapture(event.pointerId);
    this.update();
    if (grip?.area) this.follow(event);
  }

  private follow(event: PointerEvent): void {
    const [contact, at] = [this.contacts.get(event.pointerId), this.pointOf(event)];
    if (!contact) {
      const grip = this.gripAt(at, REACH.mouse);
      this.screen.host.style.cursor = grip ? (grip.grab ? 'grab' : 'pointer') : '';
      return;
    }
    contact.wandered ||= distance(at, contact.start) > TAP;
    if (!contact.wandered && (contact.grip?.tap || !contact.grip)) return;
    const { scene } = this.player;
    const changes = contact.grip ? contact.drag?.(at, scene) : this.cameraMove(contact, at);
    contact.at = at;
    if (changes) this.player.attempt(() => this.player.edit(changes, this.gesture));
  }

  /** One pointer orbits, and two pinch. */
  private cameraMove(contact: Contact, to: Point): Partial<Scene> {
    const other = [...this.contacts.values()].find((each) => each !== contact && !each.grip);
    const { scene } = this.player;
    if (other) return zoomed(scene, (distance(to, other.at) + 1) / (distance(contact.at, other.at) + 1));
    return orbited(
      scene,
      DEGREES_PER_UNIT * (contact.at[0] - to[0]),
      DEGREES_PER_UNIT * (to[1] - contact.at[1]),
    );
  }

  private release({ pointerId, type }: PointerEvent): void {
    const contact = this.contacts.get(pointerId);
    if (!contact) return;
    this.contacts.delete(pointerId);
    this.update();
    if (type === 'pointerup' && !contact.wandered && contact.grip?.tap)
      this.player.edit(contact.grip.tap(this.player.scene));
  }
}
