import type { ReactElement } from 'react';
import { useExhibit, useSay, useVisit, variables } from './context';

const STAR = 'M0-10 2.9-3.6 9.8-2.9 4.7 1.8 6.1 8.6 0 5.2-6.1 8.6-4.7 1.8-9.8-2.9-2.9-3.6Z';

/** One for each level, lit if the visitor solved it. */
export function Stars(): ReactElement {
  const { levels } = useExhibit().setup;
  const stars = useVisit((visit) => visit.stars);
  const words = useSay()('finale.stars', { number: stars.filter(Boolean).length, count: levels.length });
  return (
    <span className="stars" role="img" aria-label={words}>
      {levels.map((name, index) => (
        <svg
          key={name}
          className={stars[index] ? 'lit' : undefined}
          viewBox="-11 -11 22 22"
          style={variables({ index })}
        >
          <path d={STAR} />
        </svg>
      ))}
    </span>
  );
}
