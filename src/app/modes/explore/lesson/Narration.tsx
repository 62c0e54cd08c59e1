import { useEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { fixed } from '../../../../scene/format';
import { messageOf } from '../../../../scene/InputError';
import type { Step } from '../../../../scene/lesson/lesson';
import { isEmbedded, MAX_EMBEDDED_SOUND_BYTES } from '../../../../scene/lesson/media';
import { Action } from '../../../ui/controls/Action';
import { useApp } from '../../../ui/context';
import { Dialog } from '../../../ui/Dialog';
import { FileButton } from '../save/FileButton';
import { NARRATION_OTHERWISE, SoundAdvice } from '../save/SoundAdvice';

async function secondsOf(audio: string): Promise<number> {
  const [{ soundFile }, { measureSound }] = await Promise.all([
    import('../../../../record/lessonMedia'),
    import('../../../../record/sound'),
  ]);
  return (await measureSound(soundFile(audio))).seconds;
}

/** How long a step's sound is, or why it cannot be heard. */
function SoundLength({ audio, hold }: { audio: string; hold: number }): ReactElement | null {
  const [found, setFound] = useState<{ audio: string; outcome: number | string } | null>(null);
  useEffect(() => {
    let wanted = true;
    void secondsOf(audio)
      .catch(messageOf)
      .then((outcome) => wanted && setFound({ audio, outcome }));
    return () => {
      wanted = false;
    };
  }, [audio]);
  if (found?.audio !== audio) return null;
  const { outcome } = found;
  if (typeof outcome === 'string') return <p className="aside">Its sound cannot be used: {outcome}.</p>;
  return (
    <p className="aside">
      Its sound lasts {fixed(outcome, 1)} s{outcome > hold && ', and in a video the step holds that long'}.
    </p>
  );
}

/** The words to read out while the microphone is on. It keeps every key, so that the step cannot be left. */
function Script({ step, seconds }: { step: Step; seconds: number }): ReactElement {
  const { player, narrator } = useApp();
  const clock = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  return (
    <div className="script" onKeyDown={(event) => event.stopPropagation()}>
      <Dialog
        title={`Recording ${clock}`}
        dismiss="Stop and keep"
        onClose={() => player.attempt(() => narrator.stop())}
      >
        <p>{step.notes || step.caption}</p>
      </Dialog>
    </div>
  );
}

export function Narration({ step }: { step: Step }): ReactElement {
  const { narrator } = useApp();
  const { voice } = narrator;
  const { seconds } = useStore(narrator.store);
  const { playing } = useStore(voice.store);
  const { audio, hold } = step;
  return (
    <>
      <div className="buttons">
        <Action run={() => narrator.record()}>{audio ? 'Record it again' : 'Record its words'}</Action>
        <FileButton onPick={(file) => narrator.attach(file)}>Sound file…</FileButton>
      </div>
      {audio ? (
        <>
          <div className="buttons">
            <Action run={() => (playing ? voice.stop() : voice.play())} disabled={!isEmbedded(audio)}>
              {playing ? 'Stop listening' : 'Listen'}
            </Action>
            <Action run={() => narrator.remove()}>Remove the sound</Action>
          </div>
          <SoundLength audio={audio} hold={hold} />
        </>
      ) : (
        <p className="aside">A lesson may hold {MAX_EMBEDDED_SOUND_BYTES / 1e6} MB of sound.</p>
      )}
      <SoundAdvice otherwise={NARRATION_OTHERWISE} />
      {seconds !== null && <Script step={step} seconds={seconds} />}
    </>
  );
}
