import { createContext, useContext } from 'react';
import { useStore } from 'zustand';
import type { State } from '../player/state';
import type { App, Chrome } from '../services/app';

export const AppContext = createContext<App | null>(null);

export function useApp(): App {
  return useContext(AppContext) as App;
}

/** A part of the player's state. The component renders again only when that part changes. */
export function usePlayer<T>(select: (state: State) => T): T {
  return useStore(useApp().player.store, select);
}

export function useChrome<Key extends keyof Chrome>(key: Key): Chrome[Key] {
  return useStore(useApp().chrome, (chrome) => chrome[key]);
}
