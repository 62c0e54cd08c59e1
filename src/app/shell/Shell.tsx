import './shell.css';
import { useEffect, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { useStore } from 'zustand';
import type { Scene } from '../../scene/scene';
import { Check } from '../modes/check/Check';
import { Explore } from '../modes/explore/Explore';
import { Kiosk } from '../modes/kiosk/Kiosk';
import type { Page } from '../player/Page';
import { handleKey } from '../player/keys';
import { Practice } from '../modes/practice/Practice';
import { Present } from '../modes/present/Present';
import { Replies } from '../modes/present/Replies';
import { keepAwake } from '../services/room';
import { Progress } from '../ui/Progress';
import { createApp } from '../services/app';
import { AppContext, useApp, useChrome, usePlayer } from '../ui/context';
import { acceptDrops } from '../services/files';
import { KeyHelp } from './KeyHelp';
import { Notice } from './Notice';
import { pageKeys } from './pageKeys';
import { QrCode } from '../ui/QrCode';

/** In milliseconds. */
const REBUILD_DELAY = 1000;

/** What exploring and presenting share. */
function Lectern({ presenting }: { presenting: boolean }): ReactElement {
  const app = useApp();
  const dialog = useChrome('dialog');
  const blank = usePlayer((state) => state.blank);
  const projecting = useStore(app.secondScreen.store, (state) => state.projecting);
  useEffect(() => {
    const closing = new AbortController();
    const bindings = pageKeys(app);
    const onKey = (event: KeyboardEvent): unknown =>
      app.recorder.busy || handleKey(event, bindings, app.player);
    window.addEventListener('keydown', onKey, closing);
    acceptDrops(app, closing.signal);
    return () => closing.abort();
  }, [app]);
  return (
    <>
      {presenting ? <Present /> : <Explore />}
      <Replies />
      {blank && !projecting && (
        <div className="blank" onClick={() => app.player.store.setState({ blank: false })}>
          {!presenting && 'The screen is blank. Press B.'}
        </div>
      )}
      {dialog === 'keys' && <KeyHelp />}
      {dialog === 'code' && <QrCode />}
      <Progress />
    </>
  );
}

const MODES: Record<Scene['mode'], ReactElement> = {
  explore: <Lectern presenting={false} />,
  present: <Lectern presenting />,
  kiosk: <Kiosk />,
  practice: <Practice />,
  check: <Check />,
};

function Shell(): ReactElement {
  const mode = usePlayer(({ scene }) => scene.mode);
  const { player, secondScreen } = useApp();
  const projecting = useStore(secondScreen.store, (state) => state.projecting);
  const watched = mode === 'present' || mode === 'kiosk' || projecting;
  useEffect(() => (watched ? keepAwake(player) : undefined), [watched, player]);
  return (
    <>
      {MODES[mode]}
      <Notice />
    </>
  );
}

export function startShell(page: Page): void {
  const app = createApp(page);
  const holder = document.body.appendChild(
    Object.assign(document.createElement('div'), { className: 'shell' }),
  );
  const show = (attempt: number): void =>
    root.render(
      <AppContext key={attempt} value={app}>
        <Shell />
      </AppContext>,
    );
  // The scene is in the player, so controls that fail can be built again with nothing lost.
  const root = createRoot(holder, {
    onUncaughtError(error) {
      console.error(error);
      setTimeout(() => show(performance.now()), REBUILD_DELAY);
    },
  });
  show(0);
  // For the browser tests. It is not part of the API.
  Object.assign(window, { __stubwave: app });
}
