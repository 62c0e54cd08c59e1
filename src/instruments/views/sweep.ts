import { withMatch } from '../../physics/match';
import { wavelength, type Network } from '../../physics/network';
import { returnedPower } from '../../physics/reflection';
import { BAND_EDGE, bandwidth, reflectionAt, sweepRange, type Band } from '../../physics/sweep';
import { matchKey, type Analysis } from '../../scene/analysis';
import { clamp } from '../../scene/blend';
import { hertz, percent, prefixFor, rounded } from '../../scene/format';
import { remember } from '../../scene/remember';
import { evenly } from '../../scene/tables';
import type { Instrument } from '../instrument';
import type { Point } from '../kit/geometry';
import { keyRow, type KeyEntry } from '../kit/key';
import { Plot } from '../kit/Plot';

const width = (band: Band | null): number => (band ? band.high - band.low : 0);

/** A band's width in hertz, and as a share of `f`. */
function widthWords(band: Band | null, f: number): [string, string] {
  const more = band?.closed === false ? '>' : '';
  return [more + hertz(width(band), 3), `${more}${rounded((100 * width(band)) / f, 2)}%`];
}

/** Longer cables ripple faster, and get more points. */
function sweepOf(network: Network, [from, to]: [number, number], steps?: number): Point[] {
  const ripples = ((network.line + network.stub) / wavelength(network)) * ((to - from) / network.f);
  return evenly(from, to, steps ?? Math.round(clamp(100 * ripples, 120, 800))).map((f) => [
    f,
    returnedPower(reflectionAt(network, f)),
  ]);
}

/** Dragging a length leaves all this as it is. A narrow match narrows the range, so that it can be seen. */
const matchesOf = remember(
  (analysis: Analysis) => matchKey(analysis.network),
  ({ network, matching }) => {
    const matched = matching.matches.map((match) => withMatch(network, match));
    const bands = matched.map(bandwidth);
    const widest = Math.max(0, ...bands.map(width)) || network.f;
    const range = sweepRange(network, clamp((4 * widest) / network.f, 1e-5, 0.5));
    return { range, matched, bands, curves: matched.map((each) => sweepOf(each, range)) };
  },
);

export default {
  title: () => ['Power returned across frequency', 'Power returned', 'Sweep'],
  steadyOnly: true,
  paint(pen, area, { analysis }) {
    const { theme } = pen;
    const { network, solution } = analysis;
    const { range, bands, curves } = matchesOf(analysis);
    const styles = [
      { stroke: theme.target, width: 0.24 },
      { stroke: theme.ink, width: 0.24, dashed: true },
    ];
    const entries = bands.map((band, index): KeyEntry => {
      const [full, brief] = widthWords(band, network.f);
      const words = [
        `match ${index + 1}: ${full} wide`,
        `${index + 1}: ${full} wide`,
        `${full} wide`,
        `BW ${brief}`,
        brief,
      ];
      return { words, colour: styles[index].stroke, sample: styles[index] };
    });
    const rest = keyRow(pen, area, entries);
    const [prefix, unit] = prefixFor(network.f);
    const x = {
      from: range[0],
      to: range[1],
      format: (f: number) => rounded(f / unit, 8),
      unit: `${prefix}Hz`,
    };
    const plot = new Plot(pen, rest, x, { from: 0, to: 1, ticks: [0, 0.5, 1], format: percent });
    plot.across(BAND_EDGE ** 2, { stroke: theme.muted, width: 0.14, dashed: true });
    curves.forEach((curve, index) => plot.curve(curve, styles[index]));
    plot.curve(sweepOf(network, range), { stroke: theme.input, width: 0.45 });
    const now = plot.pinned(network.f, returnedPower(solution.gamma));
    const band = plot.box.height > 16 && bandwidth(network);
    if (band)
      pen.line(
        [band.low, band.high].map((f) => plot.pinned(f, BAND_EDGE ** 2)),
        theme.input,
        0.6,
      );
    pen.dot(now, theme.input);
    const words = band ? `now: ${widthWords(band, network.f)[0]} wide` : 'now';
    pen.label(
      words,
      band ? plot.pinned(band.high, BAND_EDGE ** 2) : now,
      -Math.PI / 4,
      1.2,
      { colour: theme.input, bold: true },
      plot.box,
    );
    if (plot.box.width > 24)
      pen.label(
        'VSWR 2',
        plot.at(range[0], BAND_EDGE ** 2),
        -Math.PI / 4,
        0.4,
        { colour: theme.muted },
        plot.box,
      );
    return {};
  },
  table({ analysis }) {
    const { range, matched } = matchesOf(analysis);
    const curves = [analysis.network, ...matched].map((network) => sweepOf(network, range, 400));
    return {
      columns: [
        'frequency (Hz)',
        'returned now',
        ...matched.map((_, index) => `returned with match ${index + 1}`),
      ],
      rows: curves[0].map(([f], row) => [f, ...curves.map((curve) => curve[row][1])]),
    };
  },
} satisfies Instrument;
