import * as kind from '../parameterKinds';
import { app } from './parameter';

/** The kinds of problem, in teaching order. Each has a file in scene/practice/topics. */
export const TOPICS = ['reflection', 'impedance', 'stub', 'transformer', 'hidden-load', 'fault'] as const;
export const LAST_NUMBER = 999_999_999;

export type TopicName = (typeof TOPICS)[number];

export const PRACTICE_PARAMETERS = {
  seed: app(
    kind.orElse('own', kind.wholeNumber(0, LAST_NUMBER)),
    'own',
    'which practice problems are set; own draws a seed by chance',
  ),
  problem: app(kind.wholeNumber(1, LAST_NUMBER), '1', 'the practice problem to start at'),
  topic: app(kind.choice(['all', ...TOPICS]), 'all', 'the kind of practice problem; all takes each in turn'),
};

/** With the mode, these are all that a link to a problem holds. */
export const PRACTICE_NAMES = ['seed', 'problem', 'topic'] as const;
