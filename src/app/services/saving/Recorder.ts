import { createStore } from 'zustand/vanilla';
import type { Frame } from '../../../picture/frame';
import type { Container } from '../../../record/codecs';
import { lessonFilm, sceneFilm, type Film } from '../../../record/film';
import { stillOf } from '../../../record/stills';
import { MAX_TAKE_SECONDS, Take } from '../../../record/Take';
import { momentOf } from '../../../scene/analysis';
import { readSize } from '../../../scene/videoFormat';
import type { Page } from '../../player/Page';
import { download } from './download';

export interface RecorderState {
  readonly size: string;
  readonly fps: number;
  readonly container: Container;
  readonly burnCaptions: boolean;
  readonly microphone: boolean;
  /** While a video is being made. */
  readonly progress: { readonly done: number; readonly total: number; readonly seconds: number } | null;
  /** While a live take runs, its whole seconds so far. */
  readonly taking: number | null;
  /** Kept, so that a cancelled or failed export loses no performance. */
  readonly lastTake: Film | null;
}

/** Makes stills and videos of what the page is showing, and leaves the page as it was. */
export class Recorder {
  readonly store = createStore<RecorderState>(() => ({
    size: '1080p',
    fps: 30,
    container: 'mp4',
    burnCaptions: true,
    microphone: false,
    progress: null,
    taking: null,
    lastTake: null,
  }));
  private job: AbortController | null = null;
  private finishTake: (() => Promise<Film>) | null = null;

  constructor(private readonly page: Page) {}

  get busy(): boolean {
    return this.job !== null;
  }

  private get frame(): Frame {
    const { player } = this.page;
    return {
      scene: player.scene,
      dressing: player.store.getState().dressing,
      time: momentOf(player.scene, player.time),
    };
  }

  async saveStill(): Promise<void> {
    download(await stillOf(this.frame, readSize(this.store.getState().size, 'still')), 'stubwave.png');
  }

  /** A loop of steady waves, or a pulse or a switch-on from its start. */
  saveScene(): Promise<void> {
    const scene = { ...this.page.player.settled, time: 0 };
    return this.save(
      sceneFilm(scene, this.store.getState().fps),
      `stubwave ${scene.drive === 'steady' ? 'loop' : scene.drive}`,
    );
  }

  async saveLesson(): Promise<void> {
    const { lesson, scene } = this.page.player.store.getState();
    if (lesson)
      await this.save(lessonFilm(lesson, scene.theme, this.store.getState().burnCaptions), lesson.title);
  }

  async saveTake(): Promise<void> {
    const { lastTake } = this.store.getState();
    if (lastTake) await this.save(lastTake, 'stubwave take');
  }

  cancel(): void {
    this.job?.abort();
  }

  private async microphone(): Promise<MediaStream | null> {
    if (!this.store.getState().microphone) return null;
    try {
      return await navigator.mediaDevices.getUserMedia({ audio: true });
    } catch {
      this.page.player.notify({
        text: 'The microphone was refused or is missing, so this take is silent.',
        fault: false,
      });
      return null;
    }
  }

  async startTake(): Promise<void> {
    const { player, screen } = this.page;
    if (this.store.getState().taking !== null) return;
    readSize(this.store.getState().size, 'video');
    this.store.setState({ taking: 0 });
    const take = new Take(await this.microphone());
    const note = (): void => take.note({ ...this.frame, time: player.time });
    const timer = setInterval(() => {
      this.store.setState({ taking: Math.floor(take.seconds) });
      if (take.seconds >= MAX_TAKE_SECONDS) player.attempt(() => this.stopTake());
    }, 500);
    note();
    screen.followers.add(note);
    this.finishTake = () => {
      clearInterval(timer);
      screen.followers.delete(note);
      return take.finish();
    };
  }

  async stopTake(): Promise<void> {
    const finishing = this.finishTake?.();
    if (!finishing) return;
    this.finishTake = null;
    this.store.setState({ taking: null });
    this.store.setState({ lastTake: await finishing });
    await this.saveTake();
  }

  private async save(film: Film, title: string): Promise<void> {
    if (this.job) return;
    const { player, screen } = this.page;
    const { size, fps, container } = this.store.getState();
    const { note, ...dimensions } = readSize(size, 'video');
    const [notes, started, { signal }] = [[note], performance.now(), (this.job = new AbortController())];
    const onProgress = (done: number, total: number): void =>
      this.store.setState({ progress: { done, total, seconds: (performance.now() - started) / 1000 } });
    onProgress(0, 1);
    screen.pause('recording', true);
    try {
      const { saveVideo } = await import('./saveVideo');
      const name = await saveVideo(
        film,
        title,
        { ...dimensions, fps, container },
        { signal, onProgress, onNote: (text) => notes.push(text) },
      );
      player.notify({ text: [`Saved ${name}.`, ...notes].filter(Boolean).join(' '), fault: false });
    } catch (error) {
      if ((error as Error).name !== 'AbortError') throw error;
    } finally {
      this.job = null;
      this.store.setState({ progress: null });
      screen.pause('recording', false);
    }
  }
}
