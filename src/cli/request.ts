import { Option, type Command } from 'commander';
import { basename } from 'node:path';
import type { Measurement } from '../physics/network';
import { InputError, readingValue } from '../scene/InputError';
import { MAX_MEASURED_BYTES, MEASURED_FILE, readMeasurement } from '../scene/measured/read';
import { measuredSceneFrom, STAND_IN_NOTE } from '../scene/measuredScene';
import { number } from '../scene/parameterKinds';
import { parameter, PARAMETER_NAMES, type ParameterName } from '../scene/parameters';
import type { Scene } from '../scene/scene';
import { readInput } from './files';

/** What the flags that every command shares ask for. */
export interface Request {
  readonly settings: Readonly<Record<string, string>>;
  readonly measured?: Measurement;
  readonly scene: Scene;
}

export function warn(message: string): void {
  process.stderr.write(`stubwave: note: ${message}\n`);
}

export function flagFor(name: ParameterName): Option {
  const { help, accepts, initial, group } = parameter(name);
  const value = accepts.startsWith('on') ? '[on|off]' : '<value>';
  const heading = { network: 'The network:', view: 'The view:', app: 'The page:' }[group];
  return new Option(`--${name} ${value}`, `${help}: ${accepts} (default: ${initial})`).helpGroup(heading);
}

export function addSceneFlags(command: Command): void {
  for (const name of PARAMETER_NAMES) command.addOption(flagFor(name));
  command.addOption(
    new Option('--load-file <file>', 'a measured load, as a Touchstone file or a table').helpGroup(
      'The network:',
    ),
  );
}

export function requestOf(command: Command): Request {
  const options = command.optsWithGlobals<Record<string, string | undefined>>();
  const given = PARAMETER_NAMES.map((name) => [name, options[flagFor(name).attributeName()]]);
  const settings = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  const path = options.loadFile;
  const reading =
    path === undefined
      ? undefined
      : readMeasurement(readInput(path, MAX_MEASURED_BYTES, MEASURED_FILE), basename(path));
  const scene = measuredSceneFrom(settings, reading?.measured);
  reading?.warnings.forEach(warn);
  if (reading && scene.drive !== 'steady') warn(STAND_IN_NOTE);
  return { settings, measured: reading?.measured, scene };
}

/** A flag's number, read by the same rules as a parameter's. */
export function numberFrom(flag: string, text: string, range: [number, number], whole = false): number {
  const kind = number(range, `${whole ? 'a whole number' : 'a number'} from ${range[0]} to ${range[1]}`);
  return readingValue(flag, text, () => {
    const value = kind.read(text);
    if (whole && !Number.isInteger(value)) throw new InputError(`is not whole; use ${kind.accepts}`);
    return value;
  });
}
