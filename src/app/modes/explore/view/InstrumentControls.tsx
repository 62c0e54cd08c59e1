import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { PARAMETERS, type InstrumentName } from '../../../../scene/parameters';
import { chosenInstruments, enlargedView, offeredInstruments, probedCable } from '../../../../scene/shown';
import { useApp, usePlayer } from '../../../ui/context';
import { Select } from '../../../ui/controls/inputs';
import { measureOf } from '../../../ui/controls/measure';
import { sliding } from '../../../ui/controls/measures';
import { Panel } from '../../../ui/controls/Panel';
import { ParameterControl } from '../../../ui/controls/ParameterControl';
import { cableWords, VIEW_WORDS } from '../viewWords';

const PLACES = ['First', 'Second', 'Third'];
const SWEEP_WORDS = { power: 'power returned', gamma: '|Γ|', vswr: 'VSWR', 'return-loss': 'return loss, dB' };
const SPAN = { ...measureOf('span'), also: () => 'from–to, or ±%' };
const LIMIT = { ...measureOf('limit'), show: PARAMETERS.limit.write, also: () => 'VSWR, |Γ| or dB' };

function InstrumentPlace({ place, offered }: { place: number; offered: string[] }): ReactElement {
  const { player } = useApp();
  const chosen = usePlayer(({ scene }) => chosenInstruments(scene)[place] ?? 'none');
  const choose = (name: string): void => {
    const shown: string[] = [...chosenInstruments(player.settled)];
    // Choosing one that is already shown swaps the two.
    if (shown.includes(name)) shown[shown.indexOf(name)] = chosen;
    shown[place] = name;
    const instruments = shown.filter((each) => each !== 'none') as InstrumentName[];
    player.edit({ instruments, ...(!instruments.includes('probe') && { probe: 'off' }) });
  };
  return (
    <Select
      label={PLACES[place]}
      options={['none', ...offered]}
      words={VIEW_WORDS}
      value={chosen}
      onChange={choose}
    />
  );
}

/** The instruments that mean something here, and the controls of those that are showing. */
export function InstrumentControls(): ReactElement {
  const offered = usePlayer(useShallow(({ scene }) => offeredInstruments(scene)));
  const showing: string[] = usePlayer(
    useShallow(({ scene }) => [...chosenInstruments(scene), enlargedView(scene)]),
  );
  const probing = usePlayer(({ scene }) => probedCable(scene) !== null);
  const cables = usePlayer(useShallow(({ scene }) => cableWords(scene)));
  const banded = showing.includes('sweep') || showing.includes('comparison');
  return (
    <Panel>
      {PLACES.map((name, place) => (
        <InstrumentPlace key={name} place={place} offered={offered} />
      ))}
      <ParameterControl name="enlarge" options={['none', 'smith', ...offered]} words={VIEW_WORDS} />
      {showing.includes('sweep') && <ParameterControl name="sweep" words={SWEEP_WORDS} />}
      {banded && <ParameterControl name="span" measure={SPAN} />}
      {banded && <ParameterControl name="limit" measure={LIMIT} />}
      {showing.includes('waveform') && <ParameterControl name="waveform-at" label="Oscilloscope at" />}
      <ParameterControl name="probe" options={['off', ...Object.keys(cables)]} words={cables} />
      {probing && (
        <ParameterControl name="probe-at" measure={sliding('probe-at', 0.005)} accent="var(--probe)" />
      )}
    </Panel>
  );
}
