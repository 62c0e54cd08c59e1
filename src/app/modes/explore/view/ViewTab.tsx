import type { ReactElement } from 'react';
import { toggleHelix } from '../../../player/actions';
import type { App } from '../../../services/app';
import { enterFullScreen } from '../../../services/room';
import { useApp, usePlayer } from '../../../ui/context';
import { Action } from '../../../ui/controls/Action';
import { Toggle } from '../../../ui/controls/inputs';
import { sliding } from '../../../ui/controls/measures';
import { Panel } from '../../../ui/controls/Panel';
import { Section } from '../../../ui/controls/Section';
import { Setting } from '../../../ui/controls/Setting';
import { InstrumentControls } from './InstrumentControls';

function startExhibit({ player }: App): void {
  player.edit({ mode: 'kiosk' });
  enterFullScreen();
}

export function ViewTab(): ReactElement {
  const { player } = useApp();
  const helix = usePlayer(({ scene, destination }) => (destination ?? scene).helix > 0);
  const timed = usePlayer(({ scene }) => scene.drive !== 'steady');
  const charted = usePlayer(({ scene }) => scene.smith || scene.enlarge === 'smith');
  return (
    <div className="stack">
      <Panel>
        <Setting name="quantity" label="Show" />
        <Setting name="waves" />
        <Setting name="cables" />
        <Toggle label="Helix" value={helix} onChange={() => toggleHelix(player)} />
        <Setting name="answers" />
        <Setting name="theme" />
        <Setting name="speed" measure={sliding('speed', 'ratio', 'periods/s')} />
        {timed && <Setting name="repeat" />}
      </Panel>
      <Section title="Instruments" open>
        <InstrumentControls />
      </Section>
      <Section title="Smith chart" open>
        <Panel>
          <Setting name="smith" label="Shown" />
          {charted && <Setting name="grid" />}
        </Panel>
      </Section>
      <Section title="Camera">
        <Panel>
          <Setting name="azimuth" label="Turn" measure={sliding('azimuth', 1, 'degrees')} />
          <Setting name="elevation" label="Height" measure={sliding('elevation', 1, 'degrees')} />
          <Setting name="zoom" measure={sliding('zoom', 'ratio')} />
          <Setting name="quality" />
        </Panel>
      </Section>
      <Section title="Exhibit">
        <Panel>
          <Setting name="idle" label="Idle time" measure={sliding('idle', 'ratio', 'seconds')} />
        </Panel>
        <Action run={startExhibit}>Start the touch exhibit</Action>
        <p className="aside">To leave it, tap the top corners: left, right, left, right.</p>
      </Section>
    </div>
  );
}
