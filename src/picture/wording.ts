import { clamp, ease } from '../physics/arithmetic';
import { analyse, momentOf } from '../scene/analysis';
import { headlineOf } from '../scene/headline';
import type { Scene } from '../scene/scene';
import type { Caption, Dressing, Frame } from './frame';

/** Which words show in the midst of a change. Old words go before new ones come, so that two never mingle. */
export interface Wording {
  readonly caption?: Caption;
  /** The caption's, from 0 to 1. */
  readonly strength: number;
  /** The opacities of the headline and of the stage's labels. */
  readonly headline: number;
  readonly labels: number;
}

/** A caption is to be read while the scene moves, so it changes this soon however long the move is. */
const CAPTION_SECONDS = 0.6;

export function captionShowing({ caption, leaving }: Dressing): Pick<Wording, 'caption' | 'strength'> {
  const old = leaving?.dressing.caption;
  if (!leaving || !old || !caption || old.text === caption.text)
    return { caption: caption ?? old, strength: 1 };
  const progress = clamp(Math.max(leaving.part, leaving.seconds / CAPTION_SECONDS), 0, 1);
  return { caption: progress < 0.5 ? old : caption, strength: ease(Math.abs(2 * progress - 1)) };
}

/** The opacities of old and new words that would mingle, once the old picture has `faded` from 0 to 1. */
export function inTurn(faded: number): [number, number] {
  return [Math.max(0, 1 - 2 * faded), Math.max(0, 2 * faded - 1)];
}

/** Those of the old and the new headline. */
export function headlineOpacities(
  { scene, time, dressing: { leaving } }: Frame,
  faded: number,
): [number, number] {
  if (!leaving || faded === 1) return [1, 1];
  const wordsOf = (of: Scene, at: number): string =>
    JSON.stringify(headlineOf(analyse(of), momentOf(of, at), of.advice));
  return wordsOf(scene, time) === wordsOf(leaving.scene, leaving.time ?? time) ? [1, 1] : inTurn(faded);
}
