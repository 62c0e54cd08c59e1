import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { clock, timeLeft } from '../../scene/format';
import { Action } from './controls/Action';
import { useApp } from './context';
import { Dialog } from './Dialog';

/** A live take that is running, or a video that is being made. */
export function Progress(): ReactElement | null {
  const { recorder } = useApp();
  const progress = useStore(recorder.store, (state) => state.progress);
  const running = useStore(recorder.takes.store, (state) => state.running);
  if (progress) {
    return (
      <Dialog title="Making the video" dismiss="Cancel" onClose={() => recorder.cancel()}>
        <progress aria-label="Frames made" value={progress.done} max={progress.total} />
        <p className="aside">
          {progress.done > 0
            ? `Frame ${progress.done} of ${progress.total}; ${timeLeft(progress)}`
            : 'Starting…'}
        </p>
      </Dialog>
    );
  }
  if (!running) return null;
  return (
    <div className="take">
      Recording {clock(running.seconds)} of {clock(running.limit)}
      <Action primary run={() => recorder.takes.stopAndSave()}>
        Stop and save
      </Action>
    </div>
  );
}
