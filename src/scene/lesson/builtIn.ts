import battery from '../../../assets/lessons/battery.json';
import cost from '../../../assets/lessons/cost.json';
import design from '../../../assets/lessons/design.json';
import doubleStub from '../../../assets/lessons/double-stub.json';
import echoes from '../../../assets/lessons/echoes.json';
import fault from '../../../assets/lessons/fault.json';
import fields from '../../../assets/lessons/fields.json';
import lSection from '../../../assets/lessons/l-section.json';
import nanoseconds from '../../../assets/lessons/nanoseconds.json';
import quarterWave from '../../../assets/lessons/quarter-wave.json';
import reflections from '../../../assets/lessons/reflections.json';
import sections from '../../../assets/lessons/sections.json';
import smithChart from '../../../assets/lessons/smith-chart.json';
import type { LessonName } from '../parameters';
import { expandLesson, type Lesson, type LessonFile } from './lesson';

export const BUILT_IN = {
  fields,
  battery,
  fault,
  reflections,
  'smith-chart': smithChart,
  design,
  echoes,
  nanoseconds,
  cost,
  'quarter-wave': quarterWave,
  'double-stub': doubleStub,
  sections,
  'l-section': lSection,
} as unknown as Record<LessonName, LessonFile>;

export function builtInLesson(name: LessonName): Lesson {
  return expandLesson(BUILT_IN[name]);
}
