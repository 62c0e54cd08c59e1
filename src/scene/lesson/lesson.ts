import type { Measurement } from '../../physics/network';
import { InputError, quoted, within } from '../InputError';
import { measuredSceneFrom } from '../measuredScene';
import { namesIn, parameter } from '../parameters';
import { changed, differences, readSettings, settingsOf, type Scene, type Settings } from '../scene';
import { DEFAULT_HOLD, DEFAULT_MOVE, LESSON_VERSION } from './format';

/** A lesson as its file has it: each step holds only what it changes. */
export interface LessonFile {
  readonly version: number;
  readonly title: string;
  readonly steps: readonly {
    readonly caption: string;
    readonly notes?: string;
    readonly set?: Settings;
    readonly measurement?: string;
    readonly move?: number;
    readonly hold?: number;
  }[];
  readonly measurements?: readonly Measurement[];
}

/** A step with its whole scene, so that it means the same wherever in a lesson it stands. */
export interface Step {
  readonly caption: string;
  readonly notes: string;
  readonly scene: Scene;
  /** The time in periods that the waves go to; null lets them carry on. */
  readonly cue: number | null;
  /** Whether the lesson has chosen a theme by now. If not, the room's own applies. */
  readonly themed: boolean;
  readonly move: number;
  readonly hold: number;
}

export interface Lesson {
  readonly title: string;
  readonly steps: readonly Step[];
}

/** The time is a cue and the theme is the room's, so neither is carried from step to step as the rest are. */
const CARRIED = namesIn('network', 'view').filter((name) => name !== 'time' && name !== 'theme');

function measurementNamed(file: LessonFile, name: string | undefined): Measurement | undefined {
  const found = file.measurements?.find((measured) => measured.name === name);
  if (name !== undefined && !found) throw new InputError(`measurement: there is none called ${quoted(name)}`);
  return found;
}

/** The first step is read as a link is. Later ones change the scene before, and keep its cables as they are cut. */
export function expandLesson(file: LessonFile): Lesson {
  const steps: Step[] = [];
  file.steps.forEach(({ caption, notes = '', set = {}, measurement, move, hold }, index) => {
    const before = steps.at(-1);
    const scene = within(`step ${index + 1}`, () => {
      const measured = measurementNamed(file, measurement);
      if (!before) return measuredSceneFrom(set, measured);
      return changed(before.scene, { ...readSettings(set, before.scene), ...(measured && { measured }) });
    });
    const fires = scene.drive !== 'steady' && scene.drive !== before?.scene.drive;
    const cue = 'time' in set ? scene.time : fires ? 0 : null;
    const themed = 'theme' in set || Boolean(before?.themed);
    steps.push({
      caption,
      notes,
      scene,
      cue,
      themed,
      move: move ?? DEFAULT_MOVE,
      hold: hold ?? DEFAULT_HOLD,
    });
  });
  return { title: file.title, steps };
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

/** The file that `expandLesson` turns back into this lesson. */
export function condenseLesson(lesson: Lesson): LessonFile {
  const measurements = measurementsIn(lesson);
  const steps = lesson.steps.map(({ caption, notes, scene, cue, themed, move, hold }, index) => {
    const before: Step | undefined = lesson.steps[index - 1];
    const set: Record<string, string | number> = before
      ? differences(scene, before.scene, CARRIED)
      : settingsOf(scene, CARRIED);
    const always = (name: 'f' | 'load'): unknown => (set[name] = parameter(name).write(scene[name]));
    const measured =
      scene.measured !== before?.scene.measured && scene.measured && measurements.get(scene.measured);
    if (measured) always('f');
    if (scene.measured) delete set.load;
    else if (before?.scene.measured) always('load');
    if (cue !== null) set.time = cue;
    if (themed && !(before?.themed && before.scene.theme === scene.theme)) set.theme = scene.theme;
    return {
      caption,
      ...(notes && { notes }),
      set,
      ...(measured && { measurement: measured.name }),
      move,
      hold,
    };
  });
  const kept = measurements.size > 0 && { measurements: [...measurements.values()] };
  return { version: LESSON_VERSION, title: lesson.title, steps, ...kept };
}

/** A scene as a new step. A paused scene keeps its moment, and a running pulse or switch-on fires afresh. */
export function stepShowing(scene: Scene): Step {
  const cue = scene.paused ? scene.time : scene.drive === 'steady' ? null : 0;
  return { caption: '', notes: '', scene, cue, themed: false, move: DEFAULT_MOVE, hold: DEFAULT_HOLD };
}
