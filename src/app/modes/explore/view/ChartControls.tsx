import type { ReactElement } from 'react';
import { usePlayer } from '../../../ui/context';
import { Panel } from '../../../ui/controls/Panel';
import { Setting } from '../../../ui/controls/Setting';

export function ChartControls(): ReactElement {
  const charted = usePlayer(({ scene }) => scene.smith || scene.enlarge === 'smith');
  return (
    <Panel>
      <Setting name="smith" label="Shown" />
      {charted && <Setting name="chart" label="Style" words={{ paper: 'paper, as in an exam' }} />}
      {charted && <Setting name="grid" />}
      {charted && <Setting name="textbook" label="y on z grid" />}
      {charted && <Setting name="targets" />}
    </Panel>
  );
}
