import type { ReactElement } from 'react';
import { wavelength } from '../../../../physics/network';
import { CABLE_TYPE_NAMES, cableAt, cableTypeOf, TYPICAL_NOTE } from '../../../../scene/cableTypes';
import { rescaledLengths } from '../../../../scene/scene';
import { useApp, usePlayer } from '../../../ui/context';
import { Select } from '../../../ui/controls/inputs';
import * as measures from '../../../ui/controls/measures';
import { Panel } from '../../../ui/controls/Panel';
import { Setting } from '../../../ui/controls/Setting';

export function CableControls(): ReactElement {
  const { player } = useApp();
  const type = usePlayer(({ scene }) => cableTypeOf(scene));
  const lossy = usePlayer(({ scene }) => scene.loss > 0);
  // Another cable is cut to the same wavelengths, so a match stays near if its Z0 is the same.
  const choose = (name: string): void => {
    const { settled } = player;
    const cable = cableAt(name, settled.f);
    const lengths = rescaledLengths(settled, wavelength({ ...settled, ...cable }));
    player.edit({ ...cable, ...lengths, 'line-z0': null, 'stub-z0': null });
  };
  return (
    <>
      <Panel>
        <Select label="Type" options={CABLE_TYPE_NAMES} value={type ?? 'Custom'} onChange={choose} />
      </Panel>
      {type && lossy && <p className="aside">{TYPICAL_NOTE}</p>}
      <Panel>
        <Setting name="loss" measure={measures.LOSS} />
        <Setting name="vf" label="Velocity factor" measure={measures.sliding('vf', 0.005)} />
        <Setting name="z0" label="Z0" measure={measures.impedance('z0')} />
        <Setting name="line-z0" label="Line Z0" measure={measures.impedance('line-z0')} />
        <Setting name="stub-z0" label="Stub Z0" measure={measures.impedance('stub-z0')} />
      </Panel>
    </>
  );
}
