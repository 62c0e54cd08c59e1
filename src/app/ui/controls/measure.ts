import { clamp } from '../../../physics/arithmetic';
import { rounded } from '../../../scene/format';
import { readingValue } from '../../../scene/InputError';
import type { Kind } from '../../../scene/parameterKinds';
import { parameter, type ParameterName } from '../../../scene/parameters';
import { readSettings, type Scene } from '../../../scene/scene';

/** How a slider's position stands for a value. */
export interface Track<Value> {
  /** For one of several sliders: its letter on the screen, and its word for a screen reader. */
  readonly name?: { readonly short: string; readonly long: string };
  span(value: Value, scene: Scene): { min: number; max: number; step: number };
  position(value: Value, scene: Scene): number;
  valueAt(position: number, value: Value, scene: Scene): Value;
}

/** How a kind of value is shown, typed and dragged. The scene gives its setting, such as the wavelength. */
export interface Measure<Value> {
  /** The value as it would be typed. */
  show(value: Value, scene: Scene): string;
  /** The same value in another unit, or the unit itself. */
  also?(value: Value, scene: Scene): string;
  /** Throws an InputError if the text will not do. */
  read(text: string, scene: Scene): Value;
  tracks?(value: Value, scene: Scene): readonly Track<Value>[];
  /** The unit shown changes with the value, and a bare number takes it. */
  readonly prefixed?: boolean;
  readonly hint?: string;
}

export const toFigures = (value: number, digits = 3): number => Number(value.toPrecision(digits));

/** Gives the same sliders for any value. */
export const always =
  <Value>(...tracks: Track<Value>[]) =>
  (): readonly Track<Value>[] =>
    tracks;

export function linear([min, max]: readonly [number, number], step: number): Track<number> {
  return { span: () => ({ min, max, step }), position: (value) => value, valueAt: (position) => position };
}

export function logarithmic([least, most]: readonly [number, number]): Track<number> {
  return {
    span: () => ({ min: Math.log10(least), max: Math.log10(most), step: 0.01 }),
    position: (value) => Math.log10(value),
    valueAt: (position) => clamp(toFigures(10 ** position), least, most),
  };
}

export const rangeOf = (name: ParameterName): readonly [number, number] => parameter(name).range ?? [0, 1];

/** A parameter as its row of the table has it: typed as in a link, with no slider. */
export function measureOf<Name extends ParameterName>(name: Name): Measure<Scene[Name]> {
  const { help, accepts, write } = parameter(name);
  return {
    show: (value) => (typeof value === 'number' ? rounded(value) : write(value)),
    read: (text, scene) => readSettings({ [name]: text }, scene)[name] as Scene[Name],
    hint: `${name}: ${help}; ${accepts}`,
  };
}

/** Reads a value that has no row in the table, and refuses it in the same words. */
export function readerOf<Value>(name: string, kind: Kind<Value>): Measure<Value>['read'] {
  return (text, scene) => readingValue(name, text, () => kind.read(text, scene));
}
