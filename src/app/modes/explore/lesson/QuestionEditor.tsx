import type { ReactElement } from 'react';
import { within } from '../../../../scene/InputError';
import { MAX_CHOICE, MAX_UNIT } from '../../../../scene/lesson/format';
import { ANY_NUMBER, LETTERS, type Question } from '../../../../scene/lesson/question';
import { number } from '../../../../scene/parameterKinds';
import { goToStep } from '../../../services/lessons/playing';
import { Action } from '../../../ui/controls/Action';
import { Menu } from '../../../ui/controls/choices';
import { TextBox } from '../../../ui/controls/TextBox';
import { useApp } from '../../../ui/context';

type Kind = Question['kind'];
type Of<Wanted extends Kind> = { question: Extract<Question, { kind: Wanted }> };

const WORDS = { none: 'nothing', choice: 'for a choice', number: 'for a number', match: 'for a match' };
const BLANK: Record<string, Question | undefined> = {
  choice: { kind: 'choice', choices: ['', ''], answer: 'A' },
  number: { kind: 'number', answer: 0, tolerance: 0.1 },
  match: { kind: 'match', vswr: 1.2 },
};
const FIGURES = {
  answer: { label: 'Answer', kind: ANY_NUMBER },
  tolerance: { label: 'Give or take', kind: number([0, 1e15], 'a number, 0 or more') },
  vswr: { label: 'VSWR under', kind: number([1.001, 100]) },
};

function Figure({
  question,
  name,
  value,
}: Of<Kind> & { name: keyof typeof FIGURES; value: number }): ReactElement {
  const { draft } = useApp();
  const { label, kind } = FIGURES[name];
  return (
    <label className="labelled">
      <span>{label}</span>
      <TextBox
        value={String(value)}
        onCommit={(text) => draft.ask({ ...question, [name]: within(name, () => kind.read(text)) })}
      />
    </label>
  );
}

function Choices({ question }: Of<'choice'>): ReactElement {
  const { player, draft } = useApp();
  const { choices, answer } = question;
  const change = (changes: Partial<typeof question>): void =>
    player.attempt(() => draft.ask({ ...question, ...changes }));
  const dropLast = (): void =>
    change({ choices: choices.slice(0, -1), answer: answer === LETTERS[choices.length - 1] ? 'A' : answer });
  return (
    <>
      {LETTERS.slice(0, choices.length).map((letter, index) => (
        <div key={letter} className="choice">
          <input
            type="radio"
            name="answer"
            aria-label={`${letter} is right`}
            checked={letter === answer}
            onChange={() => change({ answer: letter })}
          />
          {letter}
          <input
            type="text"
            aria-label={`Choice ${letter}`}
            maxLength={MAX_CHOICE}
            value={choices[index]}
            onChange={({ target }) => change({ choices: choices.with(index, target.value) })}
          />
        </div>
      ))}
      <div className="buttons">
        <Action
          run={() => change({ choices: [...choices, ''] })}
          disabled={choices.length === LETTERS.length}
        >
          Add a choice
        </Action>
        <Action run={dropLast} disabled={choices.length === 2}>
          Drop the last
        </Action>
      </div>
    </>
  );
}

function Amount({ question }: Of<'number'>): ReactElement {
  const { player, draft } = useApp();
  return (
    <>
      <Figure question={question} name="answer" value={question.answer} />
      <Figure question={question} name="tolerance" value={question.tolerance} />
      <label className="labelled">
        <span>Unit</span>
        <input
          type="text"
          maxLength={MAX_UNIT}
          value={question.unit ?? ''}
          onChange={({ target }) => player.attempt(() => draft.ask({ ...question, unit: target.value }))}
        />
      </label>
    </>
  );
}

export function QuestionEditor({ question }: { question?: Question }): ReactElement {
  const { player, draft } = useApp();
  const changeKind = (kind: string): void => {
    draft.ask(BLANK[kind]);
    if (!question || question === BLANK[question.kind]) return;
    const { step } = player.scene;
    const restore = (): void => {
      goToStep(player, step - 1);
      draft.ask(question);
    };
    player.notify({
      text: `The question of step ${step} is deleted.`,
      fault: false,
      action: { label: 'Put it back', run: restore },
    });
  };
  return (
    <>
      <Menu
        label="It asks"
        options={Object.keys(WORDS)}
        words={WORDS}
        chosen={question?.kind ?? 'none'}
        onPick={changeKind}
      />
      {question?.kind === 'choice' && <Choices question={question} />}
      {question?.kind === 'number' && <Amount question={question} />}
      {question?.kind === 'match' && <Figure question={question} name="vswr" value={question.vswr} />}
      {question && <p className="aside">The caption asks. The next step shows the answer, and says why.</p>}
    </>
  );
}
