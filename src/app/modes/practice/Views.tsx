import type { ReactElement } from 'react';
import { capitalised } from '../../../scene/format';
import { useApp, usePlayer } from '../../ui/context';
import { IconButton } from '../../ui/IconButton';
import type { View } from './staging';

interface ViewsProps {
  readonly views: readonly View[];
  readonly view: View;
  onChoose(view: View): void;
}

/** Chooses what the picture shows, where there is a choice. */
export function Views({ views, view, onChoose }: ViewsProps): ReactElement | null {
  const { player } = useApp();
  const paused = usePlayer(({ scene }) => scene.paused);
  if (views.length < 2) return null;
  return (
    <div className="views" role="group" aria-label="View">
      {views.map((name) => (
        <button key={name} aria-pressed={name === view} onClick={() => onChoose(name)}>
          {capitalised(name)}
        </button>
      ))}
      <IconButton
        icon={paused ? 'play' : 'pause'}
        label={paused ? 'Play' : 'Pause'}
        disabled={view !== 'waves'}
        onClick={() => player.edit({ paused: !paused })}
      />
    </div>
  );
}
