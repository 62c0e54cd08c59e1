import { folder } from 'leva';
import type { ReactElement } from 'react';
import { wavelength, type SegmentName } from '../../../physics/network';
import { analyse } from '../../../scene/analysis';
import { capitalised, hertz, metres, ohms, rounded, wavelengths } from '../../../scene/format';
import { OBSTACLES } from '../../../scene/headline';
import { CABLES, PRESETS } from '../../../scene/presets';
import { rescaledLengths } from '../../../scene/scene';
import { Action } from '../../ui/controls/Action';
import { Choice, Menu, Segments } from '../../ui/controls/choices';
import { row } from '../../ui/controls/leva';
import { Quantity } from '../../ui/controls/Quantity';
import { Slider } from '../../ui/controls/Slider';
import * as tracks from '../../ui/controls/tracks';
import { glideToMatch, glideToPreset } from '../../player/actions';
import { useApp, useChrome, usePlayer } from '../../ui/context';
import { pickFile } from '../../services/files';

function Presets(): ReactElement {
  const { player } = useApp();
  return (
    <Menu
      label="Preset"
      options={Object.keys(PRESETS)}
      onPick={(name) => glideToPreset(player, PRESETS[name])}
    />
  );
}

/** Each button gives the lengths to cut. */
function Matches(): ReactElement {
  const { matches, obstacle } = usePlayer(({ scene }) => analyse(scene).matching);
  const lambda = usePlayer(({ scene }) => wavelength(scene));
  if (obstacle === 'no-stub')
    return <Action run={({ player }) => glideToMatch(player, 0)}>Add a stub and match</Action>;
  if (obstacle) return <p className="aside">{OBSTACLES[obstacle]}</p>;
  return (
    <div className="buttons matches">
      {matches.map(({ line, stub }, index) => (
        <Action key={index} run={({ player }) => glideToMatch(player, index)}>
          <b>Match {index + 1}</b> <span>line {metres(line * lambda)}</span>{' '}
          <span>stub {metres(stub * lambda)}</span>
        </Action>
      ))}
    </div>
  );
}

function Measurement(): ReactElement {
  const name = usePlayer(({ scene }) => scene.measured?.name);
  return (
    <Action run={(app) => pickFile(app, 'load')}>
      {name ? `Measured: ${name}` : 'Open a measured load (.s1p)…'}
    </Action>
  );
}

/** Another cable is cut to the same wavelengths, so a match stays a match if its Z0 is the same. */
function Cables(): ReactElement {
  const { player } = useApp();
  const chosen = usePlayer(({ scene }) =>
    Object.keys(CABLES).find((name) => CABLES[name].vf === scene.vf && CABLES[name].z0 === scene.z0),
  );
  const choose = (name: string): void => {
    const lengths = rescaledLengths(player.settled, wavelength({ ...player.settled, ...CABLES[name] }));
    player.edit({ ...CABLES[name], ...lengths, 'line-z0': null, 'stub-z0': null });
  };
  return <Menu label="Type" options={Object.keys(CABLES)} chosen={chosen} onPick={choose} />;
}

function Keeps(): ReactElement {
  const { chrome } = useApp();
  const onPick = (keeps: string): void =>
    chrome.setState({ keeps: keeps === 'metres' ? keeps : 'wavelengths' });
  return (
    <Segments
      label="Tuning keeps"
      options={['metres', 'wavelengths']}
      words={{ wavelengths: 'λ' }}
      chosen={[useChrome('keeps')]}
      onPick={onPick}
    />
  );
}

const length = (name: SegmentName): ReturnType<typeof row> =>
  row(
    <Quantity
      name={name}
      label={capitalised(name)}
      accent={name}
      show={(scene) => metres(scene[name])}
      also={(scene) => wavelengths(scene[name] / wavelength(scene))}
      track={tracks.length(name)}
    />,
  );

const impedance = (name: 'z0' | 'line-z0' | 'stub-z0', label: string): ReturnType<typeof row> =>
  row(
    <Quantity
      name={name}
      label={label}
      show={(scene) => `${rounded(scene[name] ?? scene.z0, 4)} Ω`}
      also={(scene) => (scene[name] === null ? 'as Z0' : '')}
      track={tracks.logarithmic(name)}
    />,
  );

export const NETWORK_CONTROLS = {
  preset: row(<Presets />),
  matches: row(<Matches />),
  stub: length('stub'),
  line: length('line'),
  input: length('input'),
  end: row(<Choice name="end" label="Stub end" />),
  drive: row(<Choice name="drive" label="Drive" />),
  load: row(
    <Quantity name="load" label="Load" show={({ load }) => ohms(load)}>
      <div className="parts">
        R <Slider label="Load resistance" track={tracks.loadPart('re')} />X{' '}
        <Slider label="Load reactance" track={tracks.loadPart('im')} />
      </div>
    </Quantity>,
  ),
  measurement: row(<Measurement />),
  f: row(<Quantity name="f" label="Frequency" show={({ f }) => hertz(f, 7)} track={tracks.frequency} />),
  keeps: row(<Keeps />),
  Cable: folder({
    type: row(<Cables />),
    loss: row(
      <Quantity name="loss" label="Loss" show={({ loss }) => `${rounded(loss)} dB/m`} track={tracks.loss} />,
    ),
    vf: row(<Quantity name="vf" label="Velocity factor" track={tracks.linear('vf', 0.005)} />),
    z0: impedance('z0', 'Z0'),
    lineZ0: impedance('line-z0', 'Line Z0'),
    stubZ0: impedance('stub-z0', 'Stub Z0'),
  }),
};
