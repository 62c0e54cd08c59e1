import { range } from 'd3-array';
import { useMemo, type ReactElement } from 'react';
import { evenly } from '../../../../physics/arithmetic';
import { analyse } from '../../../../scene/analysis';
import { useApp } from '../../../ui/context';
import { echoTime } from '../game/frames';
import { BURIED_RUN } from '../game/levels';
import { isBuried } from '../game/visit';
import { useVisit } from './context';
import { along, pathThrough, useEachFrame, type Places } from './places';

/** In wavelengths: the part of the cable that is buried. */
const HIDDEN = { from: 0.55, to: BURIED_RUN - 0.02 };
const TRACE_STEPS = 160;
/** The ground reaches this many volts above and below the cable. */
const DEPTH = 1.1;
const TREES = 6;
const TREE = 'M-.5 0V-1.5H-2.6L-1-4H-2L0-7.5 2-4H1L2.6-1.5H.5V0Z';

/** The echo that reaches the transmitter, in volts, drawn over the place that it has had time to come from. */
function Trace({ places: { main, volt } }: { places: Places }): ReactElement {
  const { player } = useApp();
  const level = useVisit((visit) => visit.level);
  const time = useEachFrame(() => player.time);
  const samples = useMemo(() => {
    const { wavesAt } = analyse(level.sceneAt(level.start));
    const voltsFrom = (place: number): number => wavesAt('input', 0, echoTime(place)).backward.re;
    return evenly(HIDDEN.from, HIDDEN.to, TRACE_STEPS).map((place) => ({ place, volts: voltsFrom(place) }));
  }, [level]);
  const points = samples.map(({ place, volts }) => along(main, place, volts * volt));
  const pen = points[samples.findIndex(({ place }) => echoTime(place) >= time)];
  return (
    <>
      <path className="trace" d={pathThrough(points)} />
      {pen && time >= echoTime(HIDDEN.from) && <circle className="pen" cx={pen[0]} cy={pen[1]} r="1.3" />}
    </>
  );
}

/** The earth over a broken cable. It fades away once the fault is found. */
export function Ground({ places }: { places: Places }): ReactElement {
  const buried = useVisit(isBuried);
  const holes = useVisit((visit) => visit.holes);
  const { main, volt } = places;
  const [left, top] = along(main, HIDDEN.from, DEPTH * volt);
  const [right, foot] = along(main, HIDDEN.to, -DEPTH * volt);
  const width = right - left;
  return (
    <g className="ground" data-buried={buried}>
      {range(TREES).map((tree) => (
        <path
          key={tree}
          className="grass"
          d={TREE}
          transform={`translate(${left + (width * (tree + 0.5)) / (TREES + 1)} ${top}) scale(${0.5 + (tree % 3) / 10})`}
        />
      ))}
      <rect className="soil" x={left} y={top} width={width} height={foot - top} rx="2" />
      <rect className="grass" x={left - 0.5} y={top - 0.8} width={width + 1} height="2.4" rx="1.2" />
      {holes.map((place, index) => (
        <path
          key={index}
          className="hole"
          d="M-1.5-1.5 1.5 1.5M-1.5 1.5 1.5-1.5"
          transform={`translate(${along(main, place, -0.6 * volt).join(' ')})`}
        />
      ))}
      {buried && <Trace places={places} />}
    </g>
  );
}
