import { max, sort } from 'd3-array';
import { analyse } from '../analysis';
import { InputError, readingValue } from '../InputError';
import { sceneFrom, type Scene } from '../scene';
import type { Answer, Field, Problem, Slip } from './problem';

/** A design that does this well when it is built is right, however it was found. */
const MATCHED_VSWR = 1.1;
const LONGEST_ENTRY = 40;

export interface Marks {
  readonly answer: Answer;
  readonly right: boolean;
  /** The names of the fields that are not right. */
  readonly wrong: readonly string[];
  /** The usual mistakes that lead to this answer. */
  readonly slips: readonly Slip[];
  /** The solution that it comes nearest to. */
  readonly nearest: Answer;
  /** The answer as a network, and what that does. */
  readonly built: Scene;
  readonly outcome: string;
}

/** Throws an InputError that names the field. */
export function readEntry({ label, choices, read }: Field, text: string): number {
  if (text.trim() === '') throw new InputError(`${label}: ${choices ? 'choose one' : 'give a number'}`);
  return readingValue(label, text, () => {
    if (text.length > LONGEST_ENTRY) throw new InputError(`is over ${LONGEST_ENTRY} characters long`);
    return read(text);
  });
}

/** The widest gap in the fields that both have, in allowances. Answers with none in common cannot be confused. */
export function gapBetween(fields: readonly Field[], given: Answer, other: Answer): number {
  const shared = fields.filter(({ name }) => name in given && name in other);
  return max(shared, ({ name, gap }) => gap(given[name], other)) ?? Infinity;
}

export function mark(problem: Problem, answer: Answer): Marks {
  const { fields, solutions, slips, isDesign } = problem;
  const built = sceneFrom(problem.build(answer));
  const astray = (solution: Answer): Field[] =>
    fields.filter(({ name, gap }) => gap(answer[name], solution) > 1);
  const [nearest] = sort(
    solutions,
    (solution) => astray(solution).length,
    (solution) => gapBetween(fields.slice(0, 1), answer, solution),
  );
  const right =
    astray(nearest).length === 0 || (Boolean(isDesign) && analyse(built).steady.vswr <= MATCHED_VSWR);
  // Halves of two solutions do not go together, so neither is ticked.
  const asNear = solutions.filter((solution) => astray(solution).length === astray(nearest).length);
  const wrong = fields.filter((field) => asNear.some((solution) => astray(solution).includes(field)));
  const leadsHere = (slip: Slip): boolean => slip.answers.some((led) => gapBetween(fields, answer, led) <= 1);
  return {
    answer,
    right,
    wrong: right ? [] : wrong.map(({ name }) => name),
    slips: right ? [] : slips.filter(leadsHere),
    nearest,
    built,
    outcome: problem.outcome(answer, built),
  };
}

/** Such as "distance 0.110 λ; stub length 0.095 λ". */
export function writeAnswer(fields: readonly Field[], answer: Answer): string {
  const lowered = (label: string): string =>
    label.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
  return fields.map(({ name, label, write }) => `${lowered(label)} ${write(answer[name])}`).join('; ');
}
