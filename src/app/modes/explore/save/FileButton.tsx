import { useRef, type ReactElement, type ReactNode } from 'react';
import { Action } from '../../../ui/controls/Action';
import { useApp } from '../../../ui/context';

interface FileButtonProps {
  readonly onPick: (file: File) => unknown;
  readonly children: ReactNode;
}

/** It offers files of any ending, since iOS greys out those that it does not know. */
export function FileButton({ onPick, children }: FileButtonProps): ReactElement {
  const { player } = useApp();
  const picker = useRef<HTMLInputElement>(null);
  const take = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    input.value = '';
    if (file) player.attempt(() => onPick(file));
  };
  return (
    <>
      <Action run={() => picker.current?.click()}>{children}</Action>
      <input ref={picker} type="file" hidden onChange={({ target }) => take(target)} />
    </>
  );
}
