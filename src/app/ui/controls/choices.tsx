import { useId, type ReactElement } from 'react';
import { useApp } from '../context';
import { useMenuRelease } from './useMenuRelease';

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

/** Many options in a list, outside a Leva panel. With no `chosen` among them, it shows a prompt. */
export function Menu({
  label,
  options,
  words,
  chosen = '',
  onPick,
}: Options & { chosen?: string }): ReactElement {
  const { player } = useApp();
  const id = useId();
  const release = useMenuRelease();
  return (
    <div className="labelled" {...release}>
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
