import { createStore } from 'zustand/vanilla';
import { InputError } from '../../scene/InputError';
import type { Scene } from '../../scene/scene';
import { linkTo } from './address';
import type { Page } from '../player/Page';
import type { Player } from '../player/Player';
import type { State } from '../player/state';

const PROJECTOR = 'stubwave-projector';
/** In milliseconds. */
const HEARTBEAT = 500;
/** A window that has drawn nothing for this many milliseconds is hidden or covered, and its clock has stopped. */
const STALLED = 400;

/** Only what has changed travels: a copy of the rest would look new, and be solved and painted again. */
interface Update extends Partial<Pick<State, 'dressing' | 'lesson' | 'blank'>> {
  readonly kind: 'update';
  /** One more frame of a glide, rather than something new that the user did. */
  readonly gliding: boolean;
  readonly scene: Partial<Scene>;
  readonly time: number;
}

/**
 * The projector keeps calling, so that either window finds the other again after a reload. It keeps the time
 * too, unless its clock has stopped: it then calls with none, and is answered with the laptop's.
 */
type Message =
  | Update
  | { readonly kind: 'call'; readonly inStep: boolean; readonly time: number | null }
  | { readonly kind: 'clock'; readonly time: number }
  | { readonly kind: 'ask' };

function changedIn<T extends object>(now: T, before: T | undefined, keys: readonly (keyof T)[]): Partial<T> {
  return Object.fromEntries(
    keys.filter((key) => !before || now[key] !== before[key]).map((key) => [key, now[key]]),
  ) as Partial<T>;
}

/**
 * Keeps a laptop's window and a projector's in step. Each is a whole player, so either goes on if the other
 * closes. They talk by postMessage, which works from file:// in every browser.
 */
export class SecondScreen {
  readonly isProjector = window.name === PROJECTOR;
  readonly store = createStore(() => ({ projecting: false }));
  private peer: Window | null = this.isProjector ? (window.opener as Window | null) : null;
  private inStep = false;
  private applying = false;
  /** The user acted here last, so a glide that the other window has not yet stopped is ignored. */
  private leading = false;
  private drewAt = performance.now();
  private readonly player: Player;

  constructor({ player, screen }: Page) {
    this.player = player;
    screen.followers.add(() => (this.drewAt = performance.now()));
    window.addEventListener('message', (event) => this.receive(event));
    player.store.subscribe((now, before) => this.inStep && !this.applying && this.share(now, before));
    setInterval(() => this.beat(), HEARTBEAT);
    this.beat();
  }

  open(): void {
    if (this.peer && !this.peer.closed) return this.peer.focus();
    const address = `${location.href.split('#')[0]}#${linkTo({ ...this.player.settled, mode: 'present' })}`;
    this.peer = window.open(address, PROJECTOR, 'popup,width=1280,height=720');
    if (!this.peer)
      throw new InputError(
        'The browser blocked the second window. Allow pop-ups for this page and try again.',
      );
    this.player.notify({
      text: 'Drag the new window to the projector, then click in it to fill the screen.',
      fault: false,
    });
  }

  private get stalled(): boolean {
    return performance.now() - this.drewAt > STALLED;
  }

  private beat(): void {
    const { player, inStep, stalled } = this;
    if (this.isProjector) this.post({ kind: 'call', inStep, time: stalled ? null : player.time });
    // The other window follows a glide that began here, and would be left halfway.
    if (inStep && stalled && player.store.getState().destination) player.advance(HEARTBEAT / 1000);
    if (!this.peer?.closed) return;
    this.peer = null;
    this.inStep = false;
    if (!this.isProjector) this.player.store.setState({ blank: false });
    this.store.setState({ projecting: false });
  }

  private post(message: Message): void {
    this.peer?.postMessage({ [PROJECTOR]: message }, location.protocol === 'file:' ? '*' : location.origin);
  }

  private share(now: State, before?: State): void {
    const scene = changedIn(
      now.scene,
      before?.scene,
      (Object.keys(now.scene) as (keyof Scene)[]).filter((key) => key !== 'mode'),
    );
    this.inStep = true;
    if (before && now.notice !== before.notice) return;
    const gliding = Boolean(before?.destination) && [null, before?.destination].includes(now.destination);
    this.leading ||= !gliding;
    this.post({
      kind: 'update',
      gliding,
      scene,
      time: this.player.time,
      ...changedIn(now, before, ['dressing', 'lesson', 'blank']),
    });
  }

  private receive({ data, source, origin }: MessageEvent): void {
    const message = data?.[PROJECTOR] as Message | undefined;
    const sender = source as Window | null;
    const related = this.isProjector ? sender === this.peer : sender?.opener === window;
    if (!message || !related || (location.protocol !== 'file:' && origin !== location.origin)) return;
    this.peer = sender;
    if (!this.isProjector && !this.store.getState().projecting) this.store.setState({ projecting: true });

    if (message.kind === 'update') this.apply(message);
    else if (message.kind === 'clock') this.player.time = message.time;
    else if (message.kind === 'ask' || !message.inStep) this.share(this.player.store.getState());
    // After the laptop reloads, what the room is looking at stands.
    else if (!this.inStep) this.post({ kind: 'ask' });
    else if (!this.player.scene.paused) this.keepTimeWith(message.time);
  }

  private keepTimeWith(projector: number | null): void {
    const { player, stalled } = this;
    if (projector === null) {
      if (!stalled) this.post({ kind: 'clock', time: player.time });
      return;
    }
    // A time that is a period out was sent before the last jump, such as firing again.
    if (stalled || Math.abs(projector - player.time) < 1) player.time = projector;
  }

  private apply({ kind: _, gliding, scene, time, ...rest }: Update): void {
    if (gliding && this.leading) return;
    const { player } = this;
    this.inStep = true;
    this.applying = true;
    this.leading = false;
    try {
      player.stop();
      player.time = time;
      player.store.setState({ ...rest, scene: { ...player.scene, ...scene } });
    } finally {
      this.applying = false;
    }
  }
}
