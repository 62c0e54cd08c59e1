import type { ReactElement } from 'react';
import { capitalised } from '../../../scene/format';
import { fade, toggle } from '../../../scene/parameterKinds';
import { parameter, type ParameterName } from '../../../scene/parameters';
import { editFromPanel } from '../../services/panelEdits';
import { useApp, usePlayer } from '../context';
import { Select, Selection, Toggle } from './inputs';
import { measureOf, type Measure } from './measure';
import { ValueControl } from './ValueControl';

export interface ParameterControlProps {
  readonly name: ParameterName;
  readonly label?: string;
  /** Those of the parameter's options that are on offer. */
  readonly options?: readonly string[];
  readonly words?: Readonly<Record<string, string>>;
  readonly measure?: Measure<unknown>;
  readonly accent?: string;
}

/** The control for a parameter. Its name is enough: the table says which kind of input it needs. */
export function ParameterControl({ name, ...given }: ParameterControlProps): ReactElement {
  const app = useApp();
  const { player } = app;
  const { read, write, options: allOptions } = parameter(name);
  const {
    label = capitalised(name.replaceAll('-', ' ')),
    options = allOptions,
    words,
    measure,
    accent,
  } = given;
  const isTyped = !options && read !== toggle.read && read !== fade.read;
  // A typed value is seen to glide. Anything else shows at once where the glide will end.
  const value: unknown = usePlayer(
    ({ scene, destination }) => (isTyped ? scene : (destination ?? scene))[name],
  );
  const edit = (next: unknown, gesture?: object): void => editFromPanel(app, { [name]: next }, gesture);

  if (isTyped)
    return (
      <ValueControl {...{ label, value, accent }} measure={measure ?? measureOf(name)} onChange={edit} />
    );
  if (!options) {
    const fadeTo = (on: boolean): void => player.glide({ [name]: Number(on) });
    return <Toggle label={label} value={Boolean(value)} onChange={read === fade.read ? fadeTo : edit} />;
  }
  if (Array.isArray(value)) {
    // What is not on offer stays as it was.
    const pick = (picked: readonly string[]): void =>
      edit(allOptions?.filter((option) => (options.includes(option) ? picked : value).includes(option)));
    return <Selection {...{ label, value, options, words }} onChange={pick} />;
  }
  const choose = (option: string): void => edit(read(option, player.settled));
  return <Select {...{ label, options, words }} value={write(value)} onChange={choose} />;
}
