import './explore.css';
import type { ReactElement } from 'react';
import { Panel } from '../../ui/controls/leva';
import { LessonTab } from './lesson/LessonTab';
import { Prompter } from './lesson/Prompter';
import { SaveTab } from './save/SaveTab';
import { TABS } from '../../services/app';
import { useApp, useChrome } from '../../ui/context';
import { NETWORK_CONTROLS } from './networkControls';
import { Transport } from './Transport';
import { VIEW_CONTROLS } from './viewControls';

const CONTENTS = {
  Network: <Panel key="network" schema={NETWORK_CONTROLS} />,
  View: <Panel key="view" schema={VIEW_CONTROLS} />,
  Lesson: <LessonTab />,
  Save: <SaveTab />,
};

/** The controls, in a column and a bar of their own beside the picture. */
export function Explore(): ReactElement {
  const { chrome } = useApp();
  const [tab, folded] = [useChrome('tab'), useChrome('folded')];
  return (
    <>
      <Transport />
      <aside className="side" aria-label="Controls" hidden={folded}>
        <nav aria-label="Kinds of control">
          {TABS.map((name) => (
            <button key={name} aria-current={name === tab} onClick={() => chrome.setState({ tab: name })}>
              {name}
            </button>
          ))}
        </nav>
        {!folded && (
          <div className="contents">
            <Prompter />
            {CONTENTS[tab]}
          </div>
        )}
      </aside>
    </>
  );
}
