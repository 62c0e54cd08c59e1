import { TOPICS, type TopicName } from '../parameters/practice';
import { Dice } from './Dice';
import { gapBetween } from './marking';
import type { Problem, Topic } from './problem';
import { fault } from './topics/fault';
import { hiddenLoad } from './topics/hiddenLoad';
import { impedance } from './topics/impedance';
import { reflection } from './topics/reflection';
import { stub } from './topics/stub';
import { transformer } from './topics/transformer';

export const TOPIC_LIST: Readonly<Record<TopicName, Topic>> = {
  reflection,
  impedance,
  stub,
  transformer,
  'hidden-load': hiddenLoad,
  fault,
};

export const PURPOSE = 'For practice, not assessment.';

/** What names a problem, in a link or on a sheet. */
export interface Place {
  readonly seed: number;
  readonly problem: number;
  readonly topic: TopicName | 'all';
}

/** Short enough to write on a board. */
export function seedByChance(): number {
  return 1 + Math.floor(Math.random() * 99_999);
}

export function topicAt({ problem, topic }: Pick<Place, 'problem' | 'topic'>): TopicName {
  return topic === 'all' ? TOPICS[(problem - 1) % TOPICS.length] : topic;
}

/** Whether no slip can pass for a solution, or for another slip, even when it is read carelessly. */
function isFair({ fields, solutions, slips }: Problem): boolean {
  const groups = [solutions, ...slips.map(({ answers }) => answers)];
  return groups.every((group, index) => {
    const earlier = groups.slice(0, index).flat();
    return group.every((answer) => earlier.every((other) => gapBetween(fields, answer, other) > 2));
  });
}

/** The same place always has the same problem. */
export function problemAt(place: Place): Problem {
  const dice = new Dice(place.seed, place.problem);
  for (;;) {
    const problem = TOPIC_LIST[topicAt(place)].pose(dice);
    if (isFair(problem)) return problem;
  }
}
