import './organiser.css';
import { useReducer, useRef, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { readLogo } from '../../../../record/logo';
import { enterFullScreen } from '../../../services/room';
import { download, fileName } from '../../../services/saving/download';
import { useApp } from '../../../ui/context';
import { Dialog } from '../../../ui/Dialog';
import { LEVEL_NAMES } from '../game/level';
import { Check, checkFields, Chooser, FaultContext, Field, useAttempt } from './fields';
import { ENGLISH } from './language';
import { Languages } from './Languages';
import { exhibitPage, organiser, type Setup } from './setup';
import { tally } from './Tally';

const change = (changes: Partial<Setup>): void => organiser().change(changes);

function Basics({ setup }: { setup: Setup }): ReactElement {
  const attempt = useAttempt();
  const { name, logo, address, idle, passcode, sound } = setup;
  return (
    <fieldset>
      <legend>Your exhibit</legend>
      <Field label="Name" value={name} onCommit={(text) => change({ name: text })} />
      <div className="row">
        <Chooser onPick={async (file) => change({ logo: await readLogo(file) })}>Logo…</Chooser>
        {logo && <img src={logo} alt="The logo" />}
        {logo && <button onClick={() => attempt(() => change({ logo: '' }))}>Remove the logo</button>}
      </div>
      <Field label="Take-home address" value={address} onCommit={(text) => change({ address: text })} />
      <Field
        label="Idle time, in seconds"
        value={String(idle)}
        onCommit={(text) => change({ idle: Number(text) })}
      />
      <Field label="Staff code" value={passcode} onCommit={(text) => change({ passcode: text })} />
      <p className="aside">
        To leave the exhibit, tap the top corners: left, right, left, right. Any code is then asked for.
      </p>
      <Check label="Sound" checked={sound} onChange={(on) => change({ sound: on })} />
    </fieldset>
  );
}

function Levels({ setup: { levels } }: { setup: Setup }): ReactElement {
  return (
    <fieldset>
      <legend>Levels</legend>
      {LEVEL_NAMES.map((name) => (
        <Check
          key={name}
          label={ENGLISH.words[`${name}.title`]}
          checked={levels.includes(name)}
          onChange={(on) =>
            change({ levels: LEVEL_NAMES.filter((each) => (each === name ? on : levels.includes(each))) })
          }
        />
      ))}
    </fieldset>
  );
}

function Counts(): ReactElement {
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const clear = (): void => {
    if (confirm('Clear the tally and today’s best time?')) tally().clear();
    refresh();
  };
  return (
    <fieldset>
      <legend>Tally, on this machine</legend>
      <p>
        Plays: {tally().total('plays')}. Levels won: {tally().total('levels won')}. Wins:{' '}
        {tally().total('wins')}.
      </p>
      <div className="row">
        <button onClick={() => download(tally().csv(), 'exhibit-tally.csv')}>Save by hour, as CSV</button>
        <button onClick={clear}>Clear</button>
      </div>
    </fieldset>
  );
}

function Panel({ fault }: { fault: string }): ReactElement {
  const { player } = useApp();
  const attempt = useAttempt();
  const setup = useStore(organiser().store);
  const panel = useRef<HTMLDivElement>(null);
  const start = (): void => {
    checkFields(panel.current);
    player.edit({ mode: 'kiosk' });
    enterFullScreen();
  };
  const save = (): void => {
    checkFields(panel.current);
    download(exhibitPage(setup, player.scene), fileName(setup.name || 'exhibit', 'html'));
  };
  return (
    <div className="organiser" ref={panel}>
      <div className="columns">
        <Basics setup={setup} />
        <Levels setup={setup} />
        <Languages setup={setup} />
        <Counts />
      </div>
      <footer className="row">
        <button className="primary" onClick={() => attempt(start)}>
          Start the exhibit
        </button>
        <button onClick={() => attempt(save)}>Save it as a page</button>
        {fault && <p role="alert">{fault}</p>}
      </footer>
    </div>
  );
}

/** The organiser's panel, and the button that opens it. Neither is on the page while the exhibit runs. */
export function ExhibitSetup(): ReactElement {
  const [open, setOpen] = useState(false);
  const [fault, setFault] = useState('');
  return (
    <>
      <button onClick={() => setOpen(true)}>Set up the touch exhibit…</button>
      {open && (
        <Dialog title="The touch exhibit" onClose={() => setOpen(false)}>
          <FaultContext value={setFault}>
            <Panel fault={fault} />
          </FaultContext>
        </Dialog>
      )}
    </>
  );
}
