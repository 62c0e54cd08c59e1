import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { clock, timeLeft } from '../../scene/format';
import { Action } from './controls/Action';
import { useApp } from './context';
import { Dialog } from './Dialog';

/** A live take that is running, or a video that is being made. */
export function Progress(): ReactElement | null {
  const { recorder } = useApp();
  const { progress, taking } = useStore(recorder.store);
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
  if (taking === null) return null;
  return (
    <div className="take">
      Recording {clock(taking)}
      <Action primary run={() => recorder.stopTake()}>
        Stop and save
      </Action>
    </div>
  );
}
