import { useEffect, useRef, type ReactElement, type RefObject } from 'react';
import { writeAnswer, type Marks } from '../../../scene/practice/marking';
import type { Problem } from '../../../scene/practice/problem';
import { prefersStillness } from '../../player/Player';
import { Words } from './Words';

/** On a phone these words start below the fold, so they scroll into view whenever `news` changes. */
function useShown(news: unknown): RefObject<HTMLDivElement | null> {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    box.current?.scrollIntoView({ block: 'nearest', behavior: prefersStillness() ? 'auto' : 'smooth' });
  }, [news]);
  return box;
}

export function Feedback({ problem, marks }: { problem: Problem; marks: Marks }): ReactElement {
  const { right, wrong, slips, nearest, outcome } = marks;
  const partly = slips.length === 0 && wrong.length < problem.fields.length;
  const verdict = right ? 'Right.' : partly ? 'Partly right.' : 'Not yet.';
  const comments = right
    ? [`The exact answer is ${writeAnswer(problem.fields, nearest)}.`]
    : slips.map(({ advice }) => advice);
  return (
    <div ref={useShown(marks)} className="feedback" data-right={right}>
      <p>
        <b className={right ? 'right' : 'wrong'}>{verdict}</b> <Words>{comments.join(' ')}</Words>
      </p>
      <p className="aside">
        <Words>{outcome}</Words>
      </p>
    </div>
  );
}

export function Working({ problem }: { problem: Problem }): ReactElement {
  return (
    <div ref={useShown(problem)} className="working">
      <ol aria-label="The working">
        {problem.working.map((step) => (
          <li key={step}>
            <Words>{step}</Words>
          </li>
        ))}
      </ol>
    </div>
  );
}
