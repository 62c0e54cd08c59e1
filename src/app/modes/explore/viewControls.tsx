import { folder } from 'leva';
import type { ReactElement } from 'react';
import { rounded } from '../../../scene/format';
import { INSTRUMENT_NAMES, MAX_INSTRUMENTS, type InstrumentName } from '../../../scene/parameters';
import { shownInstruments } from '../../../scene/shown';
import { Action } from '../../ui/controls/Action';
import { Choice, Menu, Segments } from '../../ui/controls/choices';
import { row } from '../../ui/controls/leva';
import { Quantity } from '../../ui/controls/Quantity';
import * as tracks from '../../ui/controls/tracks';
import { toggleHelix } from '../../player/actions';
import { enterFullScreen } from '../../services/room';
import { useApp, usePlayer } from '../../ui/context';
import { VIEW_WORDS } from './viewWords';

function InstrumentPlace({ place }: { place: number }): ReactElement {
  const { player } = useApp();
  const chosen = usePlayer(({ scene }) => shownInstruments(scene)[place] ?? 'none');
  const choose = (name: string): void => {
    const shown: string[] = [...shownInstruments(player.settled)];
    // Choosing one that is already shown swaps the two.
    if (shown.includes(name)) shown[shown.indexOf(name)] = chosen;
    shown[place] = name;
    const instruments = shown.filter((each) => each !== 'none') as InstrumentName[];
    player.edit({ instruments, ...(!instruments.includes('probe') && { probe: 'off' }) });
  };
  const label = ['First', 'Second', 'Third'][place];
  return (
    <Menu
      label={label}
      options={['none', ...INSTRUMENT_NAMES]}
      words={VIEW_WORDS}
      chosen={chosen}
      onPick={choose}
    />
  );
}

function Shape(): ReactElement {
  const { player } = useApp();
  const shape = usePlayer(({ scene, destination }) => ((destination ?? scene).helix > 0 ? 'helix' : 'flat'));
  return (
    <Segments
      label="Shape"
      options={['flat', 'helix']}
      chosen={[shape]}
      onPick={(wanted) => wanted !== shape && toggleHelix(player)}
    />
  );
}

const places = Array.from({ length: MAX_INSTRUMENTS }, (_, place) => [
  `place ${place}`,
  row(<InstrumentPlace place={place} />),
]);

const angle = (name: 'azimuth' | 'elevation', label: string): ReturnType<typeof row> =>
  row(
    <Quantity
      name={name}
      label={label}
      show={(scene) => `${rounded(scene[name])}°`}
      track={tracks.linear(name, 1)}
    />,
  );

export const VIEW_CONTROLS = {
  quantity: row(<Choice name="quantity" label="Show" />),
  waves: row(<Choice name="waves" label="Waves" bare />),
  cables: row(<Choice name="cables" label="Cables" />),
  helix: row(<Shape />),
  theme: row(<Choice name="theme" label="Theme" />),
  speed: row(
    <Quantity name="speed" label="Speed" also={() => 'periods/s'} track={tracks.logarithmic('speed')} />,
  ),
  repeat: row(<Choice name="repeat" label="Fire" words={{ off: 'once', on: 'repeatedly' }} />),
  Instruments: folder({
    smith: row(<Choice name="smith" label="Smith" />),
    grid: row(<Choice name="grid" label="Smith chart’s grid" bare />),
    ...Object.fromEntries(places),
    enlarge: row(<Choice name="enlarge" label="Enlarge" words={VIEW_WORDS} />),
    probe: row(<Choice name="probe" label="Probe" />),
    probeAt: row(
      <Quantity name="probe-at" label="Probe at" accent="probe" track={tracks.linear('probe-at', 0.005)} />,
    ),
  }),
  Camera: folder({
    azimuth: angle('azimuth', 'Turn'),
    elevation: angle('elevation', 'Height'),
    zoom: row(<Quantity name="zoom" label="Zoom" track={tracks.logarithmic('zoom')} />),
    quality: row(<Choice name="quality" label="Quality" />),
  }),
  Exhibit: folder({
    idle: row(<Quantity name="idle" label="Idle time" also={() => 'seconds'} />),
    start: row(
      <Action run={({ player }) => [player.edit({ mode: 'kiosk' }), enterFullScreen()]}>
        Start the touch exhibit
      </Action>,
    ),
    leaving: row(<p className="aside">To leave it, tap the top corners: left, right, left, right.</p>),
  }),
};
