import type { Measurement } from '../../physics/network';
import { withIdleLengthsKept } from '../chainOf';
import { InputError, quoted, within } from '../InputError';
import { measuredSceneFrom } from '../measuredScene';
import { namesIn, parameter } from '../parameters';
import { changed, differences, readSettings, settingsOf, type Scene, type Settings } from '../scene';
import { captioned, markupOf } from './caption';
import { DEFAULT_HOLD, DEFAULT_MOVE, MAX_CAPTION, MAX_STEPS } from './format';
import { checkQuestion, type Question } from './question';
import { versionFor } from './version';

/** What a film's title and closing cards say. */
export interface Credits {
  readonly title: string;
  readonly author?: string;
  readonly institution?: string;
  readonly logo?: string;
}

/** A lesson as its file has it: each step holds only what it changes. */
export interface LessonFile extends Credits {
  readonly version: number;
  readonly steps: readonly {
    readonly caption: string;
    readonly notes?: string;
    readonly question?: Question;
    readonly audio?: string;
    readonly set?: Settings;
    readonly measurement?: string;
    readonly move?: number;
    readonly hold?: number;
  }[];
  readonly measurements?: readonly Measurement[];
}

/** A step with its whole scene, so that it means the same wherever in a lesson it stands. */
export interface Step {
  /** Always plain text. */
  readonly caption: string;
  /** The caption as it was written, if that was with markup. */
  readonly markup?: string;
  readonly notes: string;
  readonly question?: Question;
  readonly audio?: string;
  readonly scene: Scene;
  /** The time in periods that the waves go to; null lets them carry on. */
  readonly cue: number | null;
  /** Whether the lesson has chosen a theme by now. If not, the room's own applies. */
  readonly themed: boolean;
  readonly move: number;
  readonly hold: number;
}

export interface Lesson extends Credits {
  readonly steps: readonly Step[];
}

/** The time is a cue, the theme is the room's, and answers are hidden for one step. The rest carry on. */
export const CARRIED = namesIn('network', 'view').filter(
  (name) => !['time', 'theme', 'answers'].includes(name),
);

function creditsOf({ title, author, institution, logo }: Credits): Credits {
  return { title, ...(author && { author }), ...(institution && { institution }), ...(logo && { logo }) };
}

export function checkStep({ caption, question }: Step): void {
  if (caption.length > MAX_CAPTION)
    throw new InputError(`caption: must be at most ${MAX_CAPTION} characters`);
  if (question) checkQuestion(question);
}

/** A question at the very end gains a step to answer it: the same scene, with nothing hidden. */
export function withLastAnswer(steps: readonly Step[]): readonly Step[] {
  const last = steps.at(-1);
  if (!last?.question) return steps;
  return [...steps, { ...stepShowing({ ...last.scene, answers: true }), cue: null, themed: last.themed }];
}

function measurementNamed(file: LessonFile, name: string | undefined): Measurement | undefined {
  const found = file.measurements?.find((measured) => measured.name === name);
  if (name !== undefined && !found) throw new InputError(`measurement: there is none called ${quoted(name)}`);
  return found;
}

/** The first step is read as a link is. Later ones change the scene before, and keep its cables as they are cut. */
function expandStep(file: LessonFile, index: number, before: Step | undefined): Step {
  const { caption, notes = '', question, audio, set = {}, measurement, move, hold } = file.steps[index];
  const measured = measurementNamed(file, measurement);
  const scene = before
    ? changed(before.scene, {
        answers: true,
        ...readSettings(set, before.scene),
        ...(measured && { measured }),
      })
    : measuredSceneFrom(set, measured);
  const fires = scene.drive !== 'steady' && scene.drive !== before?.scene.drive;
  const step = {
    ...(file.version === 1 ? { caption } : captioned(caption)),
    notes,
    question,
    audio,
    scene: question ? { ...scene, answers: false } : scene,
    cue: 'time' in set ? scene.time : fires ? 0 : null,
    themed: 'theme' in set || Boolean(before?.themed),
    move: move ?? DEFAULT_MOVE,
    hold: hold ?? DEFAULT_HOLD,
  };
  checkStep(step);
  return step;
}

export function expandLesson(file: LessonFile): Lesson {
  const steps: Step[] = [];
  for (const index of file.steps.keys())
    steps.push(within(`step ${index + 1}`, () => expandStep(file, index, steps.at(-1))));
  const answered = withLastAnswer(steps);
  if (answered.length > MAX_STEPS)
    throw new InputError(`step ${steps.length}: question: there is no room for a step that answers it`);
  return { ...creditsOf(file), steps: answered };
}

/** Each measurement once, under a name of its own. */
function measurementsIn({ steps }: Lesson): Map<Measurement, Measurement> {
  const named = new Map<Measurement, Measurement>();
  for (const { measured } of steps.map((step) => step.scene)) {
    if (!measured || named.has(measured)) continue;
    let name = measured.name;
    while ([...named.values()].some((other) => other.name === name)) name += '′';
    named.set(measured, { ...measured, name });
  }
  return named;
}

/** The settings that turn one step's scene into the next one's. Idle lengths follow the tuning by themselves. */
function changesFrom(before: Scene, scene: Scene): Record<string, string> {
  const carried = withIdleLengthsKept(before, { ...before, f: scene.f, vf: scene.vf }, {});
  return differences(scene, { ...carried, f: before.f, vf: before.vf }, CARRIED);
}

/** The file that `expandLesson` turns back into this lesson. */
export function condenseLesson(lesson: Lesson): LessonFile {
  const measurements = measurementsIn(lesson);
  const steps = lesson.steps.map(({ notes, question, audio, scene, cue, themed, move, hold }, index) => {
    const before: Step | undefined = lesson.steps[index - 1];
    const set: Record<string, string | number> = before
      ? changesFrom(before.scene, scene)
      : settingsOf(scene, CARRIED);
    const always = (name: 'f' | 'load'): unknown => (set[name] = parameter(name).write(scene[name]));
    const measured =
      scene.measured !== before?.scene.measured && scene.measured && measurements.get(scene.measured);
    if (measured) always('f');
    if (scene.measured) delete set.load;
    else if (before?.scene.measured) always('load');
    if (cue !== null) set.time = cue;
    if (!scene.answers && !question) set.answers = 'off';
    if (themed && !(before?.themed && before.scene.theme === scene.theme)) set.theme = scene.theme;
    return {
      ...(notes && { notes }),
      ...(question && { question }),
      set,
      ...(measured && { measurement: measured.name }),
      move,
      hold,
      ...(audio && { audio }),
    };
  });
  const kept = measurements.size > 0 && { measurements: [...measurements.values()] };
  const version = versionFor(
    lesson,
    steps.map(({ set }) => set),
  );
  const worded = lesson.steps.map((step, index) => ({
    caption: version === 1 ? step.caption : markupOf(step),
    ...steps[index],
  }));
  return { version, ...creditsOf(lesson), steps: worded, ...kept };
}

/** A scene as a new step. A paused scene keeps its moment, and a running pulse or switch-on fires afresh. */
export function stepShowing(scene: Scene): Step {
  const cue = scene.paused ? scene.time : scene.drive === 'steady' ? null : 0;
  return { caption: '', notes: '', scene, cue, themed: false, move: DEFAULT_MOVE, hold: DEFAULT_HOLD };
}
