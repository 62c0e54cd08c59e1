/** What an instrument can be unable to do without. shown.ts says when each is lacking. */
export type Need = 'frequency' | 'edge' | 'singleStub' | 'stub' | 'branches' | 'sharpEchoes';

export interface Listing {
  /** As a menu has it. */
  readonly title: string;
  /** As a sentence starts. */
  readonly called: string;
  readonly needs?: readonly Need[];
  /** It shows no more than a student could measure, so it stays while a question is open. */
  readonly discreet?: boolean;
}

const LISTED = {
  dashboard: { title: 'Closeness to a match', called: 'The dashboard', needs: ['frequency'] },
  arrows: {
    title: 'Why a wave comes back',
    called: 'The diagram of arrows',
    needs: ['frequency', 'sharpEchoes'],
  },
  sweep: { title: 'Frequency sweep', called: 'The sweep', needs: ['frequency'] },
  schematic: { title: 'Schematic', called: 'The schematic', discreet: true },
  phasors: {
    title: 'Admittance phasors',
    called: 'The diagram of phasors',
    needs: ['frequency', 'branches'],
  },
  'line-admittance': {
    title: 'Line admittance',
    called: 'The plot of the line’s admittance',
    needs: ['frequency', 'singleStub'],
  },
  'stub-admittance': {
    title: 'Stub admittance',
    called: 'The plot of the stub’s admittance',
    needs: ['frequency', 'singleStub', 'stub'],
  },
  scope: {
    title: 'Oscilloscope along the cables',
    called: 'The oscilloscope along the cables',
    discreet: true,
  },
  checksums: { title: 'Checksums', called: 'The table of checksums', needs: ['frequency', 'singleStub'] },
  solvers: {
    title: '|V| by both solvers',
    called: 'The overlay of two solvers',
    needs: ['frequency', 'singleStub'],
  },
  map: { title: 'Match map', called: 'The match map', needs: ['frequency', 'singleStub', 'stub'] },
  probe: { title: 'Probe', called: 'The probe', discreet: true },
  returned: { title: 'Returned wave', called: 'The plot of the returned wave' },
  bounce: { title: 'Bounce diagram', called: 'The bounce diagram' },
  waveform: { title: 'Oscilloscope against time', called: 'The oscilloscope against time' },
  reflectometer: { title: 'Reflectometer', called: 'The reflectometer', needs: ['edge'], discreet: true },
  comparison: { title: 'Networks compared', called: 'The comparison', needs: ['frequency'] },
} satisfies Record<string, Listing>;

export type InstrumentName = keyof typeof LISTED;

/** Each is drawn by the file of its name in instruments/views. */
export const INSTRUMENTS: Readonly<Record<InstrumentName, Listing>> = LISTED;

export const INSTRUMENT_NAMES = Object.keys(INSTRUMENTS) as InstrumentName[];
