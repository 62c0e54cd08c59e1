import { createStore } from 'zustand/vanilla';
import type { Container, VideoSettings } from '../../../record/codecs';
import { sceneFilm, type Film } from '../../../record/film';
import { stillOf } from '../../../record/stills';
import type { Watcher } from '../../../record/watcher';
import { InputError } from '../../../scene/InputError';
import { isCredited } from '../../../scene/lesson/media';
import type { Scene } from '../../../scene/scene';
import { GIF, gifSizeLike, readSize } from '../../../scene/videoFormat';
import type { Page } from '../../player/Page';
import { download, type Made } from './download';
import { askBeforeLeaving } from './leaving';
import { frameOn } from './liveFrame';
import { LiveTakes } from './LiveTakes';
import { printAsHandout } from './printing';
import type { Finished } from './saveVideo';

export interface RecorderState {
  readonly size: string;
  readonly fps: number;
  readonly container: Container;
  readonly burnCaptions: boolean;
  readonly transparent: boolean;
  /** While a video is being made. */
  readonly progress: { readonly done: number; readonly total: number; readonly seconds: number } | null;
  /** The last film's files. A browser may block a download and not say so, and then they can be saved again. */
  readonly made: readonly Made[];
}

const sceneTitle = ({ drive }: Scene): string => `stubwave ${drive === 'steady' ? 'loop' : drive}`;

/** Makes stills and videos of what the page is showing, and leaves the page as it was. */
export class Recorder {
  readonly store = createStore<RecorderState>(() => ({
    size: '1080p',
    fps: 30,
    container: 'mp4',
    burnCaptions: true,
    transparent: false,
    progress: null,
    made: [],
  }));
  readonly takes: LiveTakes;
  private job: AbortController | null = null;

  constructor(private readonly page: Page) {
    this.takes = new LiveTakes(page, this);
    askBeforeLeaving(() => this.busy);
    printAsHandout(page);
  }

  get busy(): boolean {
    return this.job !== null;
  }

  /** It throws if the size will not do for a video. */
  get settings(): VideoSettings & { readonly note?: string } {
    const { size, fps, container } = this.store.getState();
    return { ...readSize(size, 'video'), fps, container };
  }

  async saveStill(): Promise<void> {
    const { size, transparent } = this.store.getState();
    const frame = frameOn(this.page.player);
    const moment = { seconds: 0, frameAt: () => frame };
    download(await stillOf(moment, 0, readSize(size, 'still'), transparent), 'stubwave.png');
  }

  /** A loop of steady waves, or any other drive from its start. */
  async saveScene(): Promise<void> {
    const scene = { ...this.page.player.settled, time: 0 };
    await this.saveFilm(sceneTitle(scene), async () => sceneFilm(scene, this.settings.fps));
  }

  async saveGif(): Promise<void> {
    const scene = { ...this.page.player.settled, time: 0 };
    const size = gifSizeLike(readSize(this.store.getState().size, 'still'));
    await this.run(async (watcher) => {
      const { makeGif } = await import('./saveVideo');
      return makeGif(sceneFilm(scene, GIF.fps), sceneTitle(scene), size, watcher);
    });
  }

  async saveLesson(): Promise<void> {
    const { lesson, scene } = this.page.player.store.getState();
    if (!lesson) return;
    const { burnCaptions } = this.store.getState();
    await this.saveFilm(lesson.title, async () => {
      const { lessonFilm } = await import('../../../record/lessonFilm');
      const { loadLessonMedia } = await import('../../../record/lessonMedia');
      const options = { theme: scene.theme, burnCaptions, cards: isCredited(lesson) };
      return lessonFilm(lesson, await loadLessonMedia(lesson), options);
    });
  }

  /** False if it was cancelled. `beside` is saved along with it. */
  saveFilm(
    title: string,
    prepare: (watcher: Watcher) => Promise<Film>,
    beside: () => Made[] = () => [],
  ): Promise<boolean> {
    return this.run(async (watcher) => {
      const { note, ...settings } = this.settings;
      if (note) watcher.onNote?.(note);
      const { makeVideo } = await import('./saveVideo');
      const { name, files } = await makeVideo(await prepare(watcher), title, settings, watcher);
      return { name, files: [...files, ...beside()] };
    });
  }

  cancel(): void {
    this.job?.abort();
  }

  private async run(make: (watcher: Watcher) => Promise<Finished>): Promise<boolean> {
    if (this.job) throw new InputError('Another video is being made.');
    const { player, screen } = this.page;
    const started = performance.now();
    const notes: string[] = [];
    const onProgress = (done: number, total: number): void =>
      this.store.setState({ progress: { done, total, seconds: (performance.now() - started) / 1000 } });
    this.job = new AbortController();
    onProgress(0, 1);
    screen.pause('recording', true);
    try {
      const { name, files } = await make({
        signal: this.job.signal,
        onProgress,
        onNote: (text) => void notes.push(text),
      });
      this.store.setState({ made: files });
      for (const file of files) download(file.contents, file.name);
      const names = new Set([name, ...files.map((file) => file.name)]);
      player.notify({ text: [`Saved ${[...names].join(', ')}.`, ...notes].join(' '), fault: false });
      return true;
    } catch (error) {
      if ((error as Error).name === 'AbortError') return false;
      throw error;
    } finally {
      this.job = null;
      this.store.setState({ progress: null });
      screen.pause('recording', false);
    }
  }
}
