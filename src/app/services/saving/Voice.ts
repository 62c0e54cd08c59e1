import { createStore } from 'zustand/vanilla';
import { isEmbedded } from '../../../scene/lesson/media';
import type { Player } from '../../player/Player';
import type { State } from '../../player/state';
import { stepIndex } from '../lessons/steps';

export interface VoiceState {
  readonly playing: boolean;
  /** Whether each step of a presented lesson speaks as it is reached. */
  readonly following: boolean;
}

const indexIn = ({ scene, destination }: State): number => stepIndex(destination ?? scene);

/** The sound of the step that is showing, or being glided to. */
const audioIn = (state: State): string | undefined => state.lesson?.steps[indexIn(state)]?.audio;

const situation = (state: State): unknown[] => [
  audioIn(state),
  indexIn(state),
  state.scene.mode,
  state.blank,
];

/** Plays the open lesson's narration. It falls silent when the step is left. */
export class Voice {
  readonly store = createStore<VoiceState>(() => ({ playing: false, following: false }));
  private element: HTMLAudioElement | undefined;

  constructor(private readonly player: Player) {
    player.store.subscribe((now, before) => {
      if (!now.lesson && !before.lesson) return;
      const earlier = situation(before);
      if (situation(now).some((part, index) => part !== earlier[index])) this.keepUp();
    });
  }

  follow(following: boolean): void {
    this.store.setState({ following });
    this.keepUp();
  }

  /** The present step's sound, from its start. */
  async play(): Promise<void> {
    const source = audioIn(this.player.store.getState());
    // A file's name is never given to the browser, which would ask the network for it.
    if (!source || !isEmbedded(source)) return;
    // One element serves throughout, since Safari grants the right to play to an element and not to a page.
    const element = (this.element ??= this.listenedTo(new Audio()));
    element.src = source;
    await element.play().catch((error: Error) => this.explain(error));
  }

  stop(): void {
    this.element?.pause();
  }

  private listenedTo(element: HTMLAudioElement): HTMLAudioElement {
    for (const type of ['playing', 'pause', 'emptied'])
      element.addEventListener(type, () => this.store.setState({ playing: !element.paused }));
    return element;
  }

  private keepUp(): void {
    const { scene, blank } = this.player.store.getState();
    this.stop();
    if (this.store.getState().following && scene.mode === 'present' && !blank) void this.play();
  }

  private explain({ name }: Error): void {
    if (name === 'NotAllowedError') {
      const action = { label: 'Listen', run: () => this.play() };
      this.player.notify({ text: 'This lesson is narrated.', fault: false, action });
    } else if (name !== 'AbortError') {
      this.player.notify({ text: 'This browser cannot play this step’s sound.', fault: false });
    }
  }
}
