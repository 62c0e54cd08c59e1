import { range } from 'd3-array';
import { useEffect, useState, type ReactElement } from 'react';
import { isPalm } from '../../../player/palm';
import { variables } from './context';

const PIECES = 36;
/** In degrees. Steps of it spread any number of things evenly round a circle. */
const GOLDEN_ANGLE = 137.5;
const MOST_RIPPLES = 5;

export function Confetti(): ReactElement {
  return (
    <div className="confetti">
      {range(PIECES).map((piece) => (
        <i
          key={piece}
          style={variables({ turn: `${piece * GOLDEN_ANGLE}deg`, far: 0.4 + (piece % 7) / 10 })}
        />
      ))}
    </div>
  );
}

/** Wherever a finger lands, a small wave spreads from it. */
export function Ripples(): ReactElement {
  const [ripples, setRipples] = useState<{ id: number; left: number; top: number }[]>([]);
  useEffect(() => {
    const closing = new AbortController();
    let count = 0;
    const add = (event: PointerEvent): void => {
      const ripple = { id: count++, left: event.clientX, top: event.clientY };
      if (!isPalm(event)) setRipples((earlier) => [...earlier, ripple].slice(-MOST_RIPPLES));
    };
    window.addEventListener('pointerdown', add, closing);
    return () => closing.abort();
  }, []);
  const remove = (ended: number): void => setRipples((all) => all.filter(({ id }) => id !== ended));
  return (
    <>
      {ripples.map(({ id, ...place }) => (
        <i key={id} className="ripple" style={place} onAnimationEnd={() => remove(id)} />
      ))}
    </>
  );
}
