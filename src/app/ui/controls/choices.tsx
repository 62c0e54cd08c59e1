import { useId, type ReactElement } from 'react';
import { parameter, type ParameterName } from '../../../scene/parameters';
import { useApp, usePlayer } from '../context';

interface Options {
  readonly label: string;
  readonly options: readonly string[];
  /** The words for any option whose own name will not do. */
  readonly words?: Readonly<Record<string, string>>;
  readonly onPick: (option: string) => void;
}

/** A few options side by side. `bare` leaves the label to screen readers. */
export function Segments(props: Options & { chosen: readonly string[]; bare?: boolean }): ReactElement {
  const { label, options, words, chosen, bare, onPick } = props;
  return (
    <div className="labelled" role="group" aria-label={label}>
      {!bare && <span>{label}</span>}
      <div className="segments">
        {options.map((option) => (
          <button key={option} aria-pressed={chosen.includes(option)} onClick={() => onPick(option)}>
            {words?.[option] ?? option}
          </button>
        ))}
      </div>
    </div>
  );
}

/** Many options in a list. With no `chosen` among them, it shows a prompt. */
export function Menu({
  label,
  options,
  words,
  chosen = '',
  onPick,
}: Options & { chosen?: string }): ReactElement {
  const [{ player }, id] = [useApp(), useId()];
  return (
    <div className="labelled">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={chosen} onChange={({ target }) => player.attempt(() => onPick(target.value))}>
        {!options.includes(chosen) && (
          <option value={chosen} hidden>
            {chosen ? 'Custom' : 'Choose…'}
          </option>
        )}
        {options.map((option) => (
          <option key={option} value={option}>
            {words?.[option] ?? option}
          </option>
        ))}
      </select>
    </div>
  );
}

interface ChoiceProps extends Pick<Options, 'label' | 'words'> {
  readonly name: ParameterName;
  readonly bare?: boolean;
}

/** A parameter with named values: one of them, any of them, or on and off. */
export function Choice({ name, ...rest }: ChoiceProps): ReactElement {
  const { player } = useApp();
  const { options = ['off', 'on'], read, write } = parameter(name);
  const value = usePlayer(({ scene, destination }) => (destination ?? scene)[name]);
  const chosen: string[] = Array.isArray(value) ? value : [write(value)];
  const onPick = (option: string): void => {
    const toggled = options.filter((each) => chosen.includes(each) !== (each === option));
    player.edit({ [name]: Array.isArray(value) ? toggled : read(option, player.scene) });
  };
  return options.length > 4 ? (
    <Menu {...rest} options={options} chosen={chosen[0]} onPick={onPick} />
  ) : (
    <Segments {...rest} options={options} chosen={chosen} onPick={onPick} />
  );
}
