import type { ReactElement } from 'react';
import { PRESETS } from '../../../../scene/presets';
import { glideToPreset } from '../../../player/actions';
import type { Chrome } from '../../../services/app';
import { pickFile } from '../../../services/files';
import { useApp, useChrome, usePlayer } from '../../../ui/context';
import { Action } from '../../../ui/controls/Action';
import { Select } from '../../../ui/controls/inputs';
import * as measures from '../../../ui/controls/measures';
import { Panel } from '../../../ui/controls/Panel';
import { Section } from '../../../ui/controls/Section';
import { Setting } from '../../../ui/controls/Setting';
import { CableControls } from './CableControls';
import { Matches } from './Matches';

export function NetworkTab(): ReactElement {
  const { player, chrome } = useApp();
  const measured = usePlayer(({ scene }) => scene.measured?.name);
  const answers = usePlayer(({ scene }) => scene.answers);
  const keeps = useChrome('keeps');
  return (
    <div className="stack">
      <Panel>
        <Select
          label="Preset"
          options={Object.keys(PRESETS)}
          value="Choose…"
          onChange={(name) => glideToPreset(player, PRESETS[name])}
        />
      </Panel>
      {answers && <Matches />}
      <Panel>
        {(['stub', 'line', 'input'] as const).map((name) => (
          <Setting key={name} name={name} measure={measures.length(name)} accent={`var(--${name})`} />
        ))}
        <Setting name="end" label="Stub end" />
        <Setting name="drive" />
        <Setting name="load" measure={measures.LOAD} />
      </Panel>
      <Action run={(app) => pickFile(app, 'load')}>
        {measured ? `Measured: ${measured}` : 'Open a measured load…'}
      </Action>
      <Panel>
        <Setting name="f" label="Frequency" measure={measures.FREQUENCY} />
        <Select
          label="Tuning"
          words={{ metres: 'keeps metres', wavelengths: 'keeps wavelengths' }}
          options={['metres', 'wavelengths']}
          value={keeps}
          onChange={(option) => chrome.setState({ keeps: option as Chrome['keeps'] })}
        />
      </Panel>
      <Section title="Cable" open>
        <CableControls />
      </Section>
    </div>
  );
}
