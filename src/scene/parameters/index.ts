import { CHART_PARAMETERS } from './chart';
import { INSTRUMENT_PARAMETERS } from './instruments';
import { LESSON_PARAMETERS } from './lessons';
import { NETWORK_PARAMETERS } from './network';
import { PAGE_PARAMETERS } from './page';
import type { Group, Parameter } from './parameter';
import { PRACTICE_PARAMETERS } from './practice';
import { STAGE_PARAMETERS } from './stage';

export * from './instruments';
export * from './lessons';
export * from './practice';
export * from './stage';
export type { Group, Parameter };

/** The one table behind links, flags, lessons, the controls, `--help` and docs/parameters.md. */
export const PARAMETERS = {
  ...NETWORK_PARAMETERS,
  ...STAGE_PARAMETERS,
  ...CHART_PARAMETERS,
  ...INSTRUMENT_PARAMETERS,
  ...PAGE_PARAMETERS,
  ...LESSON_PARAMETERS,
  ...PRACTICE_PARAMETERS,
};

export type ParameterName = keyof typeof PARAMETERS;
export type Values = {
  readonly [Name in ParameterName]: (typeof PARAMETERS)[Name] extends Parameter<infer T> ? T : never;
};

export const PARAMETER_NAMES = Object.keys(PARAMETERS) as ParameterName[];

/** What the exhibit keeps from one visitor to the next. */
export const INSTALLATION: readonly ParameterName[] = ['mode', 'idle', 'quality', 'theme'];

export function parameter(name: ParameterName): Parameter<unknown> {
  return PARAMETERS[name];
}

export function namesIn(...groups: Group[]): ParameterName[] {
  return PARAMETER_NAMES.filter((name) => groups.includes(PARAMETERS[name].group));
}
