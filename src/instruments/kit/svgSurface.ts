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

/** What `draw` marks within `area`, as an SVG file that carries its fonts. `millimetres` is a unit in print. */
export function drawSvg(area: Box, draw: (surface: Surface) => void, millimetres?: number): string {
  const root = document.createElementNS(NAMESPACE, 'svg');
  const set = (element: Element, attributes: Attributes): Element => {
    for (const [name, value] of Object.entries(attributes)) {
      if (value !== undefined) element.setAttribute(name, String(value));
    }
    return element;
  };
  let group: Element = root;
  let clips = 0;
  const add = (tag: string, attributes: Attributes, parent = group): Element =>
    parent.appendChild(set(document.createElementNS(NAMESPACE, tag), attributes));
  const grouped = (attributes: Attributes, marks: () => void): void => {
    const outer = group;
    group = add('g', attributes);
    marks();
    group = outer;
  };

  const { x, y, width, height } = sized(area);
  set(root, { viewBox: [x, y, width, height].join(' '), width, height, 'font-family': FONT_STACK });
  if (millimetres)
    set(root, { width: `${area.width * millimetres}mm`, height: `${area.height * millimetres}mm` });
  set(root, { 'stroke-linecap': 'round', 'stroke-linejoin': 'round' });
  add('style', {}).textContent = FACES.map(
    ({ family, weight, source, unicodeRange }) =>
      `@font-face{font-family:'${family}';font-weight:${weight};unicode-range:${unicodeRange};src:url(${source})}`,
  ).join('');

  const surface: Surface = {
    backdrop: (_, marks) => marks(surface),
    clipped(box, marks) {
      const id = `clip-${++clips}`;
      add('rect', sized(box), add('clipPath', { id }));
      grouped({ 'clip-path': `url(#${id})` }, marks);
    },
    faded(alpha, marks) {
      if (alpha > 0) grouped({ opacity: alpha < 1 ? alpha : undefined }, marks);
    },
    path: (points, style) =>
      add('polyline', { points: points.flat().map(scaled).join(' '), ...painted(style) }),
    circle: ([cx, cy], r, style) =>
      add('circle', { cx: scaled(cx), cy: scaled(cy), r: scaled(r), ...painted(style) }),
    box: (box, radius, style) => add('rect', { ...sized(box), rx: scaled(radius), ...painted(style) }),
    image: (source, box) =>
      add('image', { ...sized(box), href: source.toDataURL(), preserveAspectRatio: 'none' }),
    text(text, [left, baseline], { size, colour, bold, halo, angle, alpha }) {
      const letters = { 'font-size': scaled(size), 'font-weight': bold ? 600 : 400, 'paint-order': 'stroke' };
      const paint = painted({ fill: colour, stroke: halo, width: HALO_WIDTH * size, alpha });
      const at = { x: scaled(left), y: scaled(baseline) };
      const transform = angle ? `rotate(${((angle * 180) / Math.PI).toFixed(2)} ${at.x} ${at.y})` : undefined;
      add('text', { ...at, transform, ...letters, ...paint }).textContent = text;
    },
  };
  draw(surface);
  return new XMLSerializer().serializeToString(root);
}
