import './practice.css';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { LAST_NUMBER, TOPICS } from '../../../scene/parameters';
import { problemAt, PURPOSE, seedByChance, TOPIC_LIST, type Place } from '../../../scene/practice';
import { copyLink } from '../../services/sharing';
import { useApp, usePlayer } from '../../ui/context';
import { IconButton } from '../../ui/IconButton';
import { Exercise } from './Exercise';
import { leave } from './staging';

/** How many links have been followed. Each replaces the scene, so the problem must be staged afresh. */
function useVisits(): number {
  const [visits, setVisits] = useState(0);
  useEffect(() => {
    const closing = new AbortController();
    window.addEventListener('hashchange', () => setVisits((count) => count + 1), closing);
    return () => closing.abort();
  }, []);
  return visits;
}

function Problems({ seed, onLeave }: { seed: number; onLeave(): void }): ReactElement {
  const { player } = useApp();
  const number = usePlayer(({ scene }) => scene.problem);
  const topic = usePlayer(({ scene }) => scene.topic);
  const problem = useMemo(() => problemAt({ seed, problem: number, topic }), [seed, number, topic]);
  const visits = useVisits();
  const go = (to: Partial<Place>): void => player.show({ ...player.settled, 'probe-at': 0.5, ...to });
  const next = (): void => go({ problem: (number % LAST_NUMBER) + 1 });
  const footer = (
    <footer>
      <p className="aside">
        {PURPOSE} Nothing is kept or sent anywhere. These are the problems of seed {seed}.
      </p>
      <button onClick={() => player.attempt(() => copyLink(player))}>Copy the link</button>
      <button onClick={() => go({ seed: seedByChance(), problem: 1 })}>New seed</button>
      <button onClick={onLeave}>Leave practice</button>
    </footer>
  );
  return (
    <div className="practice">
      <header>
        <h1>Problem {number}</h1>
        <select
          aria-label="Topic"
          value={topic}
          onChange={({ target }) => go({ topic: target.value as Place['topic'] })}
        >
          <option value="all">Every topic</option>
          {TOPICS.map((name) => (
            <option key={name} value={name}>
              {TOPIC_LIST[name].title}
            </option>
          ))}
        </select>
        <IconButton
          icon="previous"
          label="The problem before"
          disabled={number === 1}
          onClick={() => go({ problem: number - 1 })}
        />
        <IconButton icon="next" label="The problem after" onClick={next} />
      </header>
      <Exercise key={[seed, number, topic, visits].join()} problem={problem} footer={footer} onNext={next} />
    </div>
  );
}

/** Endless problems for a student alone. */
export function Practice(): ReactElement | null {
  const { player } = useApp();
  const seed = usePlayer(({ scene }) => scene.seed);
  const [before] = useState(() => player.store.getState());
  useEffect(() => {
    if (seed === null) player.show({ ...player.settled, seed: seedByChance() });
  }, [player, seed]);
  return seed === null ? null : <Problems seed={seed} onLeave={() => leave(player, before)} />;
}
