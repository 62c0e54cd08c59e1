import { clamp } from '../../../physics/arithmetic';
import { DIMMED } from '../../../scene/highlight';
import type { Subject } from '../../instrument';
import type { Box } from '../../kit/geometry';
import { freely, type Labeller } from '../../kit/labeller';
import { facingOf, type Facing } from './facing';
import type { Chart } from './plane';

/** A chart in its place, with all that is needed to draw a network on it. */
export interface Drawing extends Subject, Facing {
  /** The part that shows. */
  readonly window: Box;
  /** The plane of Γ, unturned: where z is plotted. */
  readonly upright: Chart;
  /** Where the grid lies, and where the network's points do. */
  readonly sheet: Chart;
  readonly plane: Chart;
  readonly onPaper: boolean;
  readonly labeller: Labeller;
}

export function drawingOf(subject: Subject, window: Box, place: Omit<Chart, 'turn'>): Drawing {
  const facing = facingOf(subject);
  return {
    ...subject,
    ...facing,
    window,
    labeller: subject.labeller ?? freely,
    upright: { ...place, turn: 0 },
    sheet: { ...place, turn: facing.sheetTurn },
    plane: { ...place, turn: -Math.PI * facing.carried },
    onPaper: subject.scene.chart === 'paper',
  };
}

/** How much of one stroke of the construction is drawn, from 0 to 1. The plain chart is always whole. */
export function drawn({ scene, onPaper }: Drawing, stroke: number): number {
  return onPaper ? clamp(scene.strokes - stroke + 1, 0, 1) : 1;
}

const isOnChart = (name: string): boolean => /^(chart-|(input|line|stub)\d*$)/.test(name);

/** The strength of a mark that goes by any of `names`. Marks dim only while another of them is highlighted. */
export function strengthOf({ scene: { highlight } }: Drawing, ...names: string[]): number {
  const lit =
    !highlight.some(isOnChart) || highlight.some((name) => name === 'smith' || names.includes(name));
  return lit ? 1 : DIMMED;
}
