import { LESSON_KEYS } from '../services/lessons/playing';
import { SCENE_KEYS, type Binding } from '../player/keys';
import { stepBounce } from '../player/timing';
import { leavePresenting, present } from '../services/room';
import type { App, Chrome } from '../services/app';

export function pageKeys({ player, chrome, secondScreen }: App): Binding[] {
  const toggle = (dialog: Chrome['dialog']): void =>
    chrome.setState((now) => ({ dialog: now.dialog === dialog ? null : dialog }));
  const presenting = (): boolean => player.scene.mode === 'present';
  return [
    {
      keys: ['pageup', 'pagedown', 'arrowleft', 'arrowright'],
      label: 'Clicker',
      does: 'with no lesson, bounce by bounce',
      when: ({ scene, store }) =>
        scene.drive !== 'steady' && !store.getState().lesson && !store.getState().blank,
      run: (_, index) => stepBounce(player, index % 2 ? 1 : -1),
    },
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
