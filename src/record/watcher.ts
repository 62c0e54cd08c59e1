/** Whoever waits for an export. */
export interface Watcher {
  readonly signal?: AbortSignal;
  onProgress?(done: number, total: number): void | Promise<void>;
  /** Something comes out differently from how it was asked for. */
  onNote?(note: string): void | Promise<void>;
}

/** The page gets a turn this often, in milliseconds, to show progress and hear Cancel. */
const BREATH = 100;

/** A turn of the event loop. Unlike a timer, it is not slowed down in a hidden tab. */
function breathe(): Promise<void> {
  return new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resume();
    };
    port2.postMessage(null);
  });
}

/** Makes each frame in turn. It throws once the watcher cancels, and leaves the last word of progress to the caller. */
export async function forEachFrame(
  frames: number,
  watcher: Watcher,
  make: (frame: number) => void | Promise<void>,
): Promise<void> {
  let rested = performance.now();
  for (let frame = 0; frame < frames; frame++) {
    watcher.signal?.throwIfAborted();
    await make(frame);
    if (performance.now() - rested < BREATH || frame === frames - 1) continue;
    await Promise.all([watcher.onProgress?.(frame + 1, frames), breathe()]);
    rested = performance.now();
  }
}
