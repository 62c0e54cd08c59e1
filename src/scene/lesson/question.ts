import { analyse } from '../analysis';
import { fixed, rounded } from '../format';
import { InputError, quoted, within } from '../InputError';
import { readNumber } from '../notation/units';
import { number } from '../parameterKinds';
import { differences, type Scene } from '../scene';
import { plainText } from './markup';

export const LETTERS = ['A', 'B', 'C', 'D'] as const;
export type Letter = (typeof LETTERS)[number];

/** What a step asks. Its caption is the wording, and the next step is the answer. Its texts are markup. */
export type Question =
  | { readonly kind: 'choice'; readonly choices: readonly string[]; readonly answer: Letter }
  | { readonly kind: 'number'; readonly answer: number; readonly tolerance: number; readonly unit?: string }
  | { readonly kind: 'match'; readonly vswr: number };

/** The letter chosen, the number typed, or the VSWR reached. */
export type Reply = Letter | number;

export interface Verdict {
  readonly markup: string;
  /** Null if nobody replied, as in a lecture or a video. */
  readonly right: boolean | null;
}

export function checkQuestion(question: Question): void {
  if (question.kind === 'choice' && LETTERS.indexOf(question.answer) >= question.choices.length)
    throw new InputError(`question: answer: there is no choice ${quoted(question.answer)}`);
}

function readRatio(text: string): number {
  const [, above = text, below = '1'] = /^([^/]+)\/([^/]+)$/.exec(text) ?? [];
  const ratio = readNumber(above) / readNumber(below);
  return Number.isFinite(ratio) ? ratio : NaN;
}

export const ANY_NUMBER = number([-1e15, 1e15], 'a number, such as 1.5 or −2/3', readRatio);

/** A number or a fraction, with or without the question's unit after it. */
export function readReply(typed: string, unit = ''): number {
  const text = typed.trim();
  const ending = plainText(unit);
  const bare = text.toLowerCase().endsWith(ending.toLowerCase())
    ? text.slice(0, text.length - ending.length)
    : text;
  return within(quoted(text), () => ANY_NUMBER.read(bare));
}

function isRight(question: Question, reply: Reply): boolean {
  if (question.kind === 'choice') return reply === question.answer;
  if (question.kind === 'match') return Number(reply) <= question.vswr;
  // The slack keeps a reply at the very edge of the tolerance from failing on a binary fraction.
  const slack = 1e-12 * Math.abs(question.answer);
  return Math.abs(Number(reply) - question.answer) <= question.tolerance + slack;
}

function worded(question: Question, reply: Reply): string {
  if (question.kind !== 'number') return String(reply);
  const unit = question.unit ?? '';
  return `${rounded(Number(reply), 6)}${/^(|%|°)$/.test(unit) ? '' : ' '}${unit}`;
}

/** The line above the answer's caption. A match that nobody made needs none: the picture is its answer. */
export function verdictOn(question: Question, reply?: Reply): Verdict | undefined {
  const right = reply === undefined ? null : isRight(question, reply);
  if (question.kind === 'match')
    return right ? { markup: `✓ You reached a VSWR of ${fixed(Number(reply), 2)}`, right } : undefined;
  const answer =
    question.kind === 'choice'
      ? `${question.answer}: ${question.choices[LETTERS.indexOf(question.answer)]}`
      : worded(question, question.answer);
  const opening = reply === undefined ? '' : right ? '✓ Right. ' : `You said ${worded(question, reply)}. `;
  return { markup: `${opening}The answer is ${answer}`, right };
}

/** The VSWR to which `scene` matches the load that was `asked`. A new load, cable or network does not count. */
export function vswrReached(scene: Scene, asked: Scene): number {
  const altered = differences(scene, asked, ['f', 'z0', 'load', 'loss', 'network']);
  return Object.keys(altered).length > 0 ? Infinity : analyse(scene).steady.vswr;
}
