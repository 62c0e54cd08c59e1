import { FACES, FONT_STACK } from './font';
import type { Box } from './geometry';
import { dashesOf, HALO_WIDTH, LINE_WIDTH, type Style, type Surface } from './surface';

const NAMESPACE = 'http://www.w3.org/2000/svg';
/** Viewers set very small type badly, so a layout unit is this many of the file's units. */
const SCALE = 16;

type Attributes = Record<string, string | number | undefined>;

const scaled = (length: number): number => Number((length * SCALE).toFixed(2));

function sized({ x, y, width, height }: Box): Attributes {
  return { x: scaled(x), y: scaled(y), width: scaled(width), height: scaled(height) };
}

function painted(style: Style): Attributes {
  return {
    fill: style.fill ?? 'none',
    stroke: style.stroke,
    'stroke-width': style.stroke && scaled(style.width ?? LINE_WIDTH),
    'stroke-dasharray': style.dashed ? dashesOf(style).map(scaled).join(' ') : undefined,
    opacity: style.alpha,
  };
}

/** What `draw` marks within `area`, as an SVG file that carries its fonts. */
export function drawSvg(area: Box, draw: (surface: Surface) => void): string {
  const root = document.createElementNS(NAMESPACE, 'svg');
  const set = (element: Element, attributes: Attributes): Element => {
    for (const [name, value] of Object.entries(attributes)) {
      if (value !== undefined) element.setAttribute(name, String(value));
    }
    return element;
  };
  const add = (tag: string, attributes: Attributes): Element =>
    root.appendChild(set(document.createElementNS(NAMESPACE, tag), attributes));

  const { x, y, width, height } = sized(area);
  set(root, { viewBox: [x, y, width, height].join(' '), width, height, 'font-family': FONT_STACK });
  set(root, { 'stroke-linecap': 'round', 'stroke-linejoin': 'round' });
  add('style', {}).textContent = FACES.map(
    ({ family, weight, source, unicodeRange }) =>
      `@font-face{font-family:'${family}';font-weight:${weight};unicode-range:${unicodeRange};src:url(${source})}`,
  ).join('');

  const surface: Surface = {
    backdrop: (_, marks) => marks(surface),
    path: (points, style) =>
      add('polyline', { points: points.flat().map(scaled).join(' '), ...painted(style) }),
    circle: ([cx, cy], r, style) =>
      add('circle', { cx: scaled(cx), cy: scaled(cy), r: scaled(r), ...painted(style) }),
    box: (box, radius, style) => add('rect', { ...sized(box), rx: scaled(radius), ...painted(style) }),
    image: (source, box) =>
      add('image', { ...sized(box), href: source.toDataURL(), preserveAspectRatio: 'none' }),
    text(text, [left, baseline], { size, colour, bold, halo }) {
      const letters = { 'font-size': scaled(size), 'font-weight': bold ? 600 : 400, 'paint-order': 'stroke' };
      const paint = painted({ fill: colour, stroke: halo, width: HALO_WIDTH * size });
      add('text', { x: scaled(left), y: scaled(baseline), ...letters, ...paint }).textContent = text;
    },
  };
  draw(surface);
  return new XMLSerializer().serializeToString(root);
}
