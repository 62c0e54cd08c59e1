import { range } from 'd3-array';
import { inset, type Box, type Point } from '../instruments/kit/geometry';
import type { Pen, TextOptions } from '../instruments/kit/Pen';

export interface Credits {
  readonly kind: 'title' | 'closing';
  readonly title: string;
  readonly author?: string;
  readonly institution?: string;
  readonly logo?: HTMLCanvasElement;
}

/** One thing on a card. They stand one above another, in the middle. */
interface Row {
  readonly height: number;
  paint(box: Box): void;
}

// Lengths are in layout units.
const MARGIN = 8;
const GAP = 3.4;
const LOGO_MARGIN = 2;
const LINE_SPACING = 1.22;
/** The title card leads with the title, and the closing card with whose work it is. */
const SIZES = {
  title: { title: 9, author: 4.6, institution: 3.6, logo: 13 },
  closing: { title: 4.2, author: 6.4, institution: 4.2, logo: 18 },
};
/** A logo may be this many times as wide as the height that it is offered. */
const WIDEST_LOGO = 3.6;
const WAVE = { height: 13, width: 76, wavelengths: 3, reflection: 0.45, periodsPerSecond: 0.25, points: 160 };

function words(pen: Pen, text: string | undefined, options: TextOptions & { size: number }): Row[] {
  if (!text?.trim()) return [];
  const lines = pen.wrap(text, pen.area.width - 2 * MARGIN, options);
  const height = lines.length * LINE_SPACING * options.size;
  // The box has a little to spare, or the paragraph would shrink itself to be safe.
  const paint = (box: Box): void =>
    pen.paragraph(text, inset(box, -options.size, 0), { ...options, align: 'centre' });
  return [{ height, paint }];
}

function logoRow(pen: Pen, logo: HTMLCanvasElement | undefined, tallest: number): Row[] {
  if (!logo) return [];
  const scale = Math.min(tallest / logo.height, (WIDEST_LOGO * tallest) / logo.width);
  const width = scale * logo.width;
  const height = scale * logo.height;
  const paint = (box: Box): void =>
    pen.surface.image(logo, { x: box.x + (box.width - width) / 2, y: box.y + LOGO_MARGIN, width, height });
  return [{ height: height + 2 * LOGO_MARGIN, paint }];
}

/** A forward wave, its reflection and their total, in the stage's own strokes. They die away at each end. */
function waveRow(pen: Pen, seconds: number): Row {
  const { height, width, wavelengths, reflection, periodsPerSecond, points } = WAVE;
  const phase = 2 * Math.PI * periodsPerSecond * seconds;
  const curve = (box: Box, forward: number, backward: number): Point[] =>
    range(points + 1).map((index) => {
      const along = index / points;
      const angle = 2 * Math.PI * wavelengths * along;
      const volts = forward * Math.cos(phase - angle) + backward * Math.cos(phase + angle);
      const swing = (Math.sin(Math.PI * along) * volts) / (1 + reflection);
      return [box.x + box.width / 2 + (along - 0.5) * width, box.y + ((1 - swing) * height) / 2];
    });
  const paint = (box: Box): void => {
    pen.line(curve(box, 0, reflection), pen.theme.input, 0.3, { dashed: true });
    pen.line(curve(box, 1, 0), pen.theme.input, 0.3);
    pen.line(curve(box, 1, reflection), pen.theme.input, 0.8);
  };
  return { height, paint };
}

function rowsOf(pen: Pen, credits: Credits, seconds: number, scale: number): Row[] {
  const sizes = SIZES[credits.kind];
  const opening = credits.kind === 'title';
  const logo = logoRow(pen, credits.logo, scale * sizes.logo);
  const title = words(pen, credits.title, { size: scale * sizes.title, bold: opening });
  const names = [
    ...words(pen, credits.author, { size: scale * sizes.author, bold: !opening }),
    ...words(pen, credits.institution, { size: scale * sizes.institution, colour: pen.theme.muted }),
  ];
  const wave = waveRow(pen, seconds);
  return opening ? [...logo, ...title, wave, ...names] : [...title, wave, ...names, ...logo];
}

const heightOf = (rows: readonly Row[]): number => rows.reduce((sum, row) => sum + row.height + GAP, -GAP);

/** Fills the pen's area. Long words are made smaller until everything fits. */
export function paintCreditCard(pen: Pen, credits: Credits, seconds: number): void {
  const page = inset(pen.area, MARGIN, MARGIN);
  let rows = rowsOf(pen, credits, seconds, 1);
  for (let scale = 0.9; heightOf(rows) > page.height && scale > 0.4; scale -= 0.1)
    rows = rowsOf(pen, credits, seconds, scale);
  pen.surface.box(pen.area, 0, { fill: pen.ground });
  let y = page.y + (page.height - heightOf(rows)) / 2;
  for (const { height, paint } of rows) {
    paint({ ...page, y, height });
    y += height + GAP;
  }
}
