import { createContext, useContext, type CSSProperties } from 'react';
import { useStore } from 'zustand';
import type { Exhibit } from '../Exhibit';
import type { Visit } from '../game/visit';
import { sayerIn, type Language, type Say } from '../organiser/language';
import { languagesOffered } from '../organiser/setup';

export const ExhibitContext = createContext<Exhibit | null>(null);

export function useExhibit(): Exhibit {
  return useContext(ExhibitContext) as Exhibit;
}

/** A part of the visit. The component renders again only when that part changes. */
export function useVisit<T>(select: (visit: Visit) => T): T {
  return useStore(useExhibit().game.store, select);
}

/** The visitor's language, or the one `ahead` places after it. */
export function useLanguage(ahead = 0): Language {
  const { store, setup } = useExhibit();
  const offered = languagesOffered(setup);
  return offered[(useStore(store, (state) => state.language) + ahead) % offered.length];
}

export function useSay(): Say {
  return sayerIn(useLanguage());
}

/** Numbers for a style sheet, as custom properties. */
export function variables(values: Readonly<Record<string, number | string>>): CSSProperties {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [`--${name}`, value]));
}
