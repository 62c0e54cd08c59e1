import type { Point } from '../../instruments/kit/geometry';
import { approach, type Fit } from '../../picture/fit';
import { Picture, type Size } from '../../picture/Picture';
import { messageOf } from '../../scene/InputError';
import type { Scene } from '../../scene/scene';
import { NoWebGLError } from '../../stage/Stage';
import { prefersStillness, type Player } from './Player';
import { Quality } from './Quality';

/** On a phone, 2% of the shorter side would be too small to read. */
const LEAST_UNIT = 5.2;
/** A longer gap between frames is a sleep, which the waves sit out. */
const LONGEST_FRAME = 3;
const EASING_SECONDS = 0.14;
/** While a drag changes the scene in every frame, the cards share this many milliseconds of each. */
const CARD_BUDGET = 1;
/** How long to wait for a lost context to be restored, in milliseconds, before making another. */
const PATIENCE = 1000;

/** Keeps a Player's picture on the page: it sizes it, draws when there is something new, and mends it. */
export class Screen {
  /** Null while a broken picture is being replaced. */
  picture: Picture | null = null;
  size: Size = { width: 0, height: 0, unit: LEAST_UNIT, pixelRatio: 1 };
  /** While a handle is held, the fit stays still, or the handle would run from the finger. */
  holding = false;
  /** Where a mouse is, or a finger last was, in layout units. */
  pointer: Point | null = null;
  /** Called after each frame, for whatever follows the clock. */
  readonly followers = new Set<() => void>();
  readonly ready: Promise<void>;
  private readonly quality = new Quality();
  private readonly closing = new AbortController();
  private readonly pauses = new Set<string>();
  private fit: Fit | null = null;
  /** The scene of the last frame, and whether that frame had changed it. */
  private last: { scene: Scene; changed: boolean } | null = null;
  private request = 0;
  private lastFrame: number | null = null;
  private repair = 0;
  private failures = 0;

  /** Throws a NoWebGLError at once if there is no WebGL 2. `screenOf` gives the size that text follows. */
  constructor(
    readonly host: HTMLElement,
    private readonly player: Player,
    private readonly screenOf: () => { clientWidth: number; clientHeight: number } = () => host,
  ) {
    this.ready = this.open(new Picture(true));
    const { signal } = this.closing;
    const resizes = new ResizeObserver(() => this.picture && this.draw(0));
    const crossings = new IntersectionObserver((entries) =>
      this.pause('off screen', !entries.at(-1)?.isIntersecting),
    );
    resizes.observe(host);
    crossings.observe(host);
    const unsubscribe = player.store.subscribe(this.wake);
    this.watchDisplay();
    document.addEventListener('visibilitychange', () => this.pause('hidden', document.hidden), { signal });
    signal.addEventListener('abort', () => {
      resizes.disconnect();
      crossings.disconnect();
      unsubscribe();
    });
  }

  /** A move to another display may change the pixel ratio and nothing else. */
  private watchDisplay(): void {
    const onChange = (): void => {
      this.wake();
      this.watchDisplay();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, {
      once: true,
      signal: this.closing.signal,
    });
  }

  /** Asks for a frame. */
  readonly wake = (): void => {
    if (this.request || this.pauses.size > 0 || !this.picture) return;
    this.request = requestAnimationFrame(this.onFrame);
  };

  /** No frames are drawn while any reason to pause stands. */
  pause(reason: string, paused: boolean): void {
    if (paused) {
      this.pauses.add(reason);
      cancelAnimationFrame(this.request);
      this.request = 0;
      this.lastFrame = null;
    } else this.pauses.delete(reason);
    this.wake();
  }

  dispose(): void {
    this.pause('closed', true);
    this.closing.abort();
    clearTimeout(this.repair);
    this.discard();
  }

  private readonly onFrame = (now: number): void => {
    const gap = this.lastFrame === null ? 0 : (now - this.lastFrame) / 1000;
    const seconds = gap > LONGEST_FRAME ? 0 : gap;
    if (seconds > 0) this.quality.record(seconds);
    // The request stands until here, so that changes made by this frame do not ask for another.
    const { scene, dressing } = this.player.frame;
    const changed = this.last !== null && scene !== this.last.scene;
    const hurried = !dressing.leaving && (this.holding || (changed && this.last?.changed));
    this.last = { scene, changed };
    const unfinished = this.draw(seconds, hurried ? CARD_BUDGET : undefined);
    this.request = 0;
    if (unfinished || this.player.running) this.wake();
    this.lastFrame = this.request ? now : null;
  };

  private measure(): Size {
    const { clientWidth: width, clientHeight: height } = this.host;
    const screen = this.screenOf();
    const shorter = Math.min(screen.clientWidth, screen.clientHeight);
    // Below 60 units each way, the parts of the picture would no longer fit.
    const unit = Math.min(Math.max(LEAST_UNIT, shorter / 100), Math.min(width, height) / 60);
    const size = { width, height, unit, pixelRatio: devicePixelRatio };
    return JSON.stringify(size) === JSON.stringify(this.size) ? this.size : size;
  }

  /** Moves the player on and draws. It returns whether the fit is still easing, or a card is behind. */
  draw(seconds: number, budget?: number): boolean {
    const { player, picture } = this;
    let easing = false;
    const steer = (fitting: Fit): Fit => {
      if (this.fit && this.holding) return this.fit;
      // A glide is smooth already, and is framed just as its video would be.
      if (!this.fit || this.fit === fitting || player.frame.dressing.leaving) return (this.fit = fitting);
      const part = prefersStillness() ? 1 : 1 - Math.exp(-seconds / EASING_SECONDS);
      this.fit = approach(this.fit, fitting, part);
      easing = this.fit !== fitting;
      return this.fit;
    };
    try {
      player.advance(seconds);
      const size = this.measure();
      if (!picture || size.unit < 1) return false;
      if (size !== this.size) this.fit = null;
      this.size = size;
      const resolution = player.scene.quality === 'full' || !player.running ? 1 : this.quality.resolution;
      picture.draw(player.frame, size, { steer, resolution, pointer: this.pointer, budget });
      this.failures = 0;
      for (const follow of this.followers) follow();
    } catch (error) {
      this.replace(error);
    }
    return easing || Boolean(this.picture?.panels.behind);
  }

  private async open(picture: Picture): Promise<void> {
    const { canvas } = picture.stage;
    canvas.addEventListener('webglcontextlost', () => {
      if (this.picture === picture) this.repair = window.setTimeout(() => this.replace(), PATIENCE);
    });
    canvas.addEventListener('webglcontextrestored', () => {
      if (this.picture === picture) this.replace();
    });
    await picture.ready;
    if (this.closing.signal.aborted) return picture.dispose();
    if (picture.stage.renderer.getContext().isContextLost()) {
      picture.dispose();
      throw new NoWebGLError();
    }
    this.host.prepend(picture.element);
    this.picture = picture;
    this.draw(0);
    this.wake();
  }

  private discard(): void {
    const { picture } = this;
    this.picture = null;
    picture?.dispose();
  }

  /** The scene is in the player, so a new picture loses nothing. It keeps trying, ever more slowly. */
  private replace(error?: unknown): void {
    clearTimeout(this.repair);
    this.discard();
    if (this.closing.signal.aborted) return;
    if (++this.failures === 4)
      this.player.notify({ text: `Drawing has failed; still trying. ${messageOf(error)}`, fault: true });
    const reopen = async (): Promise<void> => this.open(new Picture(true));
    const delay = Math.min(5000, 100 * (2 ** (this.failures - 1) - 1));
    this.repair = window.setTimeout(() => reopen().catch((cause: unknown) => this.replace(cause)), delay);
  }
}
