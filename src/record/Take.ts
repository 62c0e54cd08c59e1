import { bisector } from 'd3-array';
import type { Box, Point } from '../instruments/kit/geometry';
import { mix } from '../physics/arithmetic';
import type { Dressing, Frame } from '../picture/frame';
import type { Picture } from '../picture/Picture';
import { paceOf } from '../scene/chainOf';
import { blend } from '../scene/blend';
import { chapterName, cuesUntil, type Cue } from '../scene/lesson/captions';
import type { Easel } from './Easel';
import type { Film } from './film';
import { mixPoints, paintPointer, placeOf, type Landmarks, type Pointing } from './pointer';

/** Samples further apart than this, in seconds, are not one movement: the screen was at rest in between. */
const LONGEST_GAP = 0.4;
/** Waves that move further than this between two frames, in periods beyond their own speed, were fired or scrubbed. */
const JUMP = 0.5;

interface Timed {
  readonly seconds: number;
}

/** A live take. It holds no pixels: the video is drawn afterwards, at the size and frame rate asked for. */
export interface Take {
  readonly seconds: number;
  readonly frames: readonly (Timed & { readonly frame: Frame })[];
  readonly pointer: readonly (Timed & { readonly pointing: Pointing | null })[];
  readonly sound?: Blob;
}

const { right: after } = bisector(({ seconds }: Timed) => seconds);

/** The sample in force at `seconds`, and the next if the two are one movement, with the way towards it. */
function around<Sample extends Timed>(
  samples: readonly Sample[],
  seconds: number,
): { last: Sample; next?: Sample; part: number } {
  const index = Math.max(1, after(samples, seconds));
  const last = samples[index - 1];
  const next = samples.at(index);
  if (!next || next.seconds - last.seconds > LONGEST_GAP || seconds <= last.seconds) return { last, part: 0 };
  return { last, next, part: (seconds - last.seconds) / (next.seconds - last.seconds) };
}

/** A blend has the later scene's choices, so it takes the later dressing too, with any fade caught part of the way. */
function dressingBetween(last: Frame, next: Frame, part: number): Dressing {
  const earlier = last.dressing.leaving;
  const later = next.dressing.leaving;
  if (!later) return next.dressing;
  const from =
    earlier && earlier.seconds <= later.seconds ? earlier : { part: 0, seconds: 0, time: last.time };
  const leaving = {
    ...later,
    part: mix(from.part, later.part, part),
    seconds: mix(from.seconds, later.seconds, part),
    time: later.time === undefined ? undefined : mix(from.time ?? later.time, later.time, part),
  };
  return { ...next.dressing, leaving };
}

/** What was on the screen, with the gaps between a slow machine's frames filled in. */
export function replay(frames: Take['frames'], seconds: number): Frame {
  const { last, next, part } = around(frames, seconds);
  const { frame } = last;
  const time = frame.time + (frame.scene.paused ? 0 : paceOf(frame.scene) * (seconds - last.seconds));
  if (!next) return { ...frame, time };
  return {
    dressing: dressingBetween(frame, next.frame, part),
    scene: next.frame.scene === frame.scene ? frame.scene : blend(frame.scene, next.frame.scene, part),
    time: Math.abs(next.frame.time - time) > JUMP ? time : mix(frame.time, next.frame.time, part),
  };
}

export function landmarksOf({ layout, panels }: Picture, whole: Box): Landmarks {
  const regions = new Map<string, Box>(layout?.cards);
  if (layout?.stage) regions.set('stage', layout.stage);
  return { whole, regions, handles: panels.grips };
}

function drawPointer(easel: Easel, { pointer }: Take, { scene }: Frame, seconds: number): void {
  const { last, next, part } = around(pointer, seconds);
  easel.paint(scene.theme, (pen) => {
    const landmarks = landmarksOf(easel.picture, pen.area);
    const place = (pointing?: Pointing | null): Point | null =>
      pointing ? placeOf(pointing, landmarks) : null;
    const from = place(last.pointing);
    if (from)
      paintPointer(pen, mixPoints(from, place(next?.pointing) ?? from, part), !!last.pointing?.pressed);
  });
}

/** A cue for each stretch during which one caption showed. */
function captionsIn({ frames, seconds }: Take): Cue[] {
  const said = frames.map(({ frame, seconds: start }) => ({
    caption: frame.dressing.caption?.text ?? '',
    start,
  }));
  const changes = said.filter(({ caption }, index) => caption !== said[index - 1]?.caption);
  return cuesUntil(
    changes.map((change, index) => ({ ...change, end: changes[index + 1]?.start ?? seconds })),
    seconds,
  );
}

/** Frames that shared a dressing still do, so that nothing is painted again. */
function withoutCaptions(frames: Take['frames']): Take['frames'] {
  const bare = new Map<Dressing, Dressing>();
  const strip = (dressing: Dressing): Dressing => {
    const { caption: _, leaving, ...rest } = dressing;
    const stripped = bare.get(dressing) ?? {
      ...rest,
      leaving: leaving && { ...leaving, dressing: strip(leaving.dressing) },
    };
    bare.set(dressing, stripped);
    return stripped;
  };
  return frames.map(({ seconds, frame }) => ({
    seconds,
    frame: { ...frame, dressing: strip(frame.dressing) },
  }));
}

export function takeFilm(take: Take, burnCaptions: boolean): Film {
  const frames = burnCaptions ? take.frames : withoutCaptions(take.frames);
  const captions = captionsIn(take);
  const chapters = captions.map((cue) => ({ ...cue, caption: chapterName(cue.caption) }));
  const frameAt = (seconds: number): Frame => replay(frames, seconds);
  return {
    seconds: take.seconds,
    frameAt,
    draw(easel, seconds) {
      const frame = frameAt(seconds);
      easel.draw(frame);
      drawPointer(easel, take, frame, seconds);
    },
    touchable: true,
    ...(captions.length > 0 && { captions, chapters }),
    clips: take.sound ? [{ start: 0, file: take.sound }] : [],
  };
}
