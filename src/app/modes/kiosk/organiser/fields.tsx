// A modal panel covers the app's notices, so its fields report their faults to the panel itself.
import { createContext, useContext, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { InputError, messageOf } from '../../../../scene/InputError';

export const FaultContext = createContext<(fault: string) => void>(() => undefined);

/** Runs something that the organiser asked for, and resolves to its fault, or to '' if it worked. */
export function useAttempt(): (action: () => unknown) => Promise<string> {
  const report = useContext(FaultContext);
  return async (action) => {
    report('');
    try {
      await action();
      return '';
    } catch (error) {
      report(messageOf(error));
      return messageOf(error);
    }
  };
}

interface FieldProps {
  readonly label: string;
  readonly value: string;
  readonly onCommit: (text: string) => void;
}

/** It commits when it is left. Refused text stays to be mended. */
export function Field({ label, value, onCommit }: FieldProps): ReactElement {
  const attempt = useAttempt();
  const [typed, setTyped] = useState<{ text: string; fault?: string } | null>(null);
  const commit = async (): Promise<void> => {
    if (!typed) return;
    const fault = await attempt(() => onCommit(typed.text.trim()));
    setTyped(fault ? { ...typed, fault } : null);
  };
  return (
    <label className="field">
      <span>{label}</span>
      <input
        type="text"
        dir="auto"
        value={typed?.text ?? value}
        aria-invalid={Boolean(typed?.fault)}
        title={typed?.fault}
        onChange={({ target }) => setTyped({ text: target.value })}
        onBlur={commit}
        onKeyDown={({ key }) => key === 'Enter' && commit()}
      />
    </label>
  );
}

/** Throws the fault of the first field within `panel` that still holds refused text, and goes to it. */
export function checkFields(panel: HTMLElement | null): void {
  const refused = panel?.querySelector<HTMLInputElement>('[aria-invalid="true"]');
  refused?.focus();
  if (refused) throw new InputError(refused.title);
}

interface CheckProps {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Check({ label, checked, onChange }: CheckProps): ReactElement {
  const attempt = useAttempt();
  return (
    <label className="row">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ target }) => attempt(() => onChange(target.checked))}
      />
      <bdi>{label}</bdi>
    </label>
  );
}

export function Chooser({
  onPick,
  children,
}: {
  onPick: (file: File) => unknown;
  children: ReactNode;
}): ReactElement {
  const attempt = useAttempt();
  const picker = useRef<HTMLInputElement>(null);
  const take = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    input.value = '';
    if (file) void attempt(() => onPick(file));
  };
  return (
    <>
      <button onClick={() => picker.current?.click()}>{children}</button>
      <input ref={picker} type="file" hidden onChange={({ target }) => take(target)} />
    </>
  );
}
