import type { ReactElement } from 'react';
import { Action } from '../../ui/controls/Action';

/** The ways into practice and the room check. */
export function OtherModes(): ReactElement {
  return (
    <div className="buttons">
      <Action run={({ player }) => player.edit({ mode: 'practice' })}>Practice</Action>
      <Action run={({ player }) => player.edit({ mode: 'check' })}>Check the room</Action>
    </div>
  );
}
