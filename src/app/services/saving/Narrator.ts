import { createStore } from 'zustand/vanilla';
import { toDataUrl } from '../../../record/dataUrl';
import { Microphone } from '../../../record/Microphone';
import { awaitWithin, InputError, messageOf, quoted, within } from '../../../scene/InputError';
import type { Lesson } from '../../../scene/lesson/lesson';
import { checkSoundBytes, embeddedBytes, MAX_SOUND_SECONDS } from '../../../scene/lesson/media';
import { LESSON_HOLDER } from '../../../scene/lesson/page';
import type { Player } from '../../player/Player';
import type { Draft } from '../lessons/Draft';
import { stepIndex } from '../lessons/steps';
import { download, soundAsFile } from './download';
import { hasUnkeptMedia, keepMedia } from './keptMedia';
import { askBeforeLeaving } from './leaving';
import { Voice } from './Voice';

/** A step of a lesson. */
interface Place {
  readonly lesson: Lesson;
  readonly index: number;
}

/** Milliseconds between looks at the clock. */
const TICK = 250;

export function isSoundFile({ type, name }: File): boolean {
  return type.startsWith('audio/') || /\.(wav|mp3|m4a|aac|ogg|oga|opus|flac|webm|weba)$/i.test(name);
}

/** Gives the open lesson's steps their sounds: from the microphone, or from a file. */
export class Narrator {
  /** While the microphone is on, its whole seconds so far. */
  readonly store = createStore<{ seconds: number | null }>(() => ({ seconds: null }));
  readonly voice: Voice;
  private take: { microphone: Microphone; place: Place; timer: number } | null = null;
  /** From asking for the microphone until the take is safe. */
  private working = false;

  constructor(
    private readonly player: Player,
    private readonly draft: Draft,
    isProjector: boolean,
  ) {
    this.voice = new Voice(player);
    // A saved page has no lecturer beside it, so it speaks for itself: in one window only.
    if (document.getElementById(LESSON_HOLDER) && !isProjector) this.voice.follow(true);
    askBeforeLeaving(() => this.working || (draft.lesson !== null && hasUnkeptMedia(draft.lesson)));
  }

  private get place(): Place {
    const { lesson } = this.player.store.getState();
    if (!lesson) throw new InputError('A sound belongs to a lesson’s step. Open or start a lesson first.');
    return { lesson, index: stepIndex(this.player.settled) };
  }

  async record(): Promise<void> {
    const { place } = this;
    if (this.working) return;
    this.working = true;
    this.voice.stop();
    const microphone = await Microphone.start().catch((error: unknown) => {
      this.working = false;
      throw new InputError(`${messageOf(error)}. A sound file will do instead.`, { cause: error });
    });
    const started = performance.now();
    const tick = (): void => {
      const seconds = Math.floor((performance.now() - started) / 1000);
      this.store.setState({ seconds });
      if (seconds >= MAX_SOUND_SECONDS - 1) this.player.attempt(() => this.stop());
    };
    this.take = { microphone, place, timer: window.setInterval(tick, TICK) };
    tick();
  }

  /** A take that its step cannot have is saved as a file instead. */
  async stop(): Promise<void> {
    if (!this.take) return;
    const { microphone, place, timer } = this.take;
    this.take = null;
    clearInterval(timer);
    const sound = await microphone.stop();
    try {
      await this.give(place, sound, 'The take');
    } catch (error) {
      if (sound.size === 0) throw new InputError('Nothing was recorded.', { cause: error });
      const { name, contents } = soundAsFile(sound, `step ${place.index + 1}`);
      download(contents, name);
      throw new InputError(`${messageOf(error)}. It is saved as ${name} instead.`, { cause: error });
    } finally {
      this.working = false;
      this.store.setState({ seconds: null });
    }
  }

  attach(file: File): Promise<void> {
    return this.give(this.place, file, quoted(file.name));
  }

  remove(): void {
    this.replace(this.place, undefined);
  }

  private async give(place: Place, sound: Blob, name: string): Promise<void> {
    const others = place.lesson.steps.filter((_, index) => index !== place.index);
    within(name, () =>
      checkSoundBytes(others.reduce((sum, { audio }) => sum + embeddedBytes(audio), sound.size)),
    );
    const { measureSound } = await import('../../../record/sound');
    await awaitWithin(name, () => measureSound(sound));
    const audio = await toDataUrl(sound);
    const kept = await keepMedia(audio);
    if (!this.replace(place, audio)) throw new InputError(`${name} was not added to step ${place.index + 1}`);
    if (!kept)
      this.player.notify({
        text: 'This browser will not keep the sound across a reload. Save the lesson.',
        fault: true,
      });
  }

  /** False if the step is no longer the one that is showing, or the lesson may not become the draft. */
  private replace({ lesson, index }: Place, audio: string | undefined): boolean {
    const { player } = this;
    const isShowing = player.store.getState().lesson === lesson && stepIndex(player.settled) === index;
    if (!isShowing || !this.draft.amend({ audio })) return false;
    const before = lesson.steps[index].audio;
    const after = this.place;
    const text = `Step ${index + 1}’s sound is ${audio ? (before ? 'replaced' : 'added') : 'removed'}.`;
    const putBack = (): void => {
      if (!this.replace(after, before)) throw new InputError('The lesson has changed since then.');
    };
    player.notify({
      text,
      fault: false,
      ...(before && { action: { label: 'Put the old one back', run: putBack } }),
    });
    return true;
  }
}
