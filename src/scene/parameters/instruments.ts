import { CABLE_NAMES } from '../../physics/chain';
import { INSTRUMENT_NAMES, type InstrumentName } from '../instrumentList';
import * as kind from '../parameterKinds';
import { limit, MEASURE_NAMES, span } from '../sweepKinds';
import { gliding, share, view } from './parameter';

export { INSTRUMENT_NAMES, type InstrumentName };

export const MAX_INSTRUMENTS = 3;

const probe = {
  ...kind.choice(['off', ...CABLE_NAMES]),
  accepts: 'off, input, line, line2 … line16, stub, or stub2 … stub16',
};

export const INSTRUMENT_PARAMETERS = {
  instruments: view(
    kind.orElse('auto', kind.selection(INSTRUMENT_NAMES, MAX_INSTRUMENTS)),
    'auto',
    'the instruments beside the stage; auto suits the drive',
  ),
  enlarge: view(kind.choice(['none', 'smith', ...INSTRUMENT_NAMES]), 'none', 'what takes the stage’s place'),
  probe: view(probe, 'off', 'the cable that the probe is on'),
  'probe-at': gliding(
    'linear',
    view(share(0), '0.5', 'how far along its cable the probe is, from the generator’s side'),
  ),
  sweep: view(kind.choice(MEASURE_NAMES), 'power', 'what the sweep plots against frequency'),
  span: view(kind.orElse('auto', span), 'auto', 'the frequencies that the sweep and the comparison show'),
  limit: view(
    kind.orElse('auto', limit),
    'auto',
    'the mismatch at a band’s edges; auto is usually VSWR 2, or a multi-section’s ripple',
  ),
  'waveform-at': view(
    kind.selection(['generator', 'load', 'probe']),
    'generator,load',
    'where the oscilloscope against time is connected',
  ),
};
