import { range, ticks } from 'd3-array';
import { rounded } from '../format';
import type { Answer, Trace } from './problem';

/** A trace's plot inside its picture, in the picture's own units. */
export const FIGURE = { width: 400, height: 230, left: 44, right: 388, top: 12, bottom: 186 };
const MOST_VOLTS = 2.2;
const LEAST_VOLTS = -0.1;
const SAMPLES = 688;

export interface Curve {
  readonly answer: Answer;
  readonly colour: string;
  readonly dashed?: boolean;
}

/** The place on a trace's axis that lies `share` of the way across it. */
export function placeAt({ from, to }: Trace, share: number): number {
  return from + share * (to - from);
}

const across = (share: number): string => (FIGURE.left + share * (FIGURE.right - FIGURE.left)).toFixed(1);

function down(volts: number): string {
  const share = (volts - LEAST_VOLTS) / (MOST_VOLTS - LEAST_VOLTS);
  return (FIGURE.bottom - share * (FIGURE.bottom - FIGURE.top)).toFixed(1);
}

function graphPaper({ from, to, axis, unit, quantity }: Trace): string {
  const { left, right, top, bottom, height } = FIGURE;
  const x = (place: number): string => across((place - from) / (to - from));
  const places = ticks(0, Math.max(from, to), 6);
  const fine = range(0, Math.max(from, to), places[1] / 5);
  const levels = ticks(0, 2, 4);
  const rules = (upright: number[], level: number[], opacity: number): string =>
    `<path d="${upright.map((place) => `M${x(place)} ${top}V${bottom}`).join('')}` +
    `${level.map((volts) => `M${left} ${down(volts)}H${right}`).join('')}" ` +
    `stroke="currentColor" stroke-width="0.5" opacity="${opacity}"/>`;
  return [
    rules(fine, ticks(LEAST_VOLTS, MOST_VOLTS, 23), 0.2),
    rules(places, levels, 0.55),
    ...places.map((place) => `<text x="${x(place)}" y="${bottom + 16}">${rounded(place)}</text>`),
    ...levels.map(
      (volts) => `<text x="${left - 5}" y="${down(volts)}" dy="4" text-anchor="end">${volts}</text>`,
    ),
    `<text x="${across(0.5)}" y="${height - 8}">${axis} (${unit})</text>`,
    `<text transform="translate(13 ${down(1)}) rotate(-90)">${quantity} (V)</text>`,
  ].join('');
}

function curveOf(trace: Trace, { answer, colour, dashed }: Curve): string {
  const points = range(SAMPLES + 1).map(
    (index) => `${across(index / SAMPLES)},${down(trace.volts(answer, placeAt(trace, index / SAMPLES)))}`,
  );
  const dashes = dashed ? ' stroke-dasharray="5 4"' : '';
  return `<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="1.8"${dashes}/>`;
}

/** SVG, on graph paper in the colour of the text round it. It holds nothing that a user has typed. */
export function figureOf(trace: Trace, curves: readonly Curve[]): string {
  return (
    `<svg viewBox="0 0 ${FIGURE.width} ${FIGURE.height}" role="img" aria-label="${trace.quantity} against ${trace.axis.toLowerCase()}" ` +
    `font-size="13" text-anchor="middle" fill="currentColor">` +
    `${graphPaper(trace)}${curves.map((curve) => curveOf(trace, curve)).join('')}</svg>`
  );
}
