import type { ReactElement } from 'react';
import { encode } from 'uqr';
import { useApp } from './context';
import { Dialog } from './Dialog';
import { isReachable, sharedLink } from '../services/sharing';

export function Code({ link }: { link: string }): ReactElement {
  const { data, size } = encode(link, { border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      className="code"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label={link}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}

export function QrCode(): ReactElement {
  const { player, chrome } = useApp();
  return (
    <Dialog title="Open this on your phone" onClose={() => chrome.setState({ dialog: null })}>
      {isReachable() ? (
        <Code link={sharedLink(player)} />
      ) : (
        <p>
          This page is open from this machine alone, so a phone could not follow its link. Put stubwave.html
          on a web server, or run <code>stubwave --host</code> with this machine’s address, and open it there.
        </p>
      )}
    </Dialog>
  );
}
