import { max } from 'd3-array';
import { clamp, evenly } from '../../physics/arithmetic';
import type { Span } from '../../physics/band';
import type { Chain } from '../../physics/chain';
import { bandwidth, mismatchAt, ripplesIn, type Aim } from '../../physics/sweep';
import { fixed, hertz, percent } from '../../scene/format';
import { remember } from '../../scene/remember';
import { limitWords, MEASURES, type Measure } from '../../scene/sweepKinds';
import type { Instrument, Subject } from '../instrument';
import { right, type Point } from '../kit/geometry';
import { keyRow } from '../kit/key';
import type { Pen } from '../kit/Pen';
import { onAxis, Plot, type Axis } from '../kit/Plot';
import { paintTag } from '../kit/tag';
import { aimOf } from '../parts/aim';
import { hasJunction } from '../parts/alongNetwork';
import { edgeWords, frequencyAxis, hasPlainLoad, keyWithoutParts, spanFor, usualLimit } from '../parts/bands';
import {
  designKey,
  designStyle,
  labelBand,
  labelLevel,
  presentStyle,
  presentWords,
  shadeBand,
} from '../parts/sweepMarks';

const POINTS = { least: 120, most: 800, perRipple: 40, fewestPerRipple: 5 };
/** Far off every scale, but finite, so that a curve runs to the plot's edge. */
const OFF_SCALE = 1e3;

/** A scale that would reach beyond this |Γ| runs to 1. */
const NEARLY_ALL = 0.75;
const LOW_LIMIT = 0.15;

/** A load that changes with frequency tilts equal ripples, and a limit at their very height would end the band at one. */
const RIPPLE_SLACK = 1.4;

/** In |Γ|: two curves this near are drawn as one. */
const SAME_CURVE = 0.003;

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
  const own = analysis.kind.limit?.(scene);
  const slack = scene.response === 'ripple' && !hasPlainLoad(analysis.chain) ? RIPPLE_SLACK : 1;
  return (
    scene.limit ?? (own === undefined ? usualLimit(analysis.chain) : Math.min(slack * own, (1 + own) / 2))
  );
}

/** Rows of frequency and |Γ|. Longer cables ripple faster, and get more points. */
function sweepOf(chain: Chain, aim: Aim, [from, to]: Span, steps?: number): Point[] {
  const wanted = POINTS.perRipple * ripplesIn(chain, to - from, aim);
  const frequencies = evenly(from, to, steps ?? 2 * Math.round(clamp(wanted, POINTS.least, POINTS.most) / 2));
  // A narrow dip must not fall between two points.
  if (!steps && chain.f > from && chain.f < to) frequencies.push(chain.f);
  return frequencies.sort((a, b) => a - b).map((f) => [f, mismatchAt(chain, f, aim)]);
}

/** Whether a chain's curve would be hidden under this one. */
function liesOn(curve: readonly Point[], chain: Chain, aim: Aim): boolean {
  return curve.every(([f, size]) => Math.abs(mismatchAt(chain, f, aim) - size) < SAME_CURVE);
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
  // Squaring would press a low limit flat against the axis.
  const most = (measure === 'power' && limit < LOW_LIMIT ? 2.5 : 7) * limit;
  const wanted = Math.max(clamp(1.05 * worst, 1.5 * limit, most), 1.15 * present);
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

export default {
  title({ scene, analysis }) {
    const { name } = WORDS[scene.sweep];
    const place = hasJunction(analysis) ? 'at the junction' : 'at the input';
    const where = aimOf(scene.network, analysis.chain) === 'z0' ? place : 'against a conjugate match';
    const limit = `limit ${limitWords(limitOf({ scene, analysis }), scene.sweep).join(' ')}`;
    return [`${name} ${where}; ${limit}`, `${name}; ${limit}`, name, 'Sweep'];
  },
  steadyOnly: true,
  paint(pen, area, subject) {
    const { scene, analysis } = subject;
    const { theme } = pen;
    const { chain } = analysis;
    const aim = aimOf(scene.network, chain);
    const { span, chains, bands, curves } = designSweepsOf(subject);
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
    const own = sweepOf(chain, aim, span);
    const band = bandwidth(chain, limit, aim);
    const inUse = chains.findIndex((other) => liesOn(own, other, aim));
    const rest = offered.length > 0 ? keyRow(pen, area, designKey(theme, analysis, bands, inUse)) : area;
    const worst = max([own, ...curves].flat(), ([, size]) => size) ?? 1;
    const plot = new Plot(pen, rest, frequencyAxis(span), scaleOf(scene.sweep, limit, present, worst));

    const edges = band ? shadeBand(pen, plot, band) : [];
    const level = plot.at(span[0], valueOf(limit));
    plot.across(valueOf(limit), { stroke: theme.muted, width: 0.14, dashed: true });
    pen.reserveCurve([level, [right(plot.box), level[1]]]);
    offered.forEach((curve, index) => {
      if (index !== inUse) plot.clearCurve(measured(curve), designStyle(theme, index));
    });
    plot.clearCurve(measured(own), presentStyle(theme));
    const now = plot.pinned(chain.f, valueOf(present));
    for (const f of edges) pen.dot(plot.at(f, valueOf(limit)), theme.ink, 0.4);
    if (onAxis(chain.f, plot.x)) pen.dot(now, theme.input);

    if (band) labelBand(pen, plot, band, chain.f, valueOf(limit));
    else if (onAxis(chain.f, plot.x)) pen.label('now', now, -Math.PI / 2, 1.2, presentWords(theme), plot.box);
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
