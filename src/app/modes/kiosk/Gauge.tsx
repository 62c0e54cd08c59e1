import type { CSSProperties, ReactElement } from 'react';
import { usePlayer } from '../../ui/context';
import { deliveredAt, GOAL } from './levels';
import { WORDS } from './words';

/** The power delivered at one frequency, or at the scene's. It rounds down, so the goal's figure always wins. */
export function Gauge({ f, words }: { f?: number; words: string }): ReactElement {
  const percent = usePlayer(({ scene }) => Math.floor(100 * deliveredAt(scene, [f ?? scene.f])[0] + 1e-3));
  return (
    <div
      className={percent >= 100 * GOAL ? 'gauge full' : 'gauge'}
      style={{ '--share': percent / 100, '--goal': GOAL } as CSSProperties}
    >
      <p>
        <b>{percent}%</b> {words}
      </p>
      <div className="meter" role="meter" aria-label={words} aria-valuenow={percent}>
        <i />
        <span>{WORDS.goal}</span>
      </div>
    </div>
  );
}
