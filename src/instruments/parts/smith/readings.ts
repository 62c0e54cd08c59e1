// The numbers that go with the chart: beneath it, on the worked sheet, and under the pointer.
import type Complex from 'complex.js';
import { clamp } from '../../../physics/arithmetic';
import type { Lumped } from '../../../physics/chain';
import { vswrOf } from '../../../physics/reflection';
import { fixed, polar, rectangular, rounded, wavelengths, withUnit } from '../../../scene/format';
import { cableColour, type Theme } from '../../../scene/theme';
import {
  gridValue,
  lastStroke,
  legsOf,
  loadReflection,
  OPENING,
  rimReading,
} from '../../../scene/working/legs';
import type { Leg } from '../../../scene/working/legs';
import type { Readout } from '../../instrument';
import { middle, type Box } from '../../kit/geometry';
import { SMALL, type Pen } from '../../kit/Pen';
import { paintTag } from '../../kit/tag';
import { drawn, type Drawing } from './drawing';
import { offChart } from './plane';

/** What is written down about the load, one part or the input, each reading with the stroke that gives it. */
export interface Entry {
  readonly name: string;
  readonly colour: string;
  readonly readings: readonly { readonly stroke: number; readonly text: string }[];
}

const UNITS = { resistor: 'Ω', inductor: 'H', capacitor: 'F' };
const LARGEST_SUMMARY = 2.8;
/** Beyond this radius a chart can be read to a third place. */
const THREE_PLACES = 60;

function sizeOf({ analysis }: Drawing, { part, cable }: Leg): string {
  if (!cable) return withUnit((part as Lumped).value, UNITS[(part as Lumped).element]);
  const own = cable.kind !== 'taper' && cable.z0 !== analysis.chain.z0 ? ` of ${rounded(cable.z0)} Ω` : '';
  return `${wavelengths(cable.metres / analysis.wavelength)}${own}`;
}

/** From the load to the input. */
export function entriesOf(theme: Theme, drawing: Drawing): Entry[] {
  const { analysis, reads } = drawing;
  const { gamma, vswr } = analysis.steady;
  const load = loadReflection(analysis);
  const value = (of: Complex, as = reads): string => `${as} = ${rectangular(gridValue(of, as))}`;
  const ofLoad = [
    { stroke: OPENING.normalise, text: value(load, 'z') },
    { stroke: OPENING.circle, text: `VSWR ${fixed(vswrOf(load), 2)}` },
    ...(reads === 'y' ? [{ stroke: OPENING.cross, text: value(load) }] : []),
  ];
  const ofPart = (leg: Leg): Entry => {
    const texts = [sizeOf(drawing, leg), value(leg.to)];
    // A stub is sized before it is added, but a line is turned before it is measured.
    const ordered = 'way' in leg.part ? texts : texts.toReversed();
    const colour = leg.cable ? cableColour(theme, leg.cable.name) : theme.ink;
    return {
      name: leg.name,
      colour,
      readings: ordered.map((text, index) => ({ stroke: leg.stroke + index, text })),
    };
  };
  const ofInput = [value(gamma), `Γ = ${polar(gamma)}`, `VSWR ${fixed(vswr, 2)}`];
  return [
    { name: 'load', colour: theme.ink, readings: ofLoad },
    ...legsOf(analysis)
      .filter(({ cable }) => cable?.kind !== 'line' || cable.metres > 0)
      .map(ofPart),
    {
      name: 'input',
      colour: theme.input,
      readings: ofInput.map((text) => ({ stroke: lastStroke(analysis), text })),
    },
  ];
}

/** One row: the input's readings, or the latest of a construction that is under way. The first go if room is short. */
export function paintSummary(pen: Pen, row: Box, drawing: Drawing): void {
  const isDrawn = ({ stroke }: Entry['readings'][number]): boolean => drawn(drawing, stroke) === 1;
  const entry = entriesOf(pen.theme, drawing).findLast(({ readings }) => readings.some(isDrawn));
  if (!entry) return;
  const whole = entry.name === 'input';
  const texts = entry.readings.filter(isDrawn).map(({ text }) => text);
  const last = texts.slice(-2);
  const all = whole ? texts : [`${entry.name}:`, ...texts];
  const wording = [
    ...(drawing.onPaper ? [all.join('    '), all.join('  ')] : []),
    last.join('     '),
    last.join('  '),
    last.join('  ').replace(/ ([=∠]) /g, '$1'),
    texts[texts.length - 1],
  ];
  const size = clamp(row.width / pen.measure(wording[0], { size: 1.01 }), SMALL, LARGEST_SUMMARY);
  pen.text(wording, middle(row), { size, align: 'centre', colour: whole ? pen.theme.ink : entry.colour });
}

/** What a place on the chart stands for. On the textbooks' sheet, that depends on whether it is a z or a y. */
function readingsAt({ plane, carried, reads, onPaper }: Drawing, gamma: Complex): string[] {
  const places = plane.radius > THREE_PLACES ? 3 : 2;
  const value = (as: 'y' | 'z'): string => rectangular(gridValue(gamma, as), places);
  const angle = (of: Complex): string =>
    `${fixed(of.abs(), places)} ∠ ${fixed((of.arg() * 180) / Math.PI, places - 2)}°`;
  const rim = onPaper ? [`${wavelengths(rimReading(gamma, reads))} towards generator`] : [];
  if (carried <= 0.5) return [`z = ${value('z')}`, `y = ${value('y')}`, `Γ = ${angle(gamma)}`, ...rim];
  return [
    `z or y = ${value('y')}`,
    `y or z = ${value('z')}`,
    `as z, Γ = ${angle(gamma.neg())}`,
    `as y, Γ = ${angle(gamma)}`,
    ...rim,
  ];
}

/** Within `rim` of the grid, a pointer reads its edge. While answers are hidden, only a blank chart reads out. */
export function readoutOf(drawing: Drawing, rim: number): Readout | undefined {
  const { plane, window, scene } = drawing;
  if (!scene.answers && drawn(drawing, OPENING.normalise) > 0) return undefined;
  return {
    area: window,
    paint(pen, at) {
      const gamma = offChart(plane, at);
      if ((gamma.abs() - 1) * plane.radius > rim) return;
      paintTag(pen, at, readingsAt(drawing, gamma.abs() > 1 ? gamma.sign() : gamma));
    },
  };
}
