import * as kind from '../parameterKinds';
import { app, view } from './parameter';

export const LESSON_NAMES = [
  'reflections',
  'smith-chart',
  'design',
  'echoes',
  'nanoseconds',
  'cost',
] as const;

export type LessonName = (typeof LESSON_NAMES)[number];

export const LESSON_PARAMETERS = {
  answers: view(kind.toggle, 'on', 'off hides the headline, hints, matches and telltale instruments'),
  lesson: app(kind.choice(['none', ...LESSON_NAMES]), 'none', 'a built-in lesson'),
  step: app(kind.number([1, 200]), '1', 'the lesson’s step to start at'),
};
