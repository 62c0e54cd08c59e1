import { createStore, type StoreApi } from 'zustand/vanilla';
import { UNDRESSED, type Dressing } from '../../picture/frame';
import type { Lesson } from '../../scene/lesson/lesson';
import type { Scene } from '../../scene/scene';

export interface Notice {
  readonly text: string;
  readonly fault: boolean;
  readonly action?: { readonly label: string; run(): void };
}

/** All plain values but the notice, so that a second window can mirror them. The time is in the Clock. */
export interface State {
  readonly scene: Scene;
  /** Where a glide is heading. */
  readonly destination: Scene | null;
  readonly dressing: Dressing;
  /** The open lesson. The scene's `step` says where in it we are. */
  readonly lesson: Lesson | null;
  readonly blank: boolean;
  readonly notice: Notice | null;
}

export type Store = StoreApi<State>;

export function createState(scene: Scene): Store {
  return createStore<State>(() => ({
    scene,
    destination: null,
    dressing: UNDRESSED,
    lesson: null,
    blank: false,
    notice: null,
  }));
}
