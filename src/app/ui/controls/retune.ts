import { wavelength } from '../../../physics/network';
import { rescaledLengths, type Scene } from '../../../scene/scene';
import type { App } from '../../services/app';

/** An edit from the panel. If the user has asked for it, a new wavelength cuts the cables afresh. */
export function retune({ player, chrome }: App, changes: Partial<Scene>, gesture?: object): void {
  const { settled } = player;
  const recuts = chrome.getState().keeps === 'wavelengths' && ('f' in changes || 'vf' in changes);
  player.edit(
    { ...(recuts && rescaledLengths(settled, wavelength({ ...settled, ...changes }))), ...changes },
    gesture,
  );
}
