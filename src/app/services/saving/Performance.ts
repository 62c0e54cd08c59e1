import type { Point } from '../../../instruments/kit/geometry';
import type { Microphone } from '../../../record/Microphone';
import { pointingAt, type Pointing } from '../../../record/pointer';
import { landmarksOf, type Take } from '../../../record/Take';
import type { Page } from '../../player/Page';
import { frameOn } from './liveFrame';

const POINTER_EVENTS = ['pointermove', 'pointerdown', 'pointerup', 'pointercancel', 'pointerout'] as const;

/** A live take while it runs. It notes each frame's scene and time, and where the pointer is, and costs almost nothing. */
export class Performance {
  private readonly started = performance.now();
  private readonly frames: Take['frames'][number][] = [];
  private readonly pointer: Take['pointer'][number][] = [{ seconds: 0, pointing: null }];
  private readonly closing = new AbortController();
  /** Null while there is no pointer over the page. */
  private latest: PointerEvent | null = null;

  constructor(
    private readonly page: Page,
    private readonly microphone: Microphone | null,
  ) {
    const { signal } = this.closing;
    for (const type of POINTER_EVENTS)
      window.addEventListener(type, this.onPointer, { signal, capture: true });
    page.screen.followers.add(this.onFrame);
    this.onFrame();
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  /** Ends it, at `most` seconds if it has run on, and releases the microphone. */
  async finish(most: number): Promise<Take> {
    const { frames, pointer } = this;
    const seconds = Math.min(most, this.seconds);
    this.closing.abort();
    this.page.screen.followers.delete(this.onFrame);
    return { seconds, frames, pointer, sound: await this.microphone?.stop() };
  }

  private readonly onFrame = (): void => {
    const { player } = this.page;
    this.frames.push({ seconds: this.seconds, frame: { ...frameOn(player), time: player.time } });
    if (this.latest?.buttons) this.notePointer();
  };

  private readonly onPointer = (event: PointerEvent): void => {
    if (!event.isPrimary || (event.type === 'pointerout' && event.relatedTarget)) return;
    this.latest = event.type === 'pointerout' || event.type === 'pointercancel' ? null : event;
    // In a drag, the handle catches up with the pointer only when the next frame is drawn.
    if (event.type !== 'pointermove' || !event.buttons) this.notePointer();
    else this.page.screen.wake();
  };

  private notePointer(): void {
    this.pointer.push({ seconds: this.seconds, pointing: this.pointing() });
  }

  private pointing(): Pointing | null {
    const { picture, host, size } = this.page.screen;
    if (!this.latest || !picture) return null;
    const { clientX, clientY, buttons } = this.latest;
    const { left, top } = host.getBoundingClientRect();
    const at: Point = [(clientX - left) / size.unit, (clientY - top) / size.unit];
    const whole = { x: 0, y: 0, width: size.width / size.unit, height: size.height / size.unit };
    return pointingAt(at, buttons > 0, landmarksOf(picture, whole));
  }
}
