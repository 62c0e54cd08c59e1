import { useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useApp, usePlayer } from '../context';
import { retune } from './retune';
import type { Track } from './tracks';

interface SliderProps {
  readonly label: string;
  readonly track: Track;
  /** The value, as a screen reader should say it. */
  readonly text?: string;
}

/** While it is held, its span stays as it was, and the whole drag is one step to undo. */
export function Slider({ label, track, text }: SliderProps): ReactElement {
  const app = useApp();
  const [position, ...span] = usePlayer(
    useShallow(({ scene }) => [track.position(scene), ...track.span(scene)]),
  );
  const [held, setHeld] = useState<number[]>();
  const [min, max, step] = held ?? span;
  const { player } = app;
  return (
    <input
      type="range"
      aria-label={label}
      aria-valuetext={text}
      {...{ min, max, step }}
      value={position}
      onPointerDown={() => setHeld(span)}
      onPointerUp={() => setHeld(undefined)}
      onPointerCancel={() => setHeld(undefined)}
      onChange={({ target }) =>
        player.attempt(() => retune(app, track.changes(target.valueAsNumber, player.scene), held))
      }
    />
  );
}
