import { SEGMENT_NAMES } from '../../physics/network';
import * as kind from '../parameterKinds';
import { angle, view } from './parameter';

export const WAVE_NAMES = ['total', 'forward', 'backward', 'envelope'] as const;

export type WaveName = (typeof WAVE_NAMES)[number];

export const STAGE_PARAMETERS = {
  quantity: view(kind.choice(['voltage', 'current', 'power']), 'voltage', 'what the waves show'),
  waves: view(kind.selection(WAVE_NAMES), WAVE_NAMES.join(','), 'which waves are drawn'),
  cables: view(kind.selection(SEGMENT_NAMES), SEGMENT_NAMES.join(','), 'which cables show their waves'),
  helix: view(kind.fade, 'off', 'winds the complex wave round each cable'),
  azimuth: view(angle(-180, 180), '0', 'the camera’s turn round the network'),
  elevation: view(angle(0, 85), '36', 'the camera’s height above the cables'),
  zoom: view(kind.number([0.5, 8]), '1', 'magnification; 1 frames the whole network'),
  theme: view(kind.choice(['dark', 'light']), 'dark', 'light suits a washed-out projector'),
  speed: view(kind.number([0.01, 4], '0.01 to 4 periods a second'), '0.25', 'how fast the waves run'),
  time: view(kind.number([0, 1e6], '0 to 1e6 periods'), '0', 'the time that the waves start from'),
  paused: view(kind.toggle, 'off', 'holds the waves at that time'),
  repeat: view(kind.toggle, 'off', 'fires a pulse or switch-on again when it has run its course'),
};
