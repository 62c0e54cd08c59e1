import './scenery.css';
import { range } from 'd3-array';
import type { ReactElement } from 'react';
import { moved } from '../../../../instruments/kit/geometry';
import { readingIn } from '../game/visit';
import type { Phrase } from '../organiser/language';
import { useSay, useVisit, variables } from './context';
import { Echoes } from './Echoes';
import { Ground } from './Ground';
import type { RingName } from '../game/level';
import { Pin } from './Pin';
import { along, pathThrough, usePlaces, type Places } from './places';
import { drawnPart, railOf } from './rails';
import { Ring } from './Ring';

const WAVEFRONTS = 4;
const FLAMES = 3;
/** In layout units, from a thing to its name. */
const BENEATH = 6.5;

/** Where the power goes: out from the antenna, or back to heat the transmitter. */
function Power({ places }: { places: Places }): ReactElement {
  const delivered = useVisit((visit) => Math.min(...readingIn(visit).delivered).toFixed(2));
  const returned = useVisit((visit) => readingIn(visit).returned.toFixed(2));
  const several = (count: number): ReactElement[] =>
    range(count).map((index) => <i key={index} style={variables({ part: index / count })} />);
  return (
    <>
      <Pin at={places.antenna} className="radiation" style={variables({ share: delivered })}>
        {several(WAVEFRONTS)}
      </Pin>
      <Pin at={places.generator} className="heat" style={variables({ share: returned })}>
        {several(FLAMES)}
      </Pin>
    </>
  );
}

function Names({ places: { generator, antenna, main, stub, volt } }: { places: Places }): ReactElement {
  const say = useSay();
  // The waves begin at the transmitter, so its name hangs below them.
  const drop = Math.max(0, volt + 1 - BENEATH);
  const name = (phrase: Phrase, at: Places['antenna']): ReactElement => (
    <Pin at={at} className={`name ${phrase}`} dir="auto">
      {say(phrase)}
    </Pin>
  );
  return (
    <>
      <Pin at={moved(generator, 0, BENEATH)} className="leader" style={variables({ drop })} />
      {name('transmitter', moved(generator, 0, BENEATH + drop))}
      {name('antenna', [antenna[0], main.start[1] + BENEATH])}
      {stub && name('stub', stub.start)}
    </>
  );
}

function Legend(): ReactElement {
  const say = useSay();
  const replaying = useVisit((visit) => visit.replaying);
  const name = useVisit(({ level }) => level.name);
  const drawnOver = replaying && name !== 'fault';
  const echoes: Phrase[] =
    name === 'echo' ? ['replay.line', 'replay.sum'] : ['replay.line', 'replay.stub', 'replay.sum'];
  return (
    <div className="legend">
      {replaying && <b dir="auto">{say('replay')}</b>}
      {(drawnOver ? echoes : (['forward', 'backward'] as const)).map((phrase) => (
        <span key={phrase} data-wave={phrase} dir="auto">
          {say(phrase)}
        </span>
      ))}
    </div>
  );
}

function Rail({ ring, places }: { ring: RingName; places: Places }): ReactElement {
  const position = useVisit((visit) => visit.position);
  const ends = drawnPart(ring, position).map((value) => along(railOf(ring, places), value));
  return <path className="rail" data-ring={ring} d={pathThrough(ends)} />;
}

/** All that the exhibit draws over the picture. */
export function Scenery(): ReactElement | null {
  const places = usePlaces();
  const level = useVisit((visit) => visit.level);
  const phase = useVisit((visit) => visit.phase);
  const replaying = useVisit((visit) => visit.replaying);
  if (!places) return null;
  const rings = phase === 'idle' || phase === 'won' ? [] : level.rings;
  return (
    <div className="scenery" data-replaying={replaying} style={variables({ unit: `${places.unit}px` })}>
      <svg viewBox={`0 0 ${places.width} ${places.height}`} aria-hidden>
        {level.name === 'fault' && <Ground places={places} />}
        {replaying && level.name !== 'fault' && <Echoes places={places} />}
        {rings.map((ring) => (
          <Rail key={ring} ring={ring} places={places} />
        ))}
      </svg>
      <div key={`${Object.values(level.solutions[0])} ${replaying}`} className="curtain" />
      <Power places={places} />
      {phase !== 'idle' && <Names places={places} />}
      {phase !== 'idle' && <Legend />}
      {rings.map((ring) => (
        <Ring key={ring} ring={ring} places={places} />
      ))}
    </div>
  );
}
