import { createStore } from 'zustand/vanilla';
import { lessonDressing } from '../../../picture/lessonFrame';
import { MAX_STEPS } from '../../../scene/lesson/format';
import { stepShowing, type Lesson, type Step } from '../../../scene/lesson/lesson';
import { InputError, quoted } from '../../../scene/InputError';
import type { Player } from '../../player/Player';
import { closeLesson, goToStep, openLesson, stepIndex } from './playing';
import { keep, recall } from './storage';

const UNTITLED: Lesson = { title: 'My lesson', steps: [] };

/** The lesson being written. Editing any open lesson makes it the draft, which is stored at every change. */
export class Draft {
  readonly store = createStore<{ lesson: Lesson | null }>(() => ({ lesson: recall('draft') }));
  private saved: Lesson | null = null;

  constructor(private readonly player: Player) {
    // After a reload the draft and the lesson showing are read separately, but they are one lesson.
    const { lesson } = player.store.getState();
    if (lesson && JSON.stringify(lesson) === JSON.stringify(this.lesson)) this.store.setState({ lesson });
  }

  get lesson(): Lesson | null {
    return this.store.getState().lesson;
  }

  private get open(): Lesson {
    return this.player.store.getState().lesson ?? UNTITLED;
  }

  private get index(): number {
    return stepIndex(this.player.scene);
  }

  markSaved(lesson: Lesson): void {
    this.saved = lesson;
  }

  /** Puts `lesson` in the open one's place, at step `index`, and leaves the scene as it is. */
  private become(lesson: Lesson, index: number): boolean {
    const { player, lesson: old } = this;
    const displaces = old !== null && old !== this.open && old !== this.saved;
    if (
      displaces &&
      !confirm(`This replaces your draft ${quoted(old.title)}, which may not be saved. Go on?`)
    )
      return false;
    const kept = lesson.steps.length > 0 ? lesson : null;
    this.store.setState({ lesson: kept });
    if (kept) {
      player.show({ ...player.settled, lesson: 'none', step: index + 1 });
      player.store.setState({ lesson, dressing: lessonDressing(lesson, index) });
    } else closeLesson(player);
    if (!keep('draft', kept))
      throw new InputError('This browser will not keep the draft across a reload. Save it to a file.');
    return true;
  }

  rename(title: string): void {
    this.become({ ...this.open, title }, this.index);
  }

  /** The present scene becomes the step after the present one. */
  add(): void {
    const { steps } = this.open;
    if (steps.length >= MAX_STEPS) throw new InputError(`A lesson may have ${MAX_STEPS} steps at most.`);
    const index = steps.length > 0 ? this.index + 1 : 0;
    this.become({ ...this.open, steps: steps.toSpliced(index, 0, stepShowing(this.player.settled)) }, index);
  }

  amend(changes: Partial<Step>): void {
    const { steps } = this.open;
    this.become(
      { ...this.open, steps: steps.with(this.index, { ...steps[this.index], ...changes }) },
      this.index,
    );
  }

  /** The present step takes the present scene, and keeps its words. */
  retake(): void {
    const { scene, cue } = stepShowing(this.player.settled);
    this.amend({ scene, cue });
  }

  shift(by: -1 | 1): void {
    const [{ steps }, from, to] = [this.open, this.index, this.index + by];
    if (steps[to])
      this.become({ ...this.open, steps: steps.with(from, steps[to]).with(to, steps[from]) }, to);
  }

  remove(): void {
    const [before, index] = [this.open, this.index];
    const steps = before.steps.toSpliced(index, 1);
    if (!this.become({ ...before, steps }, Math.min(index, steps.length - 1))) return;
    goToStep(this.player, this.index);
    const restore = (): unknown =>
      this.become(before, index) && openLesson(this.player, before, 'none', index);
    this.player.notify({
      text: `Step ${index + 1} is deleted.`,
      fault: false,
      action: { label: 'Put it back', run: restore },
    });
  }
}
