import { useMemo, type PointerEvent, type ReactElement } from 'react';
import { clamp } from '../../../physics/arithmetic';
import { fixed } from '../../../scene/format';
import { FIGURE, figureOf, placeAt } from '../../../scene/practice/figure';
import type { Answer, Trace } from '../../../scene/practice/problem';
import { useApp, usePlayer } from '../../ui/context';
import { IconButton } from '../../ui/IconButton';

/** As a share of the axis. */
const STEP = 0.002;

interface Measuring {
  readonly trace: Trace;
  readonly truth: Answer;
  readonly yours?: Answer;
}

/** The cursor is the scene's probe, so that the slider, the trace and the handle on the stage agree. */
function useCursor(): [number, (share: number) => void] {
  const { player } = useApp();
  return [
    usePlayer(({ scene }) => scene['probe-at']),
    (share) => player.show({ ...player.settled, 'probe-at': clamp(share, 0, 1) }),
  ];
}

/** Reads the trace at one place. */
export function Meter({ trace, truth, yours }: Measuring): ReactElement {
  const [share, move] = useCursor();
  const place = placeAt(trace, share);
  const where = `${fixed(place, Math.max(trace.from, trace.to) < 10 ? 2 : 1)} ${trace.unit}`;
  const volts = (answer: Answer): string => `${fixed(trace.volts(answer, place), 2)} V`;
  return (
    <div className="cursor">
      <p>
        <span>
          {trace.axis} <b>{where}</b>
        </span>
        <span>
          {trace.quantity} <b>{volts(truth)}</b>
          {yours && <span className="yours"> yours {volts(yours)}</span>}
        </span>
      </p>
      <IconButton icon="previous" label="A little to the left" onClick={() => move(share - STEP)} />
      <input
        type="range"
        aria-label={trace.axis}
        aria-valuetext={`${where}: ${volts(truth)}`}
        min={0}
        max={1}
        step={STEP}
        value={share}
        onChange={({ target }) => move(target.valueAsNumber)}
      />
      <IconButton icon="next" label="A little to the right" onClick={() => move(share + STEP)} />
    </div>
  );
}

/** The trace on graph paper, in the picture's place. */
export function TraceView({ trace, truth, yours }: Measuring): ReactElement {
  const [share, move] = useCursor();
  const { width, height, left, right, top, bottom } = FIGURE;
  const figure = useMemo(() => {
    const given = yours ? [{ answer: yours, colour: 'var(--input)', dashed: true }] : [];
    return { __html: figureOf(trace, [{ answer: truth, colour: 'var(--line)' }, ...given]) };
  }, [trace, truth, yours]);
  const follow = ({ buttons, clientX, clientY, currentTarget }: PointerEvent<SVGSVGElement>): void => {
    const { x } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    if (buttons) move((x - left) / (right - left));
  };
  return (
    <div className="trace">
      <div dangerouslySetInnerHTML={figure} />
      <svg viewBox={`0 0 ${width} ${height}`} aria-hidden onPointerDown={follow} onPointerMove={follow}>
        <path d={`M${left + share * (right - left)} ${top}V${bottom}`} />
      </svg>
    </div>
  );
}
