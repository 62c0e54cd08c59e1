import { median } from 'd3-array';

/** The stage's share of the full resolution. Detail follows, since rings are counted in the canvas's pixels. */
const RESOLUTIONS = [1, 0.8, 0.63, 0.5, 0.4];
/** Slower than this is late. A 4K projector at 30 Hz is not. */
export const LATE = 1 / 26;
/** Seconds of frames that are judged together. */
const WINDOW = 0.8;
const FIRST_WAIT = 4;

/** Lowers the resolution while frames run late. Each failed attempt to raise it quadruples the wait for the next. */
export class Quality {
  private level = 0;
  private frames: number[] = [];
  private spent = 0;
  private onTime = 0;
  private wait = FIRST_WAIT;
  private onTrial = false;

  get resolution(): number {
    return RESOLUTIONS[this.level];
  }

  /** Takes the seconds between two consecutive frames. */
  record(seconds: number): void {
    this.frames.push(seconds);
    this.spent += seconds;
    if (this.spent < WINDOW || this.frames.length < 5) return;
    const late = (median(this.frames) ?? 0) > LATE;
    this.onTime = late ? 0 : this.onTime + this.spent;
    this.frames = [];
    this.spent = 0;

    if (late) {
      if (this.onTrial) this.wait = Math.min(4 * this.wait, 1024);
      this.level = Math.min(this.level + 1, RESOLUTIONS.length - 1);
      this.onTrial = false;
    } else if (this.onTrial && this.onTime > 2 * FIRST_WAIT) {
      this.onTrial = false;
      this.wait = FIRST_WAIT;
    } else if (!this.onTrial && this.level > 0 && this.onTime >= this.wait) {
      this.level -= 1;
      this.onTime = 0;
      this.onTrial = true;
    }
  }
}
