import cost from '../../../assets/lessons/cost.json';
import design from '../../../assets/lessons/design.json';
import echoes from '../../../assets/lessons/echoes.json';
import nanoseconds from '../../../assets/lessons/nanoseconds.json';
import reflections from '../../../assets/lessons/reflections.json';
import smithChart from '../../../assets/lessons/smith-chart.json';
import type { LessonName } from '../parameters';
import { expandLesson, type Lesson, type LessonFile } from './lesson';

export const BUILT_IN = {
  reflections,
  'smith-chart': smithChart,
  design,
  echoes,
  nanoseconds,
  cost,
} as unknown as Record<LessonName, LessonFile>;

export function builtInLesson(name: LessonName): Lesson {
  return expandLesson(BUILT_IN[name]);
}
