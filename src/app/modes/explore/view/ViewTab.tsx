import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { analyse } from '../../../../scene/analysis';
import { hasWavelengths } from '../../../../scene/chainOf';
import type { Scene } from '../../../../scene/scene';
import { offeredWaves, shownAs } from '../../../../scene/shown';
import { usePlayer } from '../../../ui/context';
import type { Measure } from '../../../ui/controls/measure';
import { sliding } from '../../../ui/controls/measures';
import { Panel } from '../../../ui/controls/Panel';
import { Section } from '../../../ui/controls/Section';
import { ParameterControl } from '../../../ui/controls/ParameterControl';
import { ExhibitSetup } from '../../kiosk/organiser/ExhibitSetup';
import { cableWords } from '../viewWords';
import { ChartControls } from './ChartControls';
import { InstrumentControls } from './InstrumentControls';

const SPEED: Measure<number> = {
  ...sliding('speed', 'ratio'),
  also: (_, scene) => (hasWavelengths(scene) ? 'periods/s' : ''),
  hint: 'how fast the waves run, from 0.01 to 4',
};

function cableKinds(scene: Scene): string[] {
  return [...new Set(analyse(scene).cables.map(shownAs))].sort();
}

export function ViewTab(): ReactElement {
  const timed = usePlayer(({ scene }) => scene.drive !== 'steady');
  const opened = usePlayer(({ scene }) => scene.quantity === 'fields');
  const winds = usePlayer(({ scene }) => scene.helix > 0 || (hasWavelengths(scene) && !opened));
  const charted = usePlayer(({ scene }) => hasWavelengths(scene));
  const cables = usePlayer(useShallow(({ scene }) => cableWords(scene)));
  const waves = usePlayer(useShallow(({ scene }) => offeredWaves(scene)));
  const kinds = usePlayer(useShallow(({ scene }) => cableKinds(scene)));
  return (
    <div className="stack">
      <Panel>
        <ParameterControl name="quantity" label="Show" words={{ fields: 'fields inside the cable' }} />
        {opened ? (
          <ParameterControl name="fields" words={{ electric: 'E field', magnetic: 'H field' }} />
        ) : (
          <ParameterControl name="waves" options={waves} />
        )}
        <ParameterControl name="cables" options={kinds} />
        {winds && <ParameterControl name="helix" />}
        <ParameterControl name="answers" />
        <ParameterControl name="words" />
        <ParameterControl name="theme" />
        <ParameterControl name="speed" measure={SPEED} />
        {timed && <ParameterControl name="repeat" />}
      </Panel>
      <Section title="Instruments" open>
        <InstrumentControls />
      </Section>
      {charted && (
        <Section title="Smith chart" open>
          <ChartControls />
        </Section>
      )}
      <Section title="Camera and layout">
        <Panel>
          <ParameterControl name="aim" options={['network', ...Object.keys(cables)]} words={cables} />
          {'stub' in cables && <ParameterControl name="fork" />}
          {!timed && <ParameterControl name="shorten" />}
          <ParameterControl name="azimuth" label="Turn" measure={sliding('azimuth', 1, 'degrees')} />
          <ParameterControl name="elevation" label="Height" measure={sliding('elevation', 1, 'degrees')} />
          <ParameterControl name="zoom" measure={sliding('zoom', 'ratio')} />
          <ParameterControl name="quality" />
        </Panel>
      </Section>
      <ExhibitSetup />
    </div>
  );
}
