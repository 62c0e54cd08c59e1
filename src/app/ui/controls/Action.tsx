import type { ReactElement, ReactNode } from 'react';
import type { App } from '../../services/app';
import { useApp } from '../context';

interface ActionProps {
  readonly run: (app: App) => unknown;
  readonly primary?: boolean;
  readonly className?: string;
  readonly disabled?: boolean;
  readonly children: ReactNode;
}

/** A button whose failure becomes a notice. */
export function Action({ run, primary, className, disabled, children }: ActionProps): ReactElement {
  const app = useApp();
  return (
    <button
      className={primary ? 'primary' : className}
      disabled={disabled}
      onClick={() => app.player.attempt(() => run(app))}
    >
      {children}
    </button>
  );
}
