import { max } from 'd3-array';
import { clamp, evenly } from '../../physics/arithmetic';
import type { Band, Span } from '../../physics/band';
import type { Chain } from '../../physics/chain';
import { bandwidth, mismatchAt, ripplesIn, type Aim } from '../../physics/sweep';
import { fixed, hertz, percent } from '../../scene/format';
import { remember } from '../../scene/remember';
import { limitWords, MEASURES, type Measure } from '../../scene/sweepKinds';
import type { Theme } from '../../scene/theme';
import type { Instrument, Subject } from '../instrument';
import { bottom, right, type Point } from '../kit/geometry';
import { keyRow, type KeyEntry } from '../kit/key';
import type { Pen } from '../kit/Pen';
import { onAxis, Plot, type Axis } from '../kit/Plot';
import type { Style } from '../kit/surface';
import { paintTag } from '../kit/tag';
import { aimOf } from '../parts/aim';
import { edgeWords, frequencyAxis, keyWithoutParts, spanFor, usualLimit, widthWords } from '../parts/bands';

const POINTS = { least: 120, most: 800, perRipple: 40, fewestPerRipple: 5 };
/** Far off every scale, but finite, so that a curve runs to the plot's edge. */
const OFF_SCALE = 1e3;

/** A scale that would reach beyond this |Γ| runs to 1. */
const NEARLY_ALL = 0.75;

/** A lower plot has no room for the edges' frequencies beside their marks. */
const ROOMY = 15;

/** Each measure's name in a title and in a table, and how one of its values reads. */
const WORDS: Record<Measure, { name: string; column: string; reading(value: number): string }> = {
  power: { name: 'Power returned', column: 'returned', reading: (share) => `${percent(share)} returns` },
  gamma: { name: '|Γ|', column: 'magnitude of gamma', reading: (size) => `|Γ| ${fixed(size, 3)}` },
  vswr: { name: 'VSWR', column: 'VSWR', reading: (vswr) => `VSWR ${fixed(vswr, 2)}` },
  'return-loss': {
    name: 'Return loss',
    column: 'return loss (dB)',
    reading: (dB) => `RL ${fixed(dB, 1)} dB`,
  },
};

/** The largest |Γ| within a band. */
function limitOf({ scene, analysis }: Subject): number {
  return scene.limit ?? analysis.kind.limit?.(scene) ?? usualLimit(analysis.chain);
}

/** Rows of frequency and |Γ|. Longer cables ripple faster, and get more points. */
function sweepOf(chain: Chain, aim: Aim, [from, to]: Span, steps?: number): Point[] {
  const wanted = POINTS.perRipple * ripplesIn(chain, to - from, aim);
  const frequencies = evenly(from, to, steps ?? 2 * Math.round(clamp(wanted, POINTS.least, POINTS.most) / 2));
  // A narrow dip must not fall between two points.
  if (!steps && chain.f > from && chain.f < to) frequencies.push(chain.f);
  return frequencies.sort((a, b) => a - b).map((f) => [f, mismatchAt(chain, f, aim)]);
}

/** Dragging a length leaves all this as it is. */
const designSweepsOf = remember(
  ({ scene, analysis }: Subject) => [
    analysis.designs,
    ...keyWithoutParts(analysis.chain),
    scene.span,
    limitOf({ scene, analysis }),
  ],
  ({ scene, analysis }) => {
    const aim = aimOf(scene.network, analysis.chain);
    const chains = analysis.designs.map(({ parts }) => ({ ...analysis.chain, parts }));
    const bands = chains.map((chain) => bandwidth(chain, limitOf({ scene, analysis }), aim));
    const span = spanFor(analysis.chain, scene.span, bands);
    return { span, chains, bands, curves: chains.map((chain) => sweepOf(chain, aim, span)) };
  },
);

/** A scale on which the limit can be seen, and the present mismatch too. Better is always lower. */
function scaleOf(measure: Measure, limit: number, present: number, worst: number): Axis {
  const wanted = Math.max(clamp(1.05 * worst, 1.5 * limit, 7 * limit), 1.15 * present);
  const size = wanted > NEARLY_ALL ? 1 : wanted;
  if (measure === 'gamma') return { from: 0, to: size };
  if (measure === 'power')
    return { from: 0, to: size ** 2, format: percent, ...(size === 1 && { ticks: [0, 0.5, 1] }) };
  if (measure === 'return-loss')
    return { from: Math.max(30, 10 * Math.ceil(MEASURES[measure].of(limit) / 10 + 1)), to: 0, unit: 'dB' };
  return {
    from: 1,
    to: Math.max(3 * MEASURES.vswr.of(limit) - 2, Math.min(10, 1.1 * MEASURES.vswr.of(present))),
  };
}

function designStyle(theme: Theme, index: number): Style & { stroke: string } {
  return {
    stroke: [theme.target, theme.ink, theme.probe, theme.line][index % 4],
    width: 0.22,
    dashed: index % 2 === 1,
  };
}

function designKey(theme: Theme, bands: readonly (Band | null)[], f: number): KeyEntry[] {
  return bands.map((band, index) => {
    const { full, brief } = band ? widthWords(band, f) : { full: '0 Hz', brief: '0%' };
    const number = bands.length > 1 ? ` ${index + 1}` : '';
    const words = [`match${number}: ${full} wide (${brief})`, `match${number}: ${full} wide`];
    words.push(
      `${number.trim() || 'match'}: ${full} wide`,
      `${full} wide`,
      `${number.trim() || 'BW'}: ${brief}`,
      brief,
      index < 2 ? brief : '',
    );
    return { words, colour: designStyle(theme, index).stroke, sample: designStyle(theme, index) };
  });
}

/** Why the span cannot be drawn, if it cannot. */
function spanFault(chain: Chain, aim: Aim, [from, to]: Span): string | null {
  if (!(to > from)) {
    const known = chain.measured?.f ?? [];
    return known.length > 1
      ? `The load was measured only from ${hertz(known[0])} to ${hertz(known[known.length - 1])}.`
      : 'The load was measured at one frequency alone.';
  }
  const tooFine = ripplesIn(chain, to - from, aim) * POINTS.fewestPerRipple > POINTS.most;
  return tooFine ? 'These cables ripple too fast to draw over so wide a span. Choose a narrower one.' : null;
}

/** Shades the present band and marks its edges. Returns those that are on the plot. */
function shadeBand(pen: Pen, plot: Plot, band: Band): number[] {
  const [[left], [end]] = [band.low, band.high].map((f) => plot.pinned(f, plot.y.from));
  pen.surface.box({ ...plot.box, x: left, width: end - left }, 0, { fill: pen.theme.input, alpha: 0.13 });
  return band.edges.filter((f) => onAxis(f, plot.x));
}

/** A label somewhere along a level line, wherever the curves leave room. */
function labelLevel(pen: Pen, plot: Plot, y: number, text: string): void {
  const options = { colour: pen.theme.muted, align: 'centre' } as const;
  const places = [0, 1, 0.15, 0.85, 0.3, 0.7, 0.5].flatMap((share) =>
    [-1.5, 1.5].map((lift): Point => [plot.box.x + share * plot.box.width, y + lift]),
  );
  places.filter(([, top]) => top < bottom(plot.box) - 1).some((at) => pen.note(text, at, options, plot.box));
}

export default {
  title({ scene, analysis }) {
    const { name } = WORDS[scene.sweep];
    const where =
      aimOf(scene.network, analysis.chain) === 'z0' ? 'at the junction' : 'against a conjugate match';
    const limit = `limit ${limitWords(limitOf({ scene, analysis }), scene.sweep).join(' ')}`;
    return [`${name} ${where}; ${limit}`, `${name}; ${limit}`, name, 'Sweep'];
  },
  steadyOnly: true,
  paint(pen, area, subject) {
    const { scene, analysis } = subject;
    const { theme } = pen;
    const { chain } = analysis;
    const aim = aimOf(scene.network, chain);
    const { span, bands, curves } = designSweepsOf(subject);
    const fault = spanFault(chain, aim, span);
    if (fault) {
      pen.paragraph(fault, area, { colour: theme.muted, align: 'centre' });
      return {};
    }
    const limit = limitOf(subject);
    const present = mismatchAt(chain, chain.f, aim);
    const valueOf = (size: number): number => Math.min(OFF_SCALE, MEASURES[scene.sweep].of(size));
    const measured = (curve: readonly Point[]): Point[] => curve.map(([f, size]) => [f, valueOf(size)]);
    // A lesson that points at the sweep is speaking of the present curve alone.
    const offered = scene.highlight.includes('sweep') ? [] : curves;
    const rest = offered.length > 0 ? keyRow(pen, area, designKey(theme, bands, chain.f)) : area;
    const own = sweepOf(chain, aim, span);
    const worst = max([own, ...curves].flat(), ([, size]) => size) ?? 1;
    const plot = new Plot(pen, rest, frequencyAxis(span), scaleOf(scene.sweep, limit, present, worst));

    const band = bandwidth(chain, limit, aim);
    const edges = band ? shadeBand(pen, plot, band) : [];
    const level = plot.at(span[0], valueOf(limit));
    plot.across(valueOf(limit), { stroke: theme.muted, width: 0.14, dashed: true });
    pen.reserveCurve([level, [right(plot.box), level[1]]]);
    offered.forEach((curve, index) => plot.clearCurve(measured(curve), designStyle(theme, index)));
    plot.clearCurve(measured(own), { stroke: theme.input, width: 0.45 });
    const now = plot.pinned(chain.f, valueOf(present));
    for (const f of edges) pen.dot(plot.at(f, valueOf(limit)), theme.ink, 0.4);
    if (onAxis(chain.f, plot.x)) pen.dot(now, theme.input);

    const bold = { colour: theme.input, bold: true, halo: false };
    if (band) {
      const { full, brief } = widthWords(band, chain.f);
      const above: Point = [plot.pinned((band.low + band.high) / 2, 0)[0], plot.box.y + 3];
      pen.label([`now: ${full} wide`, full, brief], above, -Math.PI / 2, 0, bold, plot.box);
      for (const f of plot.box.height > ROOMY ? edges : []) {
        const inwards = f === band.low ? -Math.PI / 4 : (-3 * Math.PI) / 4;
        pen.label(
          edgeWords(f, band, plot.x),
          plot.at(f, valueOf(limit)),
          inwards,
          0.8,
          { halo: false },
          plot.box,
        );
      }
    } else if (onAxis(chain.f, plot.x)) pen.label('now', now, -Math.PI / 2, 1.2, bold, plot.box);
    labelLevel(pen, plot, level[1], limitWords(limit, scene.sweep).join(' '));

    const readOff = (ink: Pen, at: Point): void => {
      const [f] = plot.valueAt(at);
      const size = mismatchAt(chain, f, aim);
      const figures = edgeWords(f, { low: span[0], high: span[1] }, plot.x);
      const lines = [`${figures} ${plot.x.unit}`, WORDS[scene.sweep].reading(MEASURES[scene.sweep].of(size))];
      paintTag(ink, plot.pinned(f, valueOf(size)), lines);
    };
    return { readout: { area: plot.box, paint: readOff } };
  },
  table(subject) {
    const { scene, analysis } = subject;
    const { span, chains } = designSweepsOf(subject);
    const aim = aimOf(scene.network, analysis.chain);
    const { column } = WORDS[scene.sweep];
    const curves = [analysis.chain, ...chains].map((chain) =>
      span[1] > span[0] ? sweepOf(chain, aim, span, 400) : [],
    );
    return {
      columns: [
        'frequency (Hz)',
        `${column} now`,
        ...chains.map((_, index) => `${column} with match ${index + 1}`),
      ],
      rows: curves[0].map(([f], row) => [
        f,
        ...curves.map((curve) => MEASURES[scene.sweep].of(curve[row][1])),
      ]),
    };
  },
} satisfies Instrument;
