import { SEGMENT_NAMES } from '../../physics/network';
import { FIELD_NAMES } from '../fieldColours';
import * as kind from '../parameterKinds';
import { INSTRUMENT_NAMES } from './instruments';
import { angle, view } from './parameter';

export const WAVE_NAMES = ['total', 'forward', 'backward', 'envelope'] as const;

export type WaveName = (typeof WAVE_NAMES)[number];

const numbered = (name: string): string[] =>
  Array.from({ length: 16 }, (_, index) => (index === 0 ? name : `${name}${index + 1}`));
const CABLE_NAMES = ['input', ...numbered('line'), ...numbered('stub')];
const CABLES = 'input, line, line2 … line16, stub, stub2 … stub16';
const CHART_POINTS = ['chart-load', 'chart-line', 'chart-stub', 'chart-input', 'chart-target'];
const OTHER_HIGHLIGHTS = ['generator', 'load', ...WAVE_NAMES, 'smith', ...CHART_POINTS, ...INSTRUMENT_NAMES];

const aim = { ...kind.choice(['network', ...CABLE_NAMES]), accepts: `network, or one of ${CABLES}` };
const highlight = {
  ...kind.selection([...CABLE_NAMES, ...OTHER_HIGHLIGHTS]),
  accepts: `none, or any of ${CABLES}, ${OTHER_HIGHLIGHTS.join(', ')}`,
};

/** What moves the camera, and changes nothing else. */
export const CAMERA_NAMES = ['azimuth', 'elevation', 'zoom', 'pan-x', 'pan-y', 'aim'] as const;

export const STAGE_PARAMETERS = {
  quantity: view(
    kind.choice(['voltage', 'current', 'power', 'fields']),
    'voltage',
    'what the waves show; fields cuts the cables open',
  ),
  fields: view(kind.selection(FIELD_NAMES), FIELD_NAMES.join(','), 'what is drawn inside an opened cable'),
  waves: view(kind.selection(WAVE_NAMES), WAVE_NAMES.join(','), 'which waves are drawn'),
  cables: view(
    kind.selection(SEGMENT_NAMES),
    SEGMENT_NAMES.join(','),
    'which kinds of cable show their waves',
  ),
  helix: view(kind.fade, 'off', 'winds the complex wave round each cable'),
  fork: view(kind.fade, 'off', 'branches each stub from its junction, instead of giving it a lane'),
  shorten: view(kind.toggle, 'on', 'lets a steady input be drawn cut short, to give the network room'),
  azimuth: view(angle(-180, 180), '0', 'the camera’s turn round the network'),
  elevation: view(angle(0, 85), '36', 'the camera’s height above the cables'),
  zoom: view(kind.number([0.5, 8]), '1', 'magnification; 1 frames what the camera aims at'),
  'pan-x': view(kind.number([-8, 8]), '0', 'moves the network right, in widths of the stage'),
  'pan-y': view(kind.number([-8, 8]), '0', 'moves the network up, in heights of the stage'),
  aim: view(aim, 'network', 'what the camera frames'),
  highlight: view(highlight, 'none', 'what stays bright while the rest dims'),
  words: view(kind.toggle, 'on', 'shows the headline, the stage’s labels and its legend'),
  theme: view(kind.choice(['dark', 'light']), 'dark', 'light suits a washed-out projector'),
  speed: view(kind.number([0.01, 4], '0.01 to 4 periods a second'), '0.25', 'how fast the waves run'),
  time: view(kind.number([0, 1e6], '0 to 1e6 periods'), '0', 'the time that the waves start from'),
  paused: view(kind.toggle, 'off', 'holds the waves at that time'),
  repeat: view(kind.toggle, 'off', 'fires a pulse or switch-on again when it has run its course'),
};
