import Complex from 'complex.js';
import { returnedParts, scattering } from '../../physics/junction';
import { SEGMENT_NAMES, segmentNames } from '../../physics/network';
import type { Analysis } from '../../scene/analysis';
import { fixed } from '../../scene/format';
import { MATCHED } from '../../scene/headline';
import { junctionPhasors } from '../../scene/quantity';
import { evenly } from '../../scene/tables';
import type { Instrument } from '../instrument';
import { diagramAndList, fitPlane, writeList } from '../kit/diagram';
import { moved, type Point } from '../kit/geometry';
import type { Pen } from '../kit/Pen';

/** The origin and each arrow's tip, head to tail. The last tip is the returned wave. */
function tipsAt(analysis: Analysis, time: number): Complex[] {
  const [input, line, stub] = SEGMENT_NAMES.map((name) => junctionPhasors(analysis, name, time));
  const parts = returnedParts(analysis.network, {
    input: input.forward,
    line: line.backward,
    stub: stub.backward,
  });
  return [
    Complex.ZERO,
    parts.input,
    parts.input.add(parts.line),
    parts.input.add(parts.line).add(parts.stub),
  ];
}

function shareText(share: number): string {
  const thirds = Math.round(3 * share);
  if (Math.abs(3 * share - thirds) > 1e-9) return fixed(share, 2);
  return thirds % 3 === 0 ? fixed(share, 0) : `${fixed(thirds, 0)}/3`;
}

export default {
  title: () => ['Why a wave comes back', 'Three arrows'],
  paint(pen, area, { analysis }) {
    const { history, network } = analysis;
    const { theme } = pen;
    const [drawing, list] = diagramAndList(area);
    const share = scattering(network);
    const names = {
      input: ['incident wave', 'incident'],
      line: ['line’s echo', 'line echo'],
      stub: ['stub’s echo', 'stub echo'],
    };
    const lines = segmentNames(network).map((name) => {
      const [part, [full, brief]] = [shareText(share[name]), names[name]];
      return {
        words: [`${part} of the ${full}`, `${part} ${full}`, `${part} ${brief}`, `${part} ${name}`],
        colour: theme[name],
      };
    });
    const times = history ? evenly(0, Math.min(history.periods, 48), 96).map((time) => time * 0.987) : [0];
    const place = fitPlane(
      drawing,
      times.flatMap((time) => tipsAt(analysis, time)),
      0.55,
    );
    // A pulse's arrows all lie on the real axis, so each gets a row of its own.
    const rowGap = history?.drive === 'pulse' ? Math.min(4, drawing.height / 5) : 0;

    const draw = (ink: Pen, time: number): void => {
      const tips = tipsAt(analysis, time);
      const at = (tip: number, row: number): Point => moved(place(tips[tip]), 0, (row - 1.5) * rowGap);
      const closed = tips[3].abs() ** 2 < MATCHED;
      if (rowGap > 0) ink.line([at(0, -0.5), at(0, 3.5)], theme.grid, 0.16);
      if (!closed) ink.arrow(at(0, 3), at(3, 3), theme.ink, 0.26, true);
      SEGMENT_NAMES.forEach((name, row) => ink.arrow(at(row, row), at(row + 1, row), theme[name], 0.55));
      ink.dot(at(0, 0), theme.ink, 0.5);
      const size = fixed(tips[3].abs(), 2);
      const gap = closed
        ? { words: ['no gap: nothing comes back', 'no gap: no return', 'no gap'], colour: theme.target }
        : {
            words: [`the gap, ${size}, comes back`, `gap ${size} returns`, `gap ${size}`],
            colour: theme.ink,
          };
      writeList(ink, list, [...lines, gap]);
    };
    if (history) return { move: draw };
    draw(pen, 0);
    return {};
  },
  table: ({ analysis }, time) => ({
    columns: ['tip (0 origin; 1 incident; 2 line; 3 stub)', 're', 'im'],
    rows: tipsAt(analysis, time).map(({ re, im }, index) => [index, re, im]),
  }),
} satisfies Instrument;
