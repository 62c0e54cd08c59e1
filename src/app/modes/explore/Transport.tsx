import type { ReactElement } from 'react';
import { closeLesson, turnPage } from '../../services/lessons/playing';
import { fire, resetView } from '../../player/actions';
import { stepBounce, stepTime, togglePause } from '../../player/timing';
import { present } from '../../services/room';
import { useApp, usePlayer } from '../../ui/context';
import { IconButton } from '../../ui/IconButton';
import { Timeline } from './Timeline';

export function Transport(): ReactElement {
  const { player, chrome } = useApp();
  const paused = usePlayer(({ scene }) => scene.paused);
  const timed = usePlayer(({ scene }) => scene.drive !== 'steady');
  const last = usePlayer(({ lesson, scene }) => scene.step === lesson?.steps.length);
  const teaching = usePlayer(({ lesson }) => lesson !== null);
  return (
    <section
      className={`transport ${teaching ? 'teaching' : ''} ${timed ? 'timed' : ''}`}
      aria-label="Time and view"
    >
      <IconButton
        icon={paused ? 'play' : 'pause'}
        label={paused ? 'Play' : 'Pause'}
        onClick={() => togglePause(player)}
      />
      <IconButton
        icon="back"
        label="Step back in time"
        className="spare"
        onClick={() => stepTime(player, -1)}
      />
      <IconButton icon="on" label="Step on in time" className="spare" onClick={() => stepTime(player, 1)} />
      <Timeline />
      {timed && (
        <IconButton
          icon="bounce"
          label="Next bounce"
          className="bounce"
          worded
          onClick={() => stepBounce(player, 1)}
        />
      )}
      <IconButton
        icon="fire"
        label={timed ? 'Fire again' : 'Fire a pulse'}
        className={timed ? 'fire primary' : 'fire'}
        worded
        onClick={() => fire(player)}
      />
      {teaching && <IconButton icon="previous" label="Previous step" onClick={() => turnPage(player, -1)} />}
      {teaching && (
        <IconButton
          icon="next"
          label="Next step"
          className="next primary"
          disabled={last}
          worded
          onClick={() => turnPage(player, 1)}
        />
      )}
      {teaching && <IconButton icon="remove" label="Leave the lesson" onClick={() => closeLesson(player)} />}
      <IconButton icon="undo" label="Undo" className="history" onClick={() => player.undo(-1)} />
      <IconButton icon="redo" label="Redo" className="spare rare" onClick={() => player.undo(1)} />
      <IconButton icon="frame" label="Default view" onClick={() => resetView(player)} />
      <IconButton
        icon="keys"
        label="Keys"
        className="spare rare"
        onClick={() => chrome.setState({ dialog: 'keys' })}
      />
      <IconButton icon="present" label="Present" className="spare" worded onClick={() => present(player)} />
      <IconButton
        icon="controls"
        label="Controls"
        className="opener"
        worded
        onClick={() => chrome.setState(({ folded }) => ({ folded: !folded }))}
      />
    </section>
  );
}
