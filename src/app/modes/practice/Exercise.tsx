import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { mark } from '../../../scene/practice/marking';
import type { Answer, Problem } from '../../../scene/practice/problem';
import { useApp } from '../../ui/context';
import { AnswerForm } from './AnswerForm';
import { Construction } from './Construction';
import { Feedback, Working } from './Feedback';
import { Meter, TraceView } from './Meter';
import { construct, stage, viewsOf, type Progress } from './staging';
import { Views } from './Views';
import { Words } from './Words';

interface ExerciseProps {
  readonly problem: Problem;
  readonly footer: ReactNode;
  onNext(): void;
}

/** One problem: asked, answered, built and explained. */
export function Exercise({ problem, footer, onNext }: ExerciseProps): ReactElement {
  const { player } = useApp();
  const { text, fields, solutions, trace, posed, isDesign } = problem;
  const [progress, setProgress] = useState<Progress>({
    marks: null,
    revealed: false,
    view: posed ? 'waves' : 'trace',
  });
  const [constructing, setConstructing] = useState(false);
  const { marks, revealed, view } = progress;
  useEffect(() => {
    player.attempt(() => (constructing ? construct : stage)(player, problem, progress));
  }, [player, problem, progress, constructing]);

  const check = (answer: Answer): void => {
    const given = mark(problem, answer);
    // A wrong guess at what is hidden is best seen as its trace over the measured one.
    setProgress({ marks: given, revealed: false, view: posed || given.right ? 'waves' : 'trace' });
    // Puts a phone's keyboard away, since it hides the waves.
    if (matchMedia('(pointer: coarse)').matches) (document.activeElement as HTMLElement | null)?.blur();
  };
  const reveal = (): void => setProgress({ marks, revealed: true, view: posed ? 'chart' : 'waves' });
  const measuring = trace && { trace, truth: solutions[0], yours: marks?.answer };
  const done = revealed || marks?.right;
  return (
    <>
      {constructing && <Construction onClose={() => setConstructing(false)} />}
      {measuring && view === 'trace' && <TraceView {...measuring} />}
      <section className="exercise" aria-label="The problem" hidden={constructing} data-view={view}>
        <Views
          views={viewsOf(problem, progress)}
          view={view}
          onChoose={(name) => setProgress({ ...progress, view: name })}
        />
        <div className="page">
          <p>
            <Words>{text}</Words>
          </p>
          {measuring && <Meter {...measuring} />}
          <AnswerForm fields={fields} wrong={marks?.wrong} onCheck={check} />
          <div role="status">{marks && <Feedback problem={problem} marks={marks} />}</div>
          {revealed && <Working problem={problem} />}
          <div className="actions">
            {!revealed && <button onClick={reveal}>Show the working</button>}
            {revealed && isDesign && (
              <button onClick={() => setConstructing(true)}>Draw it step by step</button>
            )}
            <button className={done ? 'primary' : ''} onClick={onNext}>
              Next problem
            </button>
          </div>
          {footer}
        </div>
      </section>
    </>
  );
}
