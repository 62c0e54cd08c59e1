import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { RenderJob } from '../record/renderJob';
import { InputError, quoted } from '../scene/InputError';
import { builtInLesson } from '../scene/lesson/builtIn';
import { MAX_LESSON_BYTES } from '../scene/lesson/format';
import { condenseLesson, expandLesson, type Lesson } from '../scene/lesson/lesson';
import { readLesson } from '../scene/lesson/read';
import { timeline } from '../scene/lesson/timeline';
import { LESSON_NAMES, namesIn } from '../scene/parameters';
import { MAX_FILM_SECONDS, readSize } from '../scene/videoFormat';
import { readInput } from './files';
import { numberFrom, warn, type Request } from './request';

export interface RenderFlags {
  readonly out: string;
  readonly size: string;
  readonly fps: string;
  readonly seconds?: string;
  readonly at?: string;
  readonly bitrate?: string;
  readonly captions: boolean;
  readonly browser?: string;
}

const FORMATS = ['mp4', 'webm', 'png', 'svg'] as const;

function lessonNamed(name: string): Lesson {
  const builtIn = LESSON_NAMES.find((each) => each === name);
  if (builtIn) return builtInLesson(builtIn);
  if (!existsSync(name))
    throw new InputError(`lesson: ${quoted(name)} is neither a file nor one of ${LESSON_NAMES.join(', ')}`);
  return readLesson(readInput(name, MAX_LESSON_BYTES, 'a lesson'), basename(name));
}

/** Flags change a lesson's first step, and hold until a later step sets the same parameter. */
function withFlags(lesson: Lesson, { settings, measured }: Request): Lesson {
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

/** Checks everything that can be checked before a browser starts. */
export function renderJobFor(request: Request, named: string | undefined, flags: RenderFlags): RenderJob {
  const { scene } = request;
  const format = FORMATS.find((each) => `.${each}` === extname(flags.out).toLowerCase());
  if (!format)
    throw new InputError(
      `out: ${quoted(basename(flags.out))} has no known ending; use .mp4, .webm, .png or .svg`,
    );
  const still = format === 'png' || format === 'svg';
  const { note, ...size } = readSize(flags.size, still ? 'still' : 'video');
  const name = named ?? (scene.lesson === 'none' ? undefined : scene.lesson);
  const lesson = name === undefined ? null : withFlags(lessonNamed(name), request);
  const steps = lesson ? timeline(lesson, scene.theme) : [];
  const step = steps.at(Math.round(scene.step) - 1);
  if (lesson && !step) throw new InputError(`step: ${scene.step} is out of range; use 1 to ${steps.length}`);
  const given = (flag: 'seconds' | 'at' | 'bitrate', range: [number, number]): number | undefined =>
    flags[flag] === undefined ? undefined : numberFrom(flag, flags[flag], range);

  const [seconds, bitrate] = [given('seconds', [0.01, MAX_FILM_SECONDS]), given('bitrate', [50, 200000])];
  const job = {
    ...size,
    scene,
    lesson,
    format,
    seconds,
    fps: numberFrom('fps', flags.fps, [1, 120], true),
    at: given('at', [0, 1e6]) ?? (step ? step.start + step.move : 0),
    bitrate: bitrate && Math.round(1000 * bitrate),
    burnCaptions: flags.captions,
  };
  if (note) warn(note);
  return job;
}
