import type { ReactElement } from 'react';
import { evenly } from '../../../../physics/arithmetic';
import { prefersStillness } from '../../../player/Player';
import { LAMBDA } from '../game/levels';
import { BEATS, REPLAY, replayOf, type ReplayedEcho } from '../game/replay';
import { useExhibit, useVisit } from './context';
import { along, pathThrough, useEachFrame, type Places } from './places';

const STEPS = 48;

/** The replay: each echo runs up its own cable, they meet at the junction, and they become their sum. */
export function Echoes({ places: { main, stub, volt } }: { places: Places }): ReactElement {
  const { game } = useExhibit();
  const level = useVisit((visit) => visit.level);
  const position = useVisit((visit) => visit.position);
  const still = prefersStillness();
  const seconds = useEachFrame(() => (still ? BEATS.merging : game.elapsed - REPLAY.after));
  const { echoes, merged, sumAt } = replayOf(level, position, seconds);
  const scene = level.sceneAt(position);
  const junction = scene.input / LAMBDA;

  /** Places run from the far end of the echo's own cable, through 0 at the junction, to the transmitter. */
  const stretch = (echo: ReplayedEcho, from: number, to: number): string => {
    if (echo.front <= from || to <= from) return '';
    const branch = echo.from === 'stub' && to <= 0 ? stub : null;
    const points = evenly(from, Math.min(to, echo.front), STEPS).map((place) => {
      const lift = volt * echo.voltsAt(place, to > 0);
      return branch ? along(branch, -place, lift) : along(main, junction - place, lift);
    });
    return pathThrough(points);
  };
  return (
    <g className="echoes">
      {echoes.map((echo) => (
        <path
          key={echo.from}
          className={echo.from}
          d={stretch(echo, -scene[echo.from] / LAMBDA, 0) + stretch(echo, 0, junction)}
        />
      ))}
      <path
        className="sum"
        d={pathThrough(
          evenly(0, junction, STEPS).map((place) => along(main, junction - place, volt * sumAt(place))),
        )}
        opacity={still ? 1 : merged}
      />
    </g>
  );
}
