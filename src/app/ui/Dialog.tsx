import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';

interface DialogProps {
  readonly title: string;
  /** The words on the button that closes it. Escape does the same. */
  readonly dismiss?: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

export function Dialog({ title, dismiss = 'Close', onClose, children }: DialogProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={title} onCancel={onClose}>
      <header>
        <h2>{title}</h2>
        <button onClick={onClose}>{dismiss}</button>
      </header>
      {children}
    </dialog>
  );
}
