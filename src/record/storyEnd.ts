import type { Analysis } from '../scene/analysis';

export function storyEnd({ history }: Analysis): number {
  return history ? (history.settledAt ?? history.periods) + 1 : 0;
}
