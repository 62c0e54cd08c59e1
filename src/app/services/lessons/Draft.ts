import { createStore } from 'zustand/vanilla';
import { lessonDressing } from '../../../picture/lessonFrame';
import { InputError, quoted } from '../../../scene/InputError';
import { MAX_STEPS } from '../../../scene/lesson/format';
import { checkStep, stepShowing, withLastAnswer } from '../../../scene/lesson/lesson';
import type { Credits, Lesson, Step } from '../../../scene/lesson/lesson';
import type { Question } from '../../../scene/lesson/question';
import type { Player } from '../../player/Player';
import { download } from '../saving/download';
import { closeLesson } from './playing';
import { showStep, stepIndex } from './steps';
import { examine, keep, storedText } from './storage';

const UNTITLED: Lesson = { title: 'My lesson', steps: [] };

/** The lesson being written. Editing any open lesson makes it the draft, which is stored at every change. */
export class Draft {
  readonly store = createStore(() => examine('draft'));
  /** The lesson, or the unreadable draft, that was last saved as a file. */
  private saved: object | null = null;
  /** The stored draft as this tab last read or wrote it. Another tab may have written since. */
  private text = storedText('draft');

  constructor(private readonly player: Player) {
    // After a reload the draft and the lesson showing are read separately, but they are one lesson.
    const { lesson, notice } = player.store.getState();
    if (lesson && JSON.stringify(lesson) === JSON.stringify(this.lesson)) this.store.setState({ lesson });
    const { unreadable } = this.store.getState();
    if (unreadable && !notice && player.scene.mode === 'explore') {
      player.notify({
        text: `Your stored draft cannot be opened, but it is still kept. ${unreadable.fault}`,
        fault: false,
        action: { label: 'Save it as a file', run: () => this.saveUnreadable() },
      });
    }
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

  saveUnreadable(): void {
    const { unreadable } = this.store.getState();
    if (!unreadable) return;
    download(unreadable.text, 'stubwave-draft.json');
    this.saved = unreadable;
  }

  /** Asks before anything is written over that is neither open nor saved. */
  private mayReplaceStored(): boolean {
    if (storedText('draft') !== this.text) this.store.setState(examine('draft'));
    const { lesson, unreadable } = this.store.getState();
    const stored = lesson ?? unreadable;
    if (stored === null || stored === this.open || stored === this.saved) return true;
    const name = lesson ? `your draft ${quoted(lesson.title)}` : 'a stored draft that cannot be opened';
    return confirm(`This replaces ${name}, which may not be saved. Go on?`);
  }

  /** Puts `lesson` in the open one's place, at step `index`, and leaves the scene as it is. */
  private become(lesson: Lesson, index: number): boolean {
    const { player } = this;
    if (lesson.steps.length > MAX_STEPS)
      throw new InputError(`A lesson may have ${MAX_STEPS} steps at most.`);
    if (lesson.steps.at(-1)?.question)
      throw new InputError('A question cannot come last: it needs a step after it, which is its answer.');
    if (!this.mayReplaceStored()) return false;
    const kept = lesson.steps.length > 0 ? lesson : null;
    this.store.setState({ lesson: kept, unreadable: null });
    if (kept) {
      const { answers } = lesson.steps[index].scene;
      player.show({ ...player.settled, answers, lesson: 'none', step: index + 1 });
      player.store.setState({ lesson, dressing: lessonDressing(lesson, index) });
    } else closeLesson(player);
    const isKept = keep('draft', kept);
    this.text = storedText('draft');
    if (!isKept)
      throw new InputError('This browser will not keep the draft across a reload. Save it to a file.');
    return true;
  }

  private stepsWith(changes: Partial<Step>): Step[] {
    const { steps } = this.open;
    const step = { ...steps[this.index], ...changes };
    checkStep(step);
    return steps.with(this.index, step);
  }

  /** The open lesson becomes the draft, as it stands. */
  adopt(): void {
    this.become(this.open, this.index);
  }

  describe(changes: Partial<Credits>): boolean {
    return this.become({ ...this.open, ...changes }, this.index);
  }

  /** The present scene becomes the step after the present one. After a question, that is its answer. */
  add(): void {
    const { steps } = this.open;
    const { settled } = this.player;
    const index = steps.length > 0 ? this.index + 1 : 0;
    const step = stepShowing(steps[this.index]?.question ? { ...settled, answers: true } : settled);
    this.become({ ...this.open, steps: steps.toSpliced(index, 0, step) }, index);
  }

  /** False if the author chose to keep another draft instead. */
  amend(changes: Partial<Step>): boolean {
    return this.become({ ...this.open, steps: this.stepsWith(changes) }, this.index);
  }

  /** The present step asks `question`, or nothing. */
  ask(question: Question | undefined): void {
    const scene = { ...this.open.steps[this.index].scene, answers: !question };
    this.become({ ...this.open, steps: withLastAnswer(this.stepsWith({ question, scene })) }, this.index);
  }

  /** The present step takes the present scene, and keeps its words. */
  retake(): void {
    const { settled } = this.player;
    const asks = Boolean(this.open.steps[this.index].question);
    const { scene, cue } = stepShowing(asks ? { ...settled, answers: false } : settled);
    this.amend({ scene, cue });
  }

  shift(by: -1 | 1): void {
    const { steps } = this.open;
    const from = this.index;
    const to = from + by;
    if (steps[to])
      this.become({ ...this.open, steps: steps.with(from, steps[to]).with(to, steps[from]) }, to);
  }

  remove(): void {
    const { open: before, index, player } = this;
    const steps = before.steps.toSpliced(index, 1);
    if (!this.become({ ...before, steps }, Math.min(index, steps.length - 1))) return;
    showStep(player, this.index);
    const restore = (): void => {
      const now = player.store.getState().lesson ?? { ...before, steps };
      const place = Math.min(index, now.steps.length);
      if (this.become({ ...now, steps: now.steps.toSpliced(place, 0, before.steps[index]) }, place))
        showStep(player, place, { atOnce: true });
    };
    player.notify({
      text: `Step ${index + 1} is deleted.`,
      fault: false,
      action: { label: 'Put it back', run: restore },
    });
  }
}
