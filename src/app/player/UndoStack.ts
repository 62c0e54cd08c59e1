import { namesIn } from '../../scene/parameters';
import { pick, type Scene } from '../../scene/scene';

const DEPTH = 200;
/** Changes to the same parameters within this many milliseconds are one step to undo. */
const PAUSE = 700;
/** Undoing leaves the clock and the page's mode alone. */
const UNDOABLE = [
  ...namesIn('network', 'view').filter((name) => name !== 'time' && name !== 'paused'),
  'measured' as const,
];

/** Which parts a change replaced, and how many there were, so that edits to different ones are different steps. */
function touchedParts({ parts: before }: Scene, { parts: after }: Scene): string {
  const touched = after?.map((part, index) => Number(part !== before?.[index]));
  return `${before?.length}:${touched?.join('')}`;
}

export class UndoStack {
  private past: Partial<Scene>[] = [];
  private future: Partial<Scene>[] = [];
  private last: { gesture: unknown; at: number } | null = null;

  /** Notes a change. All changes with the same `gesture` are one step, however long it takes. */
  record(before: Scene, after: Scene, gesture?: object): void {
    const names = UNDOABLE.filter((name) => before[name] !== after[name]).join();
    if (!names) return;
    const now = { gesture: gesture ?? names + touchedParts(before, after), at: performance.now() };
    const continues = now.gesture === this.last?.gesture && (gesture || now.at - this.last.at < PAUSE);
    if (!continues) this.past = [...this.past.slice(1 - DEPTH), pick(before, UNDOABLE)];
    this.future = [];
    this.last = now;
  }

  /** The scene one step back (−1) or forward (1), if there is one. */
  travel(scene: Scene, direction: -1 | 1): Scene | null {
    const [from, to] = direction < 0 ? [this.past, this.future] : [this.future, this.past];
    const values = from.pop();
    if (!values) return null;
    to.push(pick(scene, UNDOABLE));
    this.last = null;
    return { ...scene, ...values };
  }

  clear(): void {
    this.past = [];
    this.future = [];
    this.last = null;
  }
}
