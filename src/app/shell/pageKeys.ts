import { LESSON_KEYS } from '../services/lessons/playing';
import { SCENE_KEYS, type Binding } from '../player/keys';
import { leavePresenting, present } from '../services/room';
import type { App, Chrome } from '../services/app';

export function pageKeys({ player, chrome, secondScreen }: App): Binding[] {
  const toggle = (dialog: Chrome['dialog']): void =>
    chrome.setState((now) => ({ dialog: now.dialog === dialog ? null : dialog }));
  const presenting = (): boolean => player.scene.mode === 'present';
  return [
    ...LESSON_KEYS,
    {
      // Some clickers send Shift with it.
      keys: ['f5'],
      does: 'present, full screen',
      run: () => secondScreen.store.getState().projecting || present(player),
    },
    {
      keys: ['c'],
      does: 'show or hide the controls',
      run: () =>
        presenting() ? leavePresenting(player) : chrome.setState(({ folded }) => ({ folded: !folded })),
    },
    { keys: ['l'], does: 'the link, as a QR code', run: () => toggle('code') },
    { keys: ['?'], does: 'these keys', run: () => toggle('keys') },
    ...SCENE_KEYS,
  ];
}
