import { CABLE_NAMES } from '../../physics/chain';
import * as kind from '../parameterKinds';
import { INSTRUMENT_NAMES } from './instruments';
import { angle, gliding, view } from './parameter';

export const WAVE_NAMES = ['total', 'forward', 'backward', 'envelope'] as const;
const FIELD_NAMES = ['charge', 'electric', 'current', 'magnetic', 'energy'] as const;

export type WaveName = (typeof WAVE_NAMES)[number];
export type FieldName = (typeof FIELD_NAMES)[number];

const CABLE_KINDS = ['input', 'line', 'stub'] as const;
const CABLES = 'input, line, line2 … line16, stub, stub2 … stub16';
const CHART_POINTS = ['chart-load', 'chart-line', 'chart-stub', 'chart-input', 'chart-target'];
const OTHER_HIGHLIGHTS = [
  'generator',
  'parts',
  'load',
  ...WAVE_NAMES,
  'smith',
  ...CHART_POINTS,
  ...INSTRUMENT_NAMES,
];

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
  cables: view(kind.selection(CABLE_KINDS), CABLE_KINDS.join(','), 'which kinds of cable show their waves'),
  helix: gliding('linear', view(kind.fade, 'off', 'winds the complex wave round each cable')),
  fork: gliding(
    'linear',
    view(kind.fade, 'off', 'branches each stub from its junction, instead of giving it a lane'),
  ),
  shorten: view(kind.toggle, 'on', 'lets a steady input be drawn cut short, to give the network room'),
  azimuth: gliding('angle', view(angle(-180, 180), '0', 'the camera’s turn round the network')),
  elevation: gliding(
    'linear',
    view(angle(0, 85), '36', 'the camera’s height above a fork; lanes are seen from lower'),
  ),
  zoom: gliding(
    'geometric',
    view(kind.number([0.5, 8]), '1', 'magnification; 1 frames what the camera aims at'),
  ),
  'pan-x': gliding(
    'linear',
    view(kind.number([-8, 8]), '0', 'moves the network right, in widths of the stage'),
  ),
  'pan-y': gliding(
    'linear',
    view(kind.number([-8, 8]), '0', 'moves the network up, in heights of the stage'),
  ),
  aim: view(aim, 'network', 'what the camera frames'),
  highlight: view(highlight, 'none', 'what stays bright while the rest dims'),
  words: view(kind.toggle, 'on', 'shows the headline, the stage’s labels and its legend'),
  theme: view(kind.choice(['dark', 'light']), 'dark', 'light suits a washed-out projector'),
  speed: view(kind.number([0.01, 4], '0.01 to 4 periods a second'), '0.25', 'how fast the waves run'),
  time: view(kind.number([0, 1e6], '0 to 1e6 periods'), '0', 'the time that the waves start from'),
  paused: view(kind.toggle, 'off', 'holds the waves at that time'),
  repeat: view(kind.toggle, 'off', 'fires a pulse, switch-on or step again when it has run its course'),
};
