import Complex from 'complex.js';
import { extent, greatest, sum } from 'd3-array';
import { clamp, evenly } from '../../physics/arithmetic';
import type { Chain } from '../../physics/chain';
import { reflectionOf } from '../../physics/reflection';
import { echoesAt, echoesOf, steadyEchoes, type Echo } from '../../physics/echoes';
import type { Analysis } from '../../scene/analysis';
import { fixed } from '../../scene/format';
import type { Instrument } from '../instrument';
import { diagramAndList, fitPlane, writeList } from '../kit/diagram';
import { distance, inset, moved, type Box, type Point } from '../kit/geometry';
import type { Pen } from '../kit/Pen';
import { againstIncident } from '../parts/alongTime';
import { echoColour, echoLines } from '../parts/echoWords';

const ARROW_WIDTH = 0.55;
const LINE_HEIGHT = 2.7;
const WIDEST_ROW = 2.4;
const RING = 1.1;
/** A figure thinner than this is spread into rows, or its arrows would lie on one another. */
const THIN = 5;
const MOST_ROWS = 10;
/** A gap is closed when it is too small to see beside the arrows, and no more than a match's. */
const CLOSED = { shareOfArrows: 0.015, size: 0.02 };
const PERIODS_FITTED = 48;
const SILENCE = ['no echo is passing just now', 'no echo just now', 'no echo now'];

/** The echoes of the moment, as shares of the incident wave. */
function wavesOf(analysis: Analysis, echoes: readonly Echo[]): (time: number) => Complex[] {
  const { chain, history, steady } = analysis;
  if (!history) {
    const waves = steadyEchoes(chain, echoes, steady);
    return () => waves;
  }
  const still = againstIncident(analysis);
  return (time) => echoesAt(history, echoes, time).map((wave) => still(wave, time));
}

/** The origin and each arrow's tip, head to tail. The last tip is the returned wave. */
function tipsOf(waves: readonly Complex[]): Complex[] {
  const tips = [Complex.ZERO];
  for (const wave of waves) tips.push(tips[tips.length - 1].add(wave));
  return tips;
}

const lengthOf = (waves: readonly Complex[]): number => sum(waves, (wave) => wave.abs());

/** Where a tip is drawn on an arrow's row, so that all of `moments` fit. The gap has the last row. */
function layOut(
  box: Box,
  moments: readonly Complex[][],
  rowed: boolean,
): (tip: Complex, row: number) => Point {
  const tips = moments.flatMap(tipsOf);
  const least = clamp(0.08 * Math.max(...moments.map(lengthOf)), 0.01, 0.55);
  const rows = moments[0].length;
  // Rows run along the longest arrow, and follow one another down the card.
  const slope = Math.atan(Math.tan(greatest(moments.flat(), (wave) => wave.abs())?.arg() ?? 0));
  const [across, down] = [Math.sin(slope), Math.cos(slope)];
  const [first = 0, last = 0] = extent(
    tips.map(fitPlane(box, tips, least)),
    ([x, y]) => across * x + down * y,
  );
  const spread = rowed ? Math.max(0, 1 - (last - first) / THIN) : 0;
  const gap = spread * Math.min(WIDEST_ROW, (box.height - THIN) / rows);
  const margin = (gap * rows) / 2;
  const place = fitPlane(inset(box, down * margin, Math.abs(across) * margin), tips, least);
  return (tip, row) => moved(place(tip), across * (row * gap - margin), down * (row * gap - margin));
}

function paintArrows(
  pen: Pen,
  echoes: readonly Echo[],
  tips: Complex[],
  at: ReturnType<typeof layOut>,
  closed: boolean,
): void {
  echoes.forEach(({ from }, row) => {
    const colour = echoColour(pen.theme, echoes, row);
    const [tail, tip] = [at(tips[row], row), at(tips[row + 1], row)];
    const next = at(tips[row + 1], row + 1);
    const isLast = row === echoes.length - 1;
    if (distance(tip, next) > 0.5 && !(isLast && closed))
      pen.rule(tip, next, pen.theme.muted, 0.12, { alpha: 0.7 });
    if (from !== 'taper') pen.arrow(tail, tip, colour, ARROW_WIDTH);
    else if (distance(tail, tip) > 1.6) pen.arrow(tail, tip, colour, 0.2);
    else pen.rule(tail, tip, colour, 0.3);
  });
}

/** One ring holds the first tail and the last tip, even when they are on different rows. */
function paintRing(pen: Pen, tail: Point, tip: Point): void {
  const heading = Math.atan2(tip[1] - tail[1], tip[0] - tail[0]);
  const halves = [tip, tail].flatMap((centre, half) =>
    evenly(-0.5, 0.5, 12).map((turn) => {
      const angle = heading + Math.PI * (half + turn);
      return moved(centre, RING * Math.cos(angle), RING * Math.sin(angle));
    }),
  );
  pen.surface.path([...halves, halves[0]], { stroke: pen.theme.target, width: 0.28 });
}

/** A matched load beyond the last joint has no echo to list. */
function isMatchedLoad({ load }: Chain, { cause, cable }: Echo): boolean {
  return cause === 'load' && reflectionOf(load, cable.farZ0).abs() < 1e-9;
}

function gapWords(size: number, closed: boolean, timed: boolean): string[] {
  const gap = fixed(size, size < 0.0095 ? 3 : 2);
  if (!closed) return [`the gap, ${gap}, comes back`, `gap ${gap} returns`, `gap ${gap}`];
  return timed
    ? ['no gap just now', 'no gap now']
    : ['no gap: nothing comes back', 'no gap: no return', 'no gap'];
}

export default {
  title: () => ['Why a wave comes back', 'The echoes', 'Echoes'],
  paint(pen, area, { analysis }) {
    const { history, chain } = analysis;
    const { theme } = pen;
    const [drawing, list] = diagramAndList(area);
    const echoes = echoesOf(chain).filter((echo, index) => index === 0 || !isMatchedLoad(chain, echo));
    const wavesAt = wavesOf(analysis, echoes);
    // Just off the whole periods, so that the samples do not all meet a pulse at one phase.
    const times = history ? evenly(0, 0.987 * Math.min(history.periods, PERIODS_FITTED), 96) : [0];
    const moments = times.map(wavesAt);
    const at = layOut(
      drawing,
      moments,
      echoes.length <= MOST_ROWS && echoes.every(({ from }) => from !== 'taper'),
    );
    const unseen = Math.min(CLOSED.size, CLOSED.shareOfArrows * Math.max(...moments.map(lengthOf)) + 1e-9);
    const most = Math.floor(list.height / LINE_HEIGHT) - 1;

    const draw = (ink: Pen, time: number): void => {
      const waves = wavesAt(time);
      const tips = tipsOf(waves);
      const returned = tips[echoes.length];
      const closed = returned.abs() < unseen;
      const origin = at(Complex.ZERO, 0);
      const lines = echoLines(theme, analysis, echoes, waves, most);
      if (history && lengthOf(waves) < 2 * unseen) {
        ink.dot(origin, theme.ink, 0.5);
        return writeList(ink, list, [...lines, { words: SILENCE, colour: theme.muted }]);
      }
      const gapTail = at(Complex.ZERO, echoes.length);
      if (closed) {
        paintRing(ink, origin, at(Complex.ZERO, echoes.length - 1));
      } else {
        ink.rule(origin, gapTail, theme.grid, 0.16);
        ink.arrow(gapTail, at(returned, echoes.length), theme.ink, 0.26, true);
      }
      paintArrows(ink, echoes, tips, at, closed);
      ink.dot(origin, theme.ink, 0.5);
      const gap = {
        words: gapWords(returned.abs(), closed, history !== null),
        colour: closed ? theme.target : theme.ink,
      };
      writeList(ink, list, [...lines, gap]);
    };
    if (history) return { move: draw };
    draw(pen, 0);
    return {};
  },
  table({ analysis }, time) {
    const tips = tipsOf(wavesOf(analysis, echoesOf(analysis.chain))(time));
    return {
      columns: ['tip (0 origin; then the joints; the load; the stubs)', 're', 'im'],
      rows: tips.map(({ re, im }, index) => [index, re, im]),
    };
  },
} satisfies Instrument;
