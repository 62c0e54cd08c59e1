import * as kind from '../parameterKinds';
import { app } from './parameter';

export const PAGE_PARAMETERS = {
  mode: app(
    kind.choice(['explore', 'present', 'kiosk', 'practice', 'check']),
    'explore',
    'controls, a lecture, an exhibit, problems to work, or a check of the room',
  ),
  quality: app(kind.choice(['auto', 'full']), 'auto', 'auto lowers the 3D resolution while frames run late'),
  idle: app(kind.number([5, 3600], '5 to 3600 seconds'), '45', 'how long the exhibit waits for a touch'),
};
