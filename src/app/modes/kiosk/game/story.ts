import type { Phrase } from '../organiser/language';
import { GOAL, scoreOf } from './level';
import { readingIn, type Visit } from './visit';

export function titleOf({ phase, level, shown, stars }: Visit): Phrase {
  if (phase === 'idle') return 'invitation';
  if (phase === 'free') return 'free';
  if (phase === 'finale') return stars.every(Boolean) ? 'finale.mastered' : 'finale.finished';
  if (phase === 'won') return shown ? 'shown' : 'won';
  return `${level.name}.title`;
}

export function sentenceOf(visit: Visit): Phrase {
  const { phase, level, position, hint, holes } = visit;
  if (phase === 'idle')
    return readingIn(visit).delivered[0] >= GOAL ? 'invitation.flowing' : 'invitation.bouncing';
  if (phase === 'free') return 'free.task';
  if (phase === 'finale') return 'finale.lesson';
  if (phase === 'won') return `${level.name}.lesson`;
  const isThere = phase === 'playing' && scoreOf(level, position) >= GOAL;
  if (isThere && level.name !== 'fault') return 'hold';
  if (isThere && hint) return 'fault.here';
  if (hint) return `hint.${hint.ring}.${hint.way}`;
  return holes.length > 0 ? 'fault.missed' : `${level.name}.task`;
}
