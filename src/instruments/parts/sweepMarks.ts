// The sweep's key, and what is written on its plot.
import { cross } from 'd3-array';
import type { Band } from '../../physics/band';
import type { Analysis } from '../../scene/analysis';
import type { Theme } from '../../scene/theme';
import { bottom, contains, inset, moved, overlap, right, type Box, type Point } from '../kit/geometry';
import type { KeyEntry } from '../kit/key';
import type { Pen, TextOptions } from '../kit/Pen';
import { onAxis, type Plot } from '../kit/Plot';
import type { Style } from '../kit/surface';
import { edgeWords, widthWords } from './bands';

type Stroke = Style & { stroke: string };

/** A lower plot has no room for the edges' frequencies. */
const ROOMY = 15;
/** Where an edge's figure is tried: the gap from its mark, outwards or inwards if negative, and then the drop. */
const BY_EDGE = cross([0.6, -0.6, 1.6, -1.6, 2.8], [1.6, -1.6]);

export const presentStyle = (theme: Theme): Stroke => ({ stroke: theme.input, width: 0.45 });
export const presentWords = (theme: Theme): TextOptions => ({ colour: theme.input, bold: true, halo: false });

export function designStyle(theme: Theme, index: number): Stroke {
  return {
    stroke: [theme.target, theme.ink, theme.probe, theme.line][index % 4],
    width: 0.18,
    dashed: index % 2 === 1,
  };
}

/** An entry for each match. The one `inUse` is the present curve, and has its colour. */
export function designKey(
  theme: Theme,
  { chain, designs }: Analysis,
  bands: readonly (Band | null)[],
  inUse: number,
): KeyEntry[] {
  return bands.map((band, index) => {
    const { full, brief } = band ? widthWords(band, chain.f) : { full: '0 Hz', brief: '0%' };
    const plain = bands.length > 1 ? `match ${index + 1}` : 'match';
    const name = index === inUse ? `${plain}, now` : plain;
    const short = index === 0 ? plain : `${index + 1}`;
    const words = [
      `${name} (${designs[index].label}): ${full} wide`,
      `${name}: ${full} wide (${brief})`,
      `${name}: ${full} wide`,
      `${plain}: ${full} wide`,
      `${short}: ${full} wide`,
      `${short}: ${full}${index === 0 ? ' wide' : ''}`,
      index === inUse ? `${name}: ${full} wide` : name,
      name,
      plain,
      short,
      index < 2 ? short : '',
    ];
    const sample = index === inUse ? presentStyle(theme) : designStyle(theme, index);
    // One match has no other to be told from.
    return { words: words.slice(bands.length > 1 ? 0 : 1), colour: sample.stroke, sample };
  });
}

/** Shades the present band. Returns those of its edges that are on the plot. */
export function shadeBand(pen: Pen, plot: Plot, band: Band): number[] {
  const [[left], [end]] = [band.low, band.high].map((f) => plot.pinned(f, plot.y.from));
  pen.surface.box({ ...plot.box, x: left, width: end - left }, 0, { fill: pen.theme.input, alpha: 0.13 });
  return band.edges.filter((f) => onAxis(f, plot.x));
}

/** Each edge's frequency beside its mark, or else none of them. Says whether they were written. */
function labelEdges(pen: Pen, plot: Plot, band: Band, level: number): boolean {
  const edges = band.edges.filter((f) => onAxis(f, plot.x));
  const room = inset(plot.box, 0, 0, -0.4);
  const isInside = (box: Box): boolean =>
    contains(room, [box.x, box.y]) && contains(room, [right(box), bottom(box)]);
  const places = edges.map((f) => {
    const text = edgeWords(f, band, plot.x);
    return BY_EDGE.map(([gap, drop]) => {
      const across = (f === band.low ? -1 : 1) * (gap + (Math.sign(gap) * pen.measure(text)) / 2);
      const at = moved(plot.at(f, level), across, drop);
      return { text, at, box: pen.boxAt(text, at, { align: 'centre' }) };
    }).find(({ box }) => isInside(box) && pen.isFree(box));
  });
  const found = places.filter((place) => place !== undefined);
  if (found.length < edges.length) return false;
  if (found.length === 2 && overlap(inset(found[0].box, 0, -1), found[1].box)) return false;
  for (const { text, at } of found) pen.text(text, at, { align: 'centre' });
  return true;
}

/** The band's width, unless the key has given it, and its edges' frequencies. */
export function labelBand(pen: Pen, plot: Plot, band: Band, f: number, level: number): void {
  const { full } = widthWords(band, f);
  const isKeyed = pen.written.some(({ text, colour }) => colour === pen.theme.input && text.includes(full));
  const middle = plot.pinned((band.low + band.high) / 2, 0)[0];
  const write = (words: readonly string[], options: TextOptions): void => {
    const places = cross([1.6, 4.2, 6.8], [0, -0.2, 0.2, -0.4, 0.4], (down, aside): Point => [
      middle + aside * plot.box.width,
      plot.box.y + down,
    ]);
    cross(words, places).some(([text, at]) => pen.note(text, at, { ...options, align: 'centre' }, plot.box));
  };
  if (!isKeyed) write([`now: ${full} wide`, `${full} wide`, full, 'now'], presentWords(pen.theme));
  if (plot.box.height <= ROOMY || labelEdges(pen, plot, band, level) || band.edges.length < 2) return;
  const range = band.edges.map((edge) => edgeWords(edge, band, plot.x)).join('–');
  write([`${range} ${plot.x.unit}`, range], {});
}

/** A label somewhere along a level line, wherever the curves leave room. */
export function labelLevel(pen: Pen, plot: Plot, y: number, text: string): void {
  const options = { colour: pen.theme.muted, align: 'centre' } as const;
  const places = [0, 1, 0.15, 0.85, 0.3, 0.7, 0.5].flatMap((share) =>
    [-1.5, 1.5].map((lift): Point => [plot.box.x + share * plot.box.width, y + lift]),
  );
  places.filter(([, top]) => top < bottom(plot.box) - 1).some((at) => pen.note(text, at, options, plot.box));
}
