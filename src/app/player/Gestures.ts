import type { Drag, Grip } from '../../instruments/instrument';
import { contains, distance, type Point } from '../../instruments/kit/geometry';
import { clamp } from '../../physics/arithmetic';
import type { Scene } from '../../scene/scene';
import { resetView, zoomed } from './actions';
import { orbit, pan, pinch, spread, type Stroke } from './cameraMoves';
import { isPalm } from './palm';
import type { Player } from './Player';
import type { Screen } from './Screen';

/** In layout units: how near a mouse or a finger must come to a handle, and how far a tap may wander. */
const REACH = { mouse: 3.6, finger: 6.5 };
const TAP = 1;

/** A notch of the wheel is this many pixels at most, and 600 of them magnify by e. */
const WHEEL = { notch: 120, line: 30, fold: 600 };

interface Contact {
  readonly start: Point;
  at: Point;
  wandered: boolean;
  /** Without a grip, the contact turns the camera. */
  readonly grip?: Grip;
  drag?: Drag;
  /** It moves the network across the stage instead. */
  readonly pans: boolean;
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
    private readonly shy = false,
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
    host.addEventListener('wheel', (event) => this.wheel(event), { signal, passive: false });
    host.addEventListener('pointerleave', ({ pointerType }) => pointerType === 'mouse' && this.point(null), {
      signal,
    });
    host.addEventListener(
      'contextmenu',
      (event) => this.orbitsAt(this.pointOf(event)) && event.preventDefault(),
      { signal },
    );
    host.addEventListener(
      'dblclick',
      (event) => {
        const at = this.pointOf(event);
        if (this.orbitsAt(at) && !this.gripAt(at, REACH.mouse)) resetView(player);
      },
      { signal },
    );
    // A finger leaves its readout behind, until something beside the picture is pressed.
    window.addEventListener('pointerdown', () => this.point(null), { signal, capture: true });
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
    return Boolean(stage && contains(stage, at) && !this.player.store.getState().dressing.locked);
  }

  /** The drawing at a point that can be magnified, such as the paper chart. */
  private zoomableAt(at: Point): Grip | undefined {
    return this.screen.picture?.panels.grips.find(({ area, zoom }) => zoom && area && contains(area, at));
  }

  private point(at: Point | null): void {
    const reads = (point: Point | null): boolean =>
      Boolean(point && this.screen.picture?.panels.readsAt(point));
    if (reads(at) || reads(this.screen.pointer)) this.screen.wake();
    this.screen.pointer = at;
  }

  private wheel(event: WheelEvent): void {
    const at = this.pointOf(event);
    const zoomable = this.zoomableAt(at);
    if ((this.shy && !event.ctrlKey) || !(zoomable || this.orbitsAt(at))) return;
    event.preventDefault();
    const pixels = clamp(event.deltaY * (event.deltaMode ? WHEEL.line : 1), -WHEEL.notch, WHEEL.notch);
    const factor = Math.exp(-pixels / WHEEL.fold);
    const { scene } = this.player;
    this.player.edit(zoomable?.zoom?.(at, factor, scene) ?? zoomed(scene, factor));
  }

  private press(event: PointerEvent): void {
    if (isPalm(event)) return;
    const at = this.pointOf(event);
    this.point(at);
    const pans = event.button !== 0 || (event.shiftKey && this.orbitsAt(at));
    const reach = event.pointerType === 'mouse' ? REACH.mouse : REACH.finger;
    const grip = pans ? undefined : this.gripAt(at, reach);
    if (event.button > 2 || (!grip && !this.orbitsAt(at))) return;
    if (this.contacts.size === 0) this.gesture = {};
    // The newer finger takes a handle over, so that a hand resting on it cannot jam it.
    for (const [id, other] of this.contacts)
      if (grip && other.grip?.name === grip.name && !grip.zoom) this.contacts.delete(id);
    const drag = grip?.grab?.(at, this.player.scene);
    this.contacts.set(event.pointerId, { start: at, at, wandered: false, grip, drag, pans });
    if (event.isTrusted) this.screen.host.setPointerCapture(event.pointerId);
    this.update();
    if (grip?.area) this.follow(event);
  }

  private follow(event: PointerEvent): void {
    const at = this.pointOf(event);
    const contact = this.contacts.get(event.pointerId);
    if (!isPalm(event)) this.point(at);
    if (!contact) {
      const grip = this.gripAt(at, REACH.mouse);
      this.screen.host.style.cursor = grip ? (grip.grab ? 'grab' : 'pointer') : '';
      return;
    }
    contact.wandered ||= distance(at, contact.start) > TAP;
    if (!contact.wandered && (contact.grip?.tap || !contact.grip)) return;
    const changes = this.changesFor(contact, { from: contact.at, to: at });
    contact.at = at;
    if (changes) this.player.attempt(() => this.player.edit(changes, this.gesture));
  }

  /** One pointer drags a handle or moves the camera. Two on the stage, or on what can be magnified, pinch. */
  private changesFor(contact: Contact, stroke: Stroke): Partial<Scene> | undefined {
    const { scene } = this.player;
    const others = [...this.contacts.values()].filter((each) => each !== contact);
    const zoomable = this.zoomableAt(contact.start);
    const partner = zoomable && others.find(({ start }) => zoomable.area && contains(zoomable.area, start));
    if (partner) {
      // Each drag began in a view that the pinch is changing, so it is over.
      contact.drag = partner.drag = undefined;
      return zoomable.zoom?.(partner.at, spread(stroke, partner.at), scene);
    }
    if (contact.grip) return contact.drag?.(stroke.to, scene);
    const stage = this.screen.picture?.layout?.stage;
    const other = others.find(({ grip }) => !grip);
    if (!stage) return undefined;
    if (other) return pinch(scene, stage, stroke, other.at);
    return contact.pans ? pan(scene, stage, stroke) : orbit(scene, stroke);
  }

  private release({ pointerId, type }: PointerEvent): void {
    const contact = this.contacts.get(pointerId);
    if (!contact) return;
    this.contacts.delete(pointerId);
    this.update();
    const { player } = this;
    const { tap, glides } = contact.grip ?? {};
    if (type !== 'pointerup' || contact.wandered || !tap) return;
    player.attempt(() => (glides ? player.glide(tap(player.settled)) : player.edit(tap(player.settled))));
  }
}
