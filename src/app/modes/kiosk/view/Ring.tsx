import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { STOPS, type RingName } from '../game/level';
import { useExhibit, useSay, useVisit, variables } from './context';
import { Pin } from './Pin';
import { along, type Places } from './places';
import { railOf, RING_RADIUS } from './rails';

/** In layout units: how far a tap may wander. */
const TAP = 1.2;
/** An arrow key moves a ring by this share of its travel. */
const KEY_STEP = 0.01;
const KEYS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };
const SPADE = 'M-3-7H3M0-7V0M-3.6 0H3.6V3.5Q3 6.5 0 8-3 6.5-3.6 3.5Z';

interface Hold {
  readonly pointerId: number;
  readonly x: number;
  readonly y: number;
  readonly value: number;
  wandered: boolean;
}

/** A handle on a rail. Each follows its own finger, from wherever it was caught, and the newest finger has it. */
export function Ring({ ring, places }: { ring: RingName; places: Places }): ReactElement {
  const exhibit = useExhibit();
  const { game } = exhibit;
  const value = useVisit(({ position }) => position[ring]);
  const held = useVisit((visit) => visit.held.includes(ring));
  const way = useVisit(({ hint }) => hint && (hint.ring === ring ? hint.way : 'neither'));
  const hold = useRef<Hold>(null);
  const rail = railOf(ring, places);
  const [low, high] = STOPS[ring];
  const rightwards = Math.sign(rail.stride[0]);

  const press = (event: PointerEvent): void => {
    if (!exhibit.accepts(event)) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    hold.current = { pointerId: event.pointerId, x: event.clientX, y: event.clientY, value, wandered: false };
    game.grab(ring);
  };
  const follow = ({ pointerId, clientX, clientY }: PointerEvent): void => {
    if (hold.current?.pointerId !== pointerId) return;
    const dx = (clientX - hold.current.x) / places.unit;
    const dy = (clientY - hold.current.y) / places.unit;
    const [across, down] = rail.stride;
    hold.current.wandered ||= Math.hypot(dx, dy) > TAP;
    game.drag(ring, hold.current.value + (dx * across + dy * down) / (across ** 2 + down ** 2));
  };
  const release = ({ pointerId, type }: PointerEvent): void => {
    if (hold.current?.pointerId !== pointerId) return;
    game.release(ring, type !== 'pointerup' ? 'cancelled' : hold.current.wandered ? 'dragged' : 'tapped');
    hold.current = null;
  };
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    game.grab(ring);
    game.drag(ring, value + (KEYS[key] ?? 0) * rightwards * KEY_STEP * (high - low));
    game.release(ring, key === 'Enter' ? 'tapped' : 'cancelled');
  };

  const points = (side: number): boolean => way === null || way === (side === rightwards ? 'more' : 'less');
  return (
    <Pin
      at={along(rail, value)}
      className="ring"
      style={variables({ radius: RING_RADIUS })}
      data-ring={ring}
      data-beckons={!held && way !== 'neither'}
      role="slider"
      tabIndex={0}
      aria-label={useSay()(`ring.${ring}`)}
      aria-valuenow={Math.round((100 * (value - low)) / (high - low))}
      onPointerDown={press}
      onPointerMove={follow}
      onPointerUp={release}
      onLostPointerCapture={release}
      onKeyDown={onKeyDown}
    >
      <svg viewBox="-20 -20 40 40" aria-hidden>
        <circle r="11.5" />
        {ring === 'spade' && <path className="spade" d={SPADE} />}
        {[-1, 1].filter(points).map((side) => (
          <path key={side} d="M15-5 20 0 15 5Z" transform={`scale(${side} 1)`} />
        ))}
      </svg>
    </Pin>
  );
}
