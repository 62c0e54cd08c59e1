import type { ReactElement } from 'react';
import { useApp } from '../ui/context';
import { Dialog } from '../ui/Dialog';
import { pageKeys } from './pageKeys';

export function KeyHelp(): ReactElement {
  const app = useApp();
  return (
    <Dialog title="Keys" onClose={() => app.chrome.setState({ dialog: null })}>
      <dl className="keys" tabIndex={0}>
        {pageKeys(app).map(({ keys, label, does }) => (
          <div key={does}>
            <dt>{label ?? keys.join(' ').toUpperCase()}</dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
      <p className="aside">With Shift, a length or a load changes in finer steps.</p>
    </Dialog>
  );
}
