import type { ReactElement } from 'react';
import { hasWavelengths } from '../../../../scene/chainOf';
import { FAULT_PRESETS } from '../../../../scene/faultPresets';
import { NETWORK_NAMES, NETWORKS, type NetworkName } from '../../../../scene/networks';
import { PRESETS } from '../../../../scene/presets';
import { chooseNetwork, glideToPreset } from '../../../player/choosing';
import { pickFile } from '../../../services/files';
import { useApp, usePlayer } from '../../../ui/context';
import { Action } from '../../../ui/controls/Action';
import { LOAD, SOURCE } from '../../../ui/controls/endMeasures';
import { Select } from '../../../ui/controls/inputs';
import * as measures from '../../../ui/controls/measures';
import { Panel } from '../../../ui/controls/Panel';
import { Section } from '../../../ui/controls/Section';
import { ParameterControl } from '../../../ui/controls/ParameterControl';
import { CableControls } from './CableControls';
import { Matches } from './Matches';
import { Tuning } from './Tuning';

const ALL_PRESETS = { ...PRESETS, ...FAULT_PRESETS };
const TITLES = Object.fromEntries(NETWORK_NAMES.map((name) => [name, NETWORKS[name].title]));
/** The others are designed for a frequency. */
const UNDER_STEP: readonly NetworkName[] = ['stub', 'custom'];
const INPUT = measures.length('input');

export function NetworkTab(): ReactElement {
  const { player } = useApp();
  const network = usePlayer(({ scene }) => scene.network);
  const measured = usePlayer(({ scene }) => scene.measured?.name);
  const waves = usePlayer(({ scene }) => hasWavelengths(scene));
  const answers = usePlayer(({ scene }) => scene.answers);
  return (
    <div className="stack">
      <Panel>
        <Select
          label="Network"
          options={waves ? NETWORK_NAMES : UNDER_STEP}
          words={TITLES}
          value={network}
          onChange={(name) => chooseNetwork(player, name as NetworkName)}
        />
        <Select
          label="Preset"
          options={Object.keys(ALL_PRESETS)}
          value="Choose…"
          onChange={(name) => glideToPreset(player, ALL_PRESETS[name])}
        />
      </Panel>
      {answers && waves && network !== 'custom' && <Matches />}
      <Tuning />
      <Panel>
        <ParameterControl name="load" measure={LOAD} />
        <ParameterControl name="input" measure={INPUT} accent="var(--input)" />
        <ParameterControl name="drive" words={{ step: 'step, from a battery' }} />
        {waves && <ParameterControl name="f" label="Frequency" measure={measures.FREQUENCY} />}
      </Panel>
      {(waves || measured) && (
        <Action run={(app) => pickFile(app, 'load')}>
          {measured ? `Measured: ${measured}` : 'Open a measured load…'}
        </Action>
      )}
      <Section title="Generator" open={!waves}>
        <Panel>
          <ParameterControl name="emf" label="EMF" measure={measures.EMF} />
          <ParameterControl name="source" measure={SOURCE} />
        </Panel>
      </Section>
      <Section title="Cable" open={!waves}>
        <CableControls />
      </Section>
    </div>
  );
}
