import { WAVE_NAMES, type WaveName } from './parameters';
import type { Scene } from './scene';

type Highlighting = Pick<Scene, 'highlight'>;

/** How much of its strength a dimmed thing keeps. */
export const DIMMED = 0.28;

const isCable = (name: string): boolean => /^(input|line|stub)\d*$/.test(name);
const isWave = (name: string): boolean => WAVE_NAMES.includes(name as WaveName);

/** Whether a thing that `highlight` can name keeps its brightness. With nothing highlighted, everything does. */
export function isLit({ highlight }: Highlighting, name: string): boolean {
  return highlight.length === 0 || highlight.includes(name);
}

/** A cable alone lights all its waves, and a wave alone is lit on every cable. Together they light where they meet. */
export function isWaveLit({ highlight }: Highlighting, cable: string, wave: WaveName): boolean {
  const cables = highlight.filter(isCable);
  const waves = highlight.filter(isWave);
  if (cables.length + waves.length === 0) return highlight.length === 0;
  return isLit({ highlight: cables }, cable) && isLit({ highlight: waves }, wave);
}

/** A cable stays bright for its own sake, or for that of a wave on it. */
export function isCableLit(scene: Highlighting, cable: string): boolean {
  return WAVE_NAMES.some((wave) => isWaveLit(scene, cable, wave));
}

/** The Smith chart stays bright for a cable or a point of its own, and dims its other marks itself. */
export function isViewLit(scene: Highlighting, view: string): boolean {
  const onChart = (name: string): boolean => isCable(name) || name.startsWith('chart-');
  return isLit(scene, view) || (view === 'smith' && scene.highlight.some(onChart));
}
