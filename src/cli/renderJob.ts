import type { Format, RenderJob } from '../record/renderJob';
import { InputError, quoted, within } from '../scene/InputError';
import { MAX_TITLE } from '../scene/lesson/format';
import { condenseLesson, expandLesson, type Lesson } from '../scene/lesson/lesson';
import { isCredited } from '../scene/lesson/media';
import { namesIn } from '../scene/parameters';
import { GIF, MAX_FILM_SECONDS, MAX_GIF_SECONDS, readSize } from '../scene/videoFormat';
import { lessonNamed, readLogo, type LessonOnDisk } from './lessonFiles';
import { formatOf, refuseIdleFlags, USUAL, type RenderFlags } from './renderFlags';
import { numberFrom, warn, type Request } from './request';

const MOST_FPS = 120;
const KILOBITS: [number, number] = [50, 200000];

/** Flags change a lesson's first step, and hold until a later step sets the same parameter. */
function withSceneFlags(lesson: Lesson, { settings, measured }: Request): Lesson {
  const flags = Object.entries(settings).filter(([name]) =>
    namesIn('network', 'view').some((each) => each === name),
  );
  if (flags.length === 0 && !measured) return lesson;
  const file = condenseLesson(lesson);
  const kept = Object.entries(file.steps[0].set ?? {}).filter(
    ([name]) => !measured || (name !== 'load' && name !== 'f'),
  );
  const first = {
    ...file.steps[0],
    set: Object.fromEntries([...kept, ...flags]),
    ...(measured && { measurement: measured.name }),
  };
  return expandLesson({
    ...file,
    steps: file.steps.with(0, first),
    measurements: [...(measured ? [measured] : []), ...(file.measurements ?? [])],
  });
}

function withCredits(lesson: Lesson, flags: RenderFlags): Lesson {
  const { author = lesson.author, institution = lesson.institution, logo } = flags;
  for (const [flag, text = ''] of Object.entries({ author, institution }))
    if (text.length > MAX_TITLE) throw new InputError(`${flag}: must be at most ${MAX_TITLE} characters`);
  return { ...lesson, author, institution, logo: logo ? within('logo', () => readLogo(logo)) : lesson.logo };
}

function lessonFor(request: Request, named: string | undefined, flags: RenderFlags): LessonOnDisk | null {
  const { scene } = request;
  const flagged = scene.lesson === 'none' ? undefined : scene.lesson;
  if (named && flagged && named !== flagged)
    throw new InputError(`--lesson names a second lesson beside ${quoted(named)}; give one`);
  const name = named ?? flagged;
  if (name === undefined) return null;
  const { lesson, sounds } = lessonNamed(name);
  const { length } = lesson.steps;
  if (Math.round(scene.step) > length)
    throw new InputError(`step: ${scene.step} is out of range; use 1 to ${length}`);
  return { lesson: withCredits(withSceneFlags(lesson, request), flags), sounds };
}

function numbersIn(
  flags: RenderFlags,
  format: Format,
): Pick<RenderJob, 'fps' | 'seconds' | 'at' | 'bitrate'> {
  const gif = format === 'gif';
  const given = (flag: 'fps' | 'seconds' | 'at' | 'bitrate', range: [number, number]): number | undefined =>
    flags[flag] === undefined ? undefined : numberFrom(flag, flags[flag], range, flag === 'fps');
  const kilobits = given('bitrate', KILOBITS);
  return {
    fps: given('fps', [1, gif ? GIF.mostFps : MOST_FPS]) ?? (gif ? GIF : USUAL).fps,
    seconds: given('seconds', [0.01, gif ? MAX_GIF_SECONDS : MAX_FILM_SECONDS]),
    at: given('at', [0, 1e6]),
    bitrate: kilobits && Math.round(1000 * kilobits),
  };
}

/** Checks everything that can be checked before a browser starts. */
export function renderJobFor(
  request: Request,
  named: string | undefined,
  flags: RenderFlags,
): { job: RenderJob; sounds: LessonOnDisk['sounds'] } {
  const format = formatOf(flags.out);
  const found = lessonFor(request, named, flags);
  refuseIdleFlags(flags, request, found !== null);
  const kind = format === 'gif' ? 'GIF' : format === 'mp4' || format === 'webm' ? 'video' : 'still';
  const { note, ...size } = readSize(flags.size ?? (format === 'gif' ? GIF : USUAL).size, kind);
  const { scene, settings } = request;
  const job: RenderJob = {
    ...size,
    ...numbersIn(flags, format),
    // Paper is white, unless a theme is asked for.
    scene: format === 'pdf' && !settings.theme ? { ...scene, theme: 'light' } : scene,
    lesson: found?.lesson ?? null,
    format,
    burnCaptions: flags.captions,
    cards: flags.cards ?? (found !== null && isCredited(found.lesson)),
    transparent: flags.transparent ?? false,
  };
  if (note) warn(note);
  return { job, sounds: found?.sounds ?? new Map() };
}
