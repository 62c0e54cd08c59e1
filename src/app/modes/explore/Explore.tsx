import './explore.css';
import type { ReactElement } from 'react';
import { LessonTab } from './lesson/LessonTab';
import { Prompter } from './lesson/Prompter';
import { SaveTab } from './save/SaveTab';
import { TABS } from '../../services/app';
import { useApp, useChrome } from '../../ui/context';
import { NetworkTab } from './network/NetworkTab';
import { Transport } from './Transport';
import { ViewTab } from './view/ViewTab';

const CONTENTS = {
  Network: <NetworkTab />,
  View: <ViewTab />,
  Lesson: <LessonTab />,
  Save: <SaveTab />,
};

/** The controls, in a column and a bar of their own beside the picture. */
export function Explore(): ReactElement {
  const { chrome } = useApp();
  const tab = useChrome('tab');
  const folded = useChrome('folded');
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
