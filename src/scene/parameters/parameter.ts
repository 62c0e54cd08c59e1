import { readNumber } from '../notation/units';
import * as kind from '../parameterKinds';
import type { Kind } from '../parameterKinds';

/** `network` and `view` make the picture, and lessons may set them. `app` says what the page is doing. */
export type Group = 'network' | 'view' | 'app';

/** In equal steps, in equal ratios, or the short way round in degrees. */
export type Glide = 'linear' | 'geometric' | 'angle';

export interface Parameter<T> extends Kind<T> {
  readonly group: Group;
  /** The default, as it would be typed. */
  readonly initial: string;
  readonly help: string;
  /** How it passes from one value to another in a glide. Without this it changes at once. */
  readonly glides?: Glide;
}

const inGroup =
  (group: Group) =>
  <T>(of: Kind<T>, initial: string, help: string): Parameter<T> => ({ ...of, group, initial, help });

export const network = inGroup('network');
export const view = inGroup('view');
export const app = inGroup('app');

export function gliding(glides: Glide, row: Parameter<number>): Parameter<number> {
  return { ...row, glides };
}

export const share = (least: number): Kind<number> =>
  kind.number([least, 1], `${least} to 1`, (text) => readNumber(text, { '%': 0.01 }));
export const angle = (least: number, most: number): Kind<number> =>
  kind.number([least, most], `${least} to ${most} degrees`, (text) => readNumber(text, { '°': 1, deg: 1 }));
