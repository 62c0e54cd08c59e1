import * as kind from '../parameterKinds';
import { readNumber } from '../quantities';
import { app } from './parameter';

/** The kinds of problem, in teaching order. Each has a file in scene/practice/topics. */
export const TOPICS = ['reflection', 'impedance', 'stub', 'transformer', 'hidden-load', 'fault'] as const;
export const LAST_NUMBER = 999_999_999;

export type TopicName = (typeof TOPICS)[number];

function whole(least: number): kind.Kind<number> {
  return kind.number([least, LAST_NUMBER], `a whole number from ${least} to ${LAST_NUMBER}`, (text) =>
    Number.isInteger(readNumber(text)) ? readNumber(text) : NaN,
  );
}

export const PRACTICE_PARAMETERS = {
  seed: app(
    kind.orElse('own', whole(0)),
    'own',
    'which practice problems are set; own draws a seed by chance',
  ),
  problem: app(whole(1), '1', 'the practice problem to start at'),
  topic: app(kind.choice(['all', ...TOPICS]), 'all', 'the kind of practice problem; all takes each in turn'),
};

/** With the mode, these are all that a link to a problem holds. */
export const PRACTICE_NAMES = ['seed', 'problem', 'topic'] as const;
