import type { ReactElement } from 'react';
import { usePlayer } from '../../../ui/context';
import { Panel } from '../../../ui/controls/Panel';
import { ParameterControl } from '../../../ui/controls/ParameterControl';

export function ChartControls(): ReactElement {
  const charted = usePlayer(({ scene }) => scene.smith || scene.enlarge === 'smith');
  return (
    <Panel>
      <ParameterControl name="smith" label="Shown" />
      {charted && <ParameterControl name="chart" label="Style" words={{ paper: 'paper, as in an exam' }} />}
      {charted && <ParameterControl name="grid" />}
      {charted && <ParameterControl name="textbook" label="y on z grid" />}
      {charted && <ParameterControl name="targets" />}
    </Panel>
  );
}
