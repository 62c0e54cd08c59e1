import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { useApp } from '../context';

interface TextBoxProps {
  readonly id?: string;
  readonly label?: string;
  readonly value: string;
  /** Throws, or leaves a fault with the player, if the text will not do. */
  readonly onCommit: (text: string) => void;
}

/** Commits only what was typed, so that looking at a rounded value never changes it. Refused text stays to be mended. */
export function TextBox({ id, label, value, onCommit }: TextBoxProps): ReactElement {
  const { player } = useApp();
  const [typed, setTyped] = useState<{ text: string; refusedAt?: string } | null>(null);
  const draft = typed && (typed.refusedAt ?? value) === value ? typed : null;
  const commit = (): void => {
    if (!draft) return;
    player.clearFault();
    player.attempt(() => onCommit(draft.text));
    setTyped(player.store.getState().notice?.fault ? { ...draft, refusedAt: value } : null);
  };
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === 'Enter') commit();
    if (key === 'Escape') setTyped(null);
  };
  return (
    <input
      type="text"
      id={id}
      aria-label={label}
      aria-invalid={draft?.refusedAt !== undefined}
      value={draft?.text ?? value}
      spellCheck={false}
      autoComplete="off"
      autoCapitalize="off"
      onChange={({ target }) => setTyped({ text: target.value })}
      onBlur={() => draft?.refusedAt === undefined && commit()}
      onKeyDown={onKeyDown}
    />
  );
}
