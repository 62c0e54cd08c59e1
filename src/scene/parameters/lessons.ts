import * as kind from '../parameterKinds';
import { app, view } from './parameter';

/** The built-in lessons, in teaching order. Each has a file of its name in assets/lessons. */
export const COURSE = [
  { topic: 'Waves, steps and echoes', lessons: ['fields', 'battery', 'fault'] },
  { topic: 'Standing waves', lessons: ['reflections', 'smith-chart'] },
  { topic: 'The single stub', lessons: ['design', 'echoes', 'nanoseconds', 'cost'] },
  { topic: 'More ways to match', lessons: ['quarter-wave', 'double-stub', 'sections', 'l-section'] },
] as const;

export const LESSON_NAMES = COURSE.flatMap(({ lessons }) => lessons);

export type LessonName = (typeof LESSON_NAMES)[number];

export const LESSON_PARAMETERS = {
  answers: view(kind.toggle, 'on', 'off hides the headline, hints, matches and telltale instruments'),
  advice: view(kind.toggle, 'on', 'off keeps the headline from saying how to reach a match'),
  lesson: app(kind.choice(['none', ...LESSON_NAMES]), 'none', 'a built-in lesson'),
  step: app(kind.number([1, 200]), '1', 'the lesson’s step to start at'),
};
