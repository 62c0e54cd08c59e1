import { greatest, max } from 'd3-array';
import { clamp } from '../../physics/arithmetic';
import { widthOf, type Band } from '../../physics/band';
import type { Chain } from '../../physics/chain';
import { bandwidth, metresOfCable } from '../../physics/sweep';
import { metres, rounded } from '../../scene/format';
import { designsOf, NETWORK_NAMES, NETWORKS, withDesign, type Design } from '../../scene/networks';
import { remember } from '../../scene/remember';
import type { Scene } from '../../scene/scene';
import { limitWords } from '../../scene/sweepKinds';
import type { Grip, Instrument, Subject } from '../instrument';
import { inset, middle, right, rows, splitAcross, splitDown, type Box } from '../kit/geometry';
import { BODY, SMALL, type Pen } from '../kit/Pen';
import { aimOf } from '../parts/aim';
import { edgeWords, frequencyAxis, keyWithoutParts, spanFor, usualLimit, widthWords } from '../parts/bands';

const COMPARED = NETWORK_NAMES.filter((name) => name !== 'custom');
const HEADING = 2.6;
const TALLEST_ROW = 6;
const LEAST_BARS = 5;
const GAP = 1.2;

interface Entry {
  readonly name: Scene['network'];
  /** Its design with the widest band, if it has any. */
  readonly best?: { readonly changes: Partial<Scene>; readonly band: Band | null; readonly metres: number };
}

const limitOf = (scene: Scene, chain: Chain): number => scene.limit ?? usualLimit(chain);

/** Every design of a network, whatever the present lengths. */
function candidatesOf({ scene, analysis }: Subject, name: Scene['network']): Design[] {
  const end = scene.end === 'none' ? 'open' : scene.end;
  const lines = (NETWORKS[name].triedAt ?? [0]).map((length) => length * analysis.wavelength);
  return lines.flatMap((line) => designsOf({ ...scene, line, stub: 0, end }, name).designs);
}

const entriesOf = remember(
  (subject: Subject) => [
    ...keyWithoutParts(subject.analysis.chain),
    JSON.stringify(COMPARED.map((name) => candidatesOf(subject, name))),
    subject.scene.limit,
  ],
  (subject): Entry[] =>
    COMPARED.map((name) => {
      const { chain } = subject.analysis;
      const tried = candidatesOf(subject, name).map((design) => ({
        changes: withDesign(name, design),
        band: bandwidth({ ...chain, parts: design.parts }, limitOf(subject.scene, chain), aimOf(name, chain)),
        metres: metresOfCable(design),
      }));
      return { name, best: greatest(tried, ({ band }) => widthOf(band)) };
    }),
);

/** An entry's name, bandwidth and length: first in full, and then in brief. */
function cellsOf({ name, best }: Entry, { chain, wavelength }: Subject['analysis']): string[][] {
  const title = NETWORKS[name].title;
  if (!best) return ['no match', 'none'].map((words) => [title, words, '']);
  const width = best.band ? widthWords(best.band, chain.f) : { full: '0 Hz', brief: '0%' };
  const length = `${rounded(best.metres / wavelength + 0, 2)} λ`;
  const full = best.metres > 0 ? `${metres(best.metres)} · ${length}` : 'no cable';
  return [
    [title, `${width.full} · ${width.brief}`, full],
    [title, width.brief, best.metres > 0 ? length : '0 λ'],
  ];
}

/** A band at its place on the frequency axis that all the rows share. */
function paintBar(pen: Pen, box: Box, band: Band, [from, to]: readonly number[], colour: string): void {
  const [left, end] = [band.low, band.high].map(
    (f) => box.x + clamp((f - from) / (to - from), 0, 1) * box.width,
  );
  const height = Math.min(2.2, 0.55 * box.height);
  const bar = { x: left, y: middle(box)[1] - height / 2, width: Math.max(0.25, end - left), height };
  pen.surface.box(bar, Math.min(0.4, bar.width / 2), { fill: colour });
}

export default {
  title({ scene, analysis }) {
    const limit = limitWords(limitOf(scene, analysis.chain)).join(' ');
    return [`Networks compared on this load, at ${limit}`, `Networks at ${limit}`, `At ${limit}`];
  },
  steadyOnly: true,
  paint(pen, area, subject) {
    const { scene, analysis } = subject;
    const { theme } = pen;
    const entries = entriesOf(subject);
    const size = area.width > 60 ? BODY : SMALL;
    const widthsOf = (table: string[][]): number[] =>
      [0, 1, 2].map((column) => max(table, (row) => pen.measure(row[column], { size, bold: true })) ?? 0);
    const spare = (table: string[][]): number =>
      widthsOf(table).reduce((room, width) => room - width - GAP, area.width);
    const [full, brief] = [0, 1].map((level) => entries.map((entry) => cellsOf(entry, analysis)[level]));
    const briefest = brief.map(([, ...figures], index) => [COMPARED[index], ...figures]);
    const choices = [
      { table: full, bars: 3 * LEAST_BARS },
      { table: brief, bars: LEAST_BARS },
      { table: briefest, bars: LEAST_BARS },
      { table: brief, bars: 0 },
    ];
    const cells = choices.find(({ table, bars }) => spare(table) >= bars)?.table ?? briefest;
    const [nameWidth, , lengthWidth] = widthsOf(cells);
    const barWidth = spare(cells) >= LEAST_BARS ? spare(cells) : 0;

    const headed = area.height >= HEADING + entries.length * 1.15 * size;
    const [heading, body] = splitDown(area, headed ? HEADING : 0);
    const columnEnds = [right(area) - lengthWidth - GAP, right(area)];
    const muted = { colour: theme.muted, align: 'right' } as const;
    if (headed) {
      const length = pen.text('length', [columnEnds[1], middle(heading)[1]], muted);
      pen.text('bandwidth', [Math.min(columnEnds[0], length.x - GAP), middle(heading)[1]], muted);
    }
    const bands = entries.map(({ best }) => best?.band ?? null);
    const span = spanFor(analysis.chain, scene.span, bands);
    const axis = frequencyAxis(span);
    const scale = `${span.map((f) => edgeWords(f, { low: span[0], high: span[1] }, axis)).join(' to ')} ${axis.unit}`;
    if (headed && barWidth > 0 && span[1] > span[0])
      pen.note(scale, [area.x + nameWidth + GAP + barWidth / 2, middle(heading)[1]], {
        ...muted,
        align: 'centre',
      });
    const table = splitDown(body, Math.min(body.height, TALLEST_ROW * entries.length))[0];
    const grips = rows(table, entries.length).flatMap((row, index): Grip[] => {
      const { name, best } = entries[index];
      const present = name === scene.network;
      const colour = best ? theme[present ? 'input' : 'ink'] : theme.muted;
      const [, y] = middle(row);
      if (present) pen.surface.box(inset(row, 0.05, -0.7), 0.7, { stroke: theme.input, width: 0.14 });
      const [title, ...figures] = cells[index];
      const [width] = figures.map((text, column) =>
        pen.text(text, [columnEnds[column], y], { size, colour, align: 'right' }),
      );
      pen.text([title, name.split('-')[0]], [row.x, y], {
        size,
        colour,
        bold: present,
        room: width.x - row.x - 0.5,
      });
      const [bars] = splitAcross(inset(row, 0, 0, 0, nameWidth + GAP), barWidth);
      if (barWidth > 0 && best?.band && span[1] > span[0]) {
        pen.rule([bars.x, y], [right(bars), y], theme.grid, 0.14);
        paintBar(pen, bars, best.band, span, present ? theme.input : theme.line);
      }
      return best
        ? [{ name: `compare ${name}`, at: middle(row), area: row, glides: true, tap: () => best.changes }]
        : [];
    });
    return { grips };
  },
  table: (subject) => ({
    columns: [
      `network (${COMPARED.map((name, index) => `${index} ${name}`).join('; ')})`,
      'band from (Hz)',
      'band to (Hz)',
      'cable (m)',
    ],
    rows: entriesOf(subject).flatMap(({ best }, index) =>
      best?.band ? [[index, best.band.low, best.band.high, best.metres]] : [],
    ),
  }),
} satisfies Instrument;
