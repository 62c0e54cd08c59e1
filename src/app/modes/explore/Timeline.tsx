import { useEffect, useRef, type ReactElement } from 'react';
import { analyse, momentOf } from '../../../scene/analysis';
import { hasWavelengths } from '../../../scene/chainOf';
import { withUnit } from '../../../scene/format';
import { useApp, usePlayer } from '../../ui/context';

/** The slider follows the clock this often, in milliseconds: each move costs the page a layout. */
const REFRESH = 120;

/** One steady period, or the whole history of a timed drive. It follows the clock without React. */
export function Timeline(): ReactElement {
  const { player, screen } = useApp();
  const periods = usePlayer(({ scene }) => analyse(scene).history?.periods ?? 1);
  const waves = usePlayer(({ scene }) => hasWavelengths(scene));
  const slider = useRef<HTMLInputElement>(null);
  const reading = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    let last = -Infinity;
    const follow = (): void => {
      if (!slider.current || !reading.current || (player.running && performance.now() - last < REFRESH))
        return;
      last = performance.now();
      const time = momentOf(player.scene, player.time);
      slider.current.valueAsNumber = time;
      reading.current.textContent = waves ? `${time.toFixed(2)} T` : withUnit(time / player.scene.f, 's');
      slider.current.ariaValueText = reading.current.textContent;
    };
    follow();
    screen.followers.add(follow);
    return () => void screen.followers.delete(follow);
  }, [player, screen, periods, waves]);
  return (
    <div className="timeline">
      <input
        ref={slider}
        type="range"
        aria-label={waves ? 'Time in periods' : 'Time'}
        max={periods > 1 ? periods : 255 / 256}
        step={periods > 1 ? 1 / 32 : 1 / 256}
        onInput={({ currentTarget }) => player.edit({ time: currentTarget.valueAsNumber, paused: true })}
      />
      <span ref={reading} title={waves ? 'Time, in periods' : 'Time since the switch closed'} />
    </div>
  );
}
