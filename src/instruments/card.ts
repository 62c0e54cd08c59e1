import { analyse } from '../scene/analysis';
import { remember } from '../scene/remember';
import { whyNotOffered } from '../scene/shown';
import { THEMES } from '../scene/theme';
import { instrumentNamed, type ViewName } from './catalogue';
import type { Grip, Painting, Passage, Rest, Subject } from './instrument';
import { inset, middle, right, splitDown, type Point } from './kit/geometry';
import { gliding, placingsIn, type Labeller } from './kit/labeller';
import { Pen, SMALL, TITLE } from './kit/Pen';
import { BLANK } from './kit/surface';

const ICON_ROOM = 3.2;

/** Two arrows that point apart, or together once the card is enlarged. */
function enlargeIcon(pen: Pen, [x, y]: Point, enlarged: boolean): void {
  for (const side of [-1, 1]) {
    const [inner, outer] = [0.25, 1.05].map((reach): Point => [x + side * reach, y - side * reach]);
    pen.arrow(enlarged ? outer : inner, enlarged ? inner : outer, pen.theme.muted, 0.16);
  }
}

/** An instrument under its title. The Smith chart stands on the background; the others get a card. */
export function paintCard(
  pen: Pen,
  name: ViewName,
  subject: Subject,
  touchable: boolean,
  enlarges = true,
): Painting {
  const instrument = instrumentNamed(name);
  const bare = name === 'smith';
  if (!bare) pen.surface.box(pen.area, 1.3, { fill: pen.ground });
  const [heading, body] = splitDown(inset(pen.area, 0.7, bare ? 0.3 : 1.5, bare ? 0.2 : 0.9), 4.2, 0.3);

  const refusal = bare ? null : whyNotOffered(name, subject.scene);
  if (refusal) {
    pen.paragraph(refusal, body, { colour: pen.theme.muted, align: 'centre' });
    return {};
  }

  const titles = instrument.title(subject);
  const marked = [...titles.map((title) => `${title} (steady state)`), `${titles.at(-1)} (steady)`];
  const wording = instrument.steadyOnly && subject.analysis.history ? marked : titles;
  const [x, y] = middle(heading);
  const room = heading.width - (touchable && enlarges ? ICON_ROOM : 0) * (bare ? 2 : 1);
  if (bare) pen.text(wording, [x, y], { size: SMALL, colour: pen.theme.muted, align: 'centre', room });
  else pen.text(wording, [heading.x, y], { size: heading.width < 34 ? 2.15 : TITLE, bold: true, room });

  const painting = instrument.paint(pen, body, subject);
  if (!touchable) return { ...painting, grips: [], readout: undefined };
  if (!enlarges) return painting;
  const enlarged = subject.scene.enlarge === name;
  const icon: Point = [right(heading) - 1.2, y];
  enlargeIcon(pen, icon, enlarged);
  const enlarge: Grip = {
    name: `enlarge ${name}`,
    at: icon,
    area: inset(heading, -0.7, -1.5, 0),
    tap: () => ({ enlarge: enlarged ? 'none' : name }),
  };
  return { ...painting, grips: [enlarge, ...(painting.grips ?? [])] };
}

const chartPlacings = remember(
  ({ scene, area }: Rest) => [scene, area.width, area.height],
  ({ scene, area }) => {
    const theme = THEMES[scene.theme];
    const pen = new Pen(BLANK, area, theme, theme.background);
    return placingsIn((labeller) =>
      paintCard(pen, 'smith', { scene, analysis: analyse(scene), labeller }, false),
    );
  },
);

/** Holds the Smith chart's labels steady through a glide. It serves for one painting. */
export function chartLabeller({ from, to, part }: Passage): Labeller {
  return gliding(chartPlacings(from), chartPlacings(to), part);
}
