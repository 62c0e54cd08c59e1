import type { ReactElement } from 'react';
import { CABLE_TYPE_NAMES, cableAt, cableTypeOf, TYPICAL_NOTE } from '../../../../scene/cableTypes';
import { hasWavelengths, retuned } from '../../../../scene/chainOf';
import { NETWORKS } from '../../../../scene/networks';
import { changed } from '../../../../scene/scene';
import type { Chrome } from '../../../services/app';
import { useApp, useChrome, usePlayer } from '../../../ui/context';
import { Select } from '../../../ui/controls/inputs';
import * as measures from '../../../ui/controls/measures';
import { Panel } from '../../../ui/controls/Panel';
import { ParameterControl } from '../../../ui/controls/ParameterControl';

/** A type's loss is known only at a frequency. */
function CableType(): ReactElement {
  const { player } = useApp();
  const type = usePlayer(({ scene }) => cableTypeOf(scene));
  const lossy = usePlayer(({ scene }) => scene.loss > 0);
  // Another cable is cut to the same wavelengths, so a match stays near if its Z0 is the same.
  const choose = (name: string): void => {
    const alike = { 'line-z0': null, 'stub-z0': null };
    const scene = changed(player.settled, alike);
    const cable = cableAt(name, scene.f);
    player.edit({ ...alike, ...cable, ...retuned(scene, { ...scene, ...cable }) });
  };
  return (
    <>
      <Panel>
        <Select label="Type" options={CABLE_TYPE_NAMES} value={type ?? 'Custom'} onChange={choose} />
      </Panel>
      {type && lossy && <p className="aside">{TYPICAL_NOTE}</p>}
    </>
  );
}

export function CableControls(): ReactElement {
  const { chrome } = useApp();
  const keeps = useChrome('keeps');
  const waves = usePlayer(({ scene }) => hasWavelengths(scene));
  const own = usePlayer(({ scene }) => NETWORKS[scene.network].parameters);
  return (
    <>
      {waves && <CableType />}
      <Panel>
        <ParameterControl name="z0" label="Z0" measure={measures.impedance('z0')} />
        <ParameterControl name="vf" label="Velocity factor" measure={measures.sliding('vf', 0.005)} />
        <ParameterControl name="loss" measure={measures.LOSS} />
        {own.includes('line-z0') && (
          <ParameterControl name="line-z0" label="Line Z0" measure={measures.impedance('line-z0')} />
        )}
        {own.includes('stub-z0') && (
          <ParameterControl name="stub-z0" label="Stub Z0" measure={measures.impedance('stub-z0')} />
        )}
        {waves && (
          <Select
            label="Retuning"
            words={{ metres: 'keeps metres', wavelengths: 'keeps wavelengths' }}
            options={['metres', 'wavelengths']}
            value={keeps}
            onChange={(option) => chrome.setState({ keeps: option as Chrome['keeps'] })}
          />
        )}
      </Panel>
    </>
  );
}
