import type { Dressing, Frame } from '../../../picture/frame';
import { lessonFrames } from '../../../picture/lessonFrame';
import { expandLesson, type LessonFile } from '../../../scene/lesson/lesson';
import { lessonAt, timeline } from '../../../scene/lesson/timeline';
import type { Scene } from '../../../scene/scene';
import { EXHIBIT_SCENE } from './levels';
import { WORDS } from './words';

const DRESSING: Dressing = { exhibit: true, handles: [] };
const { bounces, cancels, screw } = WORDS.attract;
const UNMATCHED = { stub: '0.28 λ', helix: 'off', azimuth: 0, elevation: EXHIBIT_SCENE.elevation };
const FIRST = {
  ...UNMATCHED,
  input: '1.5 λ',
  line: '0.3604 λ',
  waves: 'forward,backward',
  smith: 'off',
  instruments: 'none',
  speed: 0.5,
};

/** It ends as it begins, after a whole number of periods, so that it has no seam. */
const STEPS: LessonFile['steps'] = [
  { caption: bounces, set: FIRST, move: 0, hold: 5 },
  { caption: cancels, set: { stub: '0.345 λ' }, move: 4, hold: 4 },
  { caption: screw, set: { helix: 'on', azimuth: -28, elevation: 18 }, move: 3, hold: 5 },
  { caption: bounces, set: UNMATCHED, move: 3, hold: 0 },
];

/** The idle loop's frame and its words, any number of seconds after it began. */
export function attractLoop(theme: Scene['theme']): (elapsed: number) => Frame & { words: string } {
  const steps = timeline(expandLesson({ version: 1, title: '', steps: STEPS }), theme);
  const frameAt = lessonFrames(steps, () => DRESSING);
  return (elapsed) => {
    const seconds = elapsed % steps[steps.length - 1].end;
    return { ...frameAt(seconds), words: steps[lessonAt(steps, seconds).index].caption };
  };
}
