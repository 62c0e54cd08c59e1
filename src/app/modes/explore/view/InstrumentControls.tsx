import type { ReactElement } from 'react';
import { INSTRUMENT_NAMES, type InstrumentName } from '../../../../scene/parameters';
import { probedCable, shownInstruments } from '../../../../scene/shown';
import { useApp, usePlayer } from '../../../ui/context';
import { Select } from '../../../ui/controls/inputs';
import { sliding } from '../../../ui/controls/measures';
import { Panel } from '../../../ui/controls/Panel';
import { Setting } from '../../../ui/controls/Setting';
import { VIEW_WORDS } from '../viewWords';

const PLACES = ['First', 'Second', 'Third'];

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
  return (
    <Select
      label={PLACES[place]}
      options={['none', ...INSTRUMENT_NAMES]}
      words={VIEW_WORDS}
      value={chosen}
      onChange={choose}
    />
  );
}

export function InstrumentControls(): ReactElement {
  const probing = usePlayer(({ scene }) => probedCable(scene) !== null);
  return (
    <Panel>
      {PLACES.map((name, place) => (
        <InstrumentPlace key={name} place={place} />
      ))}
      <Setting name="enlarge" words={VIEW_WORDS} />
      <Setting name="probe" />
      {probing && <Setting name="probe-at" measure={sliding('probe-at', 0.005)} accent="var(--probe)" />}
    </Panel>
  );
}
