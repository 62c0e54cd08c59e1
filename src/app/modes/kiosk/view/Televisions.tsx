import './television.css';
import { useState, type ReactElement } from 'react';
import { GOAL } from '../game/level';
import { clarityAt, programmeIn } from '../game/reception';
import { readingIn } from '../game/visit';
import { useSay, useVisit, variables } from './context';
import { PROGRAMMES } from './programmes';

const GRAINS = { across: 192, down: 144 };

/** Grey grains, finer than the eye follows and the same on average everywhere, so that moving them is no flash. */
function paintStatic(canvas: HTMLCanvasElement | null): void {
  const context = canvas?.getContext('2d', { willReadFrequently: true });
  if (!context) return;
  const image = context.createImageData(GRAINS.across, GRAINS.down);
  for (let at = 0; at < image.data.length; at += 4) {
    const grey = 55 + 150 * Math.random();
    image.data.set([grey, grey, grey + 10, 255], at);
  }
  context.putImageData(image, 0, 0);
}

/** What one station's viewers see, and the share of its power that gets out. */
function Television({ station, words }: { station: number; words: string }): ReactElement {
  // It rounds down, so the goal's figure always wins.
  const percent = useVisit((visit) => Math.floor(100 * (readingIn(visit).delivered[station] ?? 0) + 1e-3));
  const programme = useVisit(programmeIn);
  const [tickled, setTickled] = useState(false);
  const share = percent / 100;
  return (
    <div
      className="television"
      data-clear={share >= GOAL}
      style={variables({ share, goal: GOAL, clarity: clarityAt(share) })}
    >
      <div
        className={tickled ? 'set tickled' : 'set'}
        onPointerDown={() => setTickled(true)}
        onAnimationEnd={() => setTickled(false)}
      >
        <div className="tube">
          <svg viewBox="0 0 120 90" preserveAspectRatio="xMidYMid slice" aria-hidden>
            {PROGRAMMES[(programme + station) % PROGRAMMES.length]}
          </svg>
          <canvas ref={paintStatic} width={GRAINS.across} height={GRAINS.down} />
        </div>
      </div>
      <div className="gauge">
        <p dir="auto">
          <b>{percent}%</b> {words}
        </p>
        <div className="meter" role="meter" aria-label={words} aria-valuenow={percent}>
          <i />
        </div>
      </div>
    </div>
  );
}

export function Televisions(): ReactElement {
  const say = useSay();
  const stations = useVisit(({ level }) => level.stations);
  return (
    <div className="televisions" data-count={stations.length}>
      {stations.map((_, station) => (
        <Television
          key={station}
          station={station}
          words={stations.length > 1 ? say('gauge.station', { number: station + 1 }) : say('gauge')}
        />
      ))}
    </div>
  );
}
