import { sort } from 'd3-array';

/**
 * Shares a frame's time among jobs that need not all be done in every frame. Those that have waited longest go
 * first, and one always goes. On a quick machine they all do.
 */
export class Turns<Name> {
  /** Whether any job was passed over in the last frame. */
  behind = false;
  private readonly waited = new Map<Name, number>();

  constructor(private readonly now: () => number = () => performance.now()) {}

  /** Runs `job` for as many of `names` as start within `milliseconds`. */
  take(names: readonly Name[], milliseconds: number, job: (name: Name) => void): void {
    const start = this.now();
    this.behind = false;
    sort(names, (name) => -(this.waited.get(name) ?? 0)).forEach((name, index) => {
      const goes = index === 0 || this.now() - start < milliseconds;
      if (goes) job(name);
      this.waited.set(name, goes ? 0 : (this.waited.get(name) ?? 0) + 1);
      this.behind ||= !goes;
    });
  }
}
