import { createStore } from 'zustand/vanilla';
import type { Film } from '../../../record/film';
import { Microphone } from '../../../record/Microphone';
import { takeFilm, type Take } from '../../../record/Take';
import type { Watcher } from '../../../record/watcher';
import { clock } from '../../../scene/format';
import { messageOf } from '../../../scene/InputError';
import type { Page } from '../../player/Page';
import { soundAsFile, type Made } from './download';
import { askBeforeLeaving } from './leaving';
import { Performance } from './Performance';
import type { Recorder } from './Recorder';
import { longestTake } from './videoLimits';

export interface TakesState {
  readonly microphone: boolean;
  /** From the press of the button until the take is stopped: its whole seconds so far, and the most it may have. */
  readonly running: { readonly seconds: number; readonly limit: number } | null;
  /** Kept, so that a cancelled or failed export loses no performance. */
  readonly last: Take | null;
  readonly unsaved: boolean;
}

const TITLE = 'stubwave take';
/** Milliseconds between looks at the clock. */
const TICK = 250;

/** Starts, stops and saves live takes. None is dropped without a word. */
export class LiveTakes {
  readonly store = createStore<TakesState>(() => ({
    microphone: false,
    running: null,
    last: null,
    unsaved: false,
  }));
  private performance: Performance | null = null;
  private starting = false;
  private timer = 0;

  constructor(
    private readonly page: Page,
    private readonly recorder: Recorder,
  ) {
    askBeforeLeaving(() => this.performance !== null || this.store.getState().unsaved);
  }

  /** Whatever would stop it from being saved is found out before it starts. */
  async start(): Promise<void> {
    const { running, unsaved } = this.store.getState();
    if (running || this.starting) return;
    if (unsaved && !confirm('Your last take has not been saved, and a new one will replace it. Go on?'))
      return;
    this.starting = true;
    try {
      const { settings } = this.recorder;
      const { findEncoding } = await import('../../../record/video');
      await findEncoding(settings);
      this.perform(new Performance(this.page, await this.microphone()), longestTake(settings));
    } finally {
      this.starting = false;
    }
  }

  async stopAndSave(): Promise<void> {
    if (await this.stop()) await this.save();
  }

  async save(): Promise<void> {
    const { last } = this.store.getState();
    if (!last) return;
    const beside: Made[] = [];
    try {
      const film = (watcher: Watcher): Promise<Film> => this.filmOf(last, watcher, beside);
      if (await this.recorder.saveFilm(TITLE, film, () => beside)) this.store.setState({ unsaved: false });
      else this.offer('The video was cancelled.', false);
    } catch (error) {
      this.offer(messageOf(error), true);
    }
  }

  private async microphone(): Promise<Microphone | null> {
    if (!this.store.getState().microphone) return null;
    return Microphone.start().catch((error: unknown) => {
      this.page.player.notify({ text: `${messageOf(error)}, so this take is silent.`, fault: false });
      return null;
    });
  }

  private perform(performance: Performance, limit: number): void {
    const tick = async (): Promise<void> => {
      const seconds = Math.floor(performance.seconds);
      if (seconds !== this.store.getState().running?.seconds)
        this.store.setState({ running: { seconds, limit } });
      // It is not saved unasked, because a browser offers a place on disk only after a click.
      if (seconds >= limit && (await this.stop()))
        this.offer(`The take has stopped at its limit, ${clock(limit)}.`, true);
    };
    this.performance = performance;
    this.timer = window.setInterval(tick, TICK);
    void tick();
  }

  /** False if none was running. */
  private async stop(): Promise<boolean> {
    const { performance } = this;
    const { running } = this.store.getState();
    if (!performance || !running) return false;
    clearInterval(this.timer);
    this.performance = null;
    this.store.setState({ unsaved: true });
    this.store.setState({ last: await performance.finish(running.limit), running: null });
    return true;
  }

  /** A sound that cannot go into the video is added to `beside`. */
  private async filmOf(take: Take, watcher: Watcher, beside: Made[]): Promise<Film> {
    const { burnCaptions, container } = this.recorder.store.getState();
    if (!take.sound) return takeFilm(take, burnCaptions);
    const { measureSound } = await import('../../../record/sound');
    const { planSound } = await import('../../../record/soundCodec');
    const readable = await measureSound(take.sound, Infinity).catch(() => null);
    if (readable && (await planSound(container)).codec) return takeFilm(take, burnCaptions);
    watcher.onNote?.('The sound could not go into the video, so it is in a file of its own.');
    beside.push(soundAsFile(take.sound, TITLE));
    return takeFilm({ ...take, sound: undefined }, burnCaptions);
  }

  private offer(news: string, fault: boolean): void {
    const action = { label: 'Save the take', run: () => this.save() };
    this.page.player.notify({ text: `${news} The take is kept until you close the page.`, fault, action });
  }
}
