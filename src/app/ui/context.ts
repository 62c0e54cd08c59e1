import { createContext, useCallback, useContext, useSyncExternalStore } from 'react';
import { useStore } from 'zustand';
import type { State } from '../player/state';
import type { App, Chrome } from '../services/app';
import { followPlayer } from './followPlayer';

export const AppContext = createContext<App | null>(null);

export function useApp(): App {
  return useContext(AppContext) as App;
}

/** A part of the player's state. The component renders again only when that part changes. */
export function usePlayer<T>(select: (state: State) => T): T {
  const app = useApp();
  const subscribe = useCallback((listener: () => void) => followPlayer(app, listener), [app]);
  return useSyncExternalStore(subscribe, () => select(app.player.store.getState()));
}

export function useChrome<Key extends keyof Chrome>(key: Key): Chrome[Key] {
  return useStore(useApp().chrome, (chrome) => chrome[key]);
}
