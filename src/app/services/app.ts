import { createStore, type StoreApi } from 'zustand/vanilla';
import { Draft } from './lessons/Draft';
import type { Page } from '../player/Page';
import { SecondScreen } from './SecondScreen';
import { Narrator } from './saving/Narrator';
import { Recorder } from './saving/Recorder';

export const TABS = ['Network', 'View', 'Lesson', 'Save'] as const;

/** What the controls are showing. None of it belongs in a link. */
export interface Chrome {
  readonly tab: (typeof TABS)[number];
  readonly folded: boolean;
  /** The sections of controls that the user has opened or closed, by title. */
  readonly sections: Readonly<Record<string, boolean>>;
  readonly dialog: 'keys' | 'code' | null;
  /** What stays the same when the frequency or the velocity factor changes. */
  readonly keeps: 'metres' | 'wavelengths';
}

export interface App extends Page {
  readonly chrome: StoreApi<Chrome>;
  readonly draft: Draft;
  readonly secondScreen: SecondScreen;
  readonly recorder: Recorder;
  readonly narrator: Narrator;
}

export function createApp(page: Page): App {
  const { player } = page;
  const draft = new Draft(player);
  const secondScreen = new SecondScreen(page);
  const writing = draft.lesson !== null && draft.lesson === player.store.getState().lesson;
  const folded = matchMedia('(orientation: portrait), (max-width: 900px)').matches;
  return {
    ...page,
    chrome: createStore<Chrome>(() => ({
      tab: writing ? 'Lesson' : 'Network',
      folded,
      sections: {},
      dialog: null,
      keeps: 'metres',
    })),
    draft,
    secondScreen,
    narrator: new Narrator(player, draft, secondScreen.isProjector),
    recorder: new Recorder(page),
  };
}
