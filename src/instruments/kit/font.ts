import angle from '../../../assets/font/angle.woff2?inline';
import regular from '../../../assets/font/text-regular.woff2?inline';
import semibold from '../../../assets/font/text-semibold.woff2?inline';

const FAMILY = 'Stubwave Sans';
export const FONT_STACK = `'${FAMILY}', system-ui, sans-serif`;

/** Each source is a data URL. */
export const FACES = [
  { source: regular, weight: '400', unicodeRange: 'U+0-221F, U+2221-FFFF' },
  { source: semibold, weight: '600', unicodeRange: 'U+0-221F, U+2221-FFFF' },
  { source: angle, weight: '400', unicodeRange: 'U+2220' },
  { source: angle, weight: '600', unicodeRange: 'U+2220' },
].map((face) => ({ ...face, family: FAMILY }));

let loading: Promise<unknown> | undefined;

/** A canvas does not wait for a font, so nothing may be painted before this resolves. */
export function loadFonts(): Promise<unknown> {
  loading ??= Promise.all(
    FACES.map(async ({ family, source, ...descriptors }) => {
      const bytes = Uint8Array.from(atob(source.slice(source.indexOf(',') + 1)), (char) =>
        char.charCodeAt(0),
      );
      document.fonts.add(await new FontFace(family, bytes, descriptors).load());
    }),
  );
  return loading;
}

export function fontOf(pixels: number, bold: boolean): string {
  return `${bold ? 600 : 400} ${pixels}px ${FONT_STACK}`;
}

const rulers = new Map<boolean, { context: CanvasRenderingContext2D; widths: Map<string, number> }>();

/** The width of `text` at a size of 1. */
export function textWidth(text: string, bold: boolean): number {
  let ruler = rulers.get(bold);
  if (!ruler) {
    const context = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
    context.font = fontOf(100, bold);
    context.textRendering = 'geometricPrecision';
    rulers.set(bold, (ruler = { context, widths: new Map() }));
  }
  let width = ruler.widths.get(text);
  if (width === undefined) {
    if (ruler.widths.size > 500) ruler.widths.clear();
    ruler.widths.set(text, (width = ruler.context.measureText(text).width / 100));
  }
  return width;
}
