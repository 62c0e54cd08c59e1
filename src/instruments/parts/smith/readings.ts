// The numbers that go with the chart: beneath it, beside it, and under the pointer.
import type Complex from 'complex.js';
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

/** One written line of the construction. */
export interface Entry {
  readonly stroke: number;
  /** Only the first entry about a thing names it. */
  readonly name: string;
  readonly text: string;
  readonly colour: string;
}

const UNITS = { resistor: 'Ω', inductor: 'H', capacitor: 'F' };
const LARGEST_SUMMARY = 2.8;
export const ENTRY_HEIGHT = 3;
const NAME_WIDTH = 8.8;
/** Beyond this radius a chart can be read to a third place. */
const THREE_PLACES = 60;

function sizeOf({ analysis }: Drawing, { part, cable }: Leg): string {
  if (!cable) return withUnit((part as Lumped).value, UNITS[(part as Lumped).element]);
  const own = cable.kind !== 'taper' && cable.z0 !== analysis.chain.z0 ? ` of ${rounded(cable.z0)} Ω` : '';
  return `${wavelengths(cable.metres / analysis.wavelength)}${own}`;
}

export function entriesOf(theme: Theme, drawing: Drawing): Entry[] {
  const { analysis, reads } = drawing;
  const load = loadReflection(analysis);
  const value = (gamma: Complex, as = reads): string => `${as} = ${rectangular(gridValue(gamma, as))}`;
  const ofLoad = { name: '', colour: theme.ink };
  const ofInput = { stroke: lastStroke(analysis), name: '', colour: theme.input };
  return [
    { ...ofLoad, stroke: OPENING.normalise, name: 'load', text: value(load, 'z') },
    { ...ofLoad, stroke: OPENING.circle, text: `Γ = ${polar(load)}` },
    { ...ofLoad, stroke: OPENING.circle, text: `VSWR ${fixed(vswrOf(load), 2)}` },
    ...(reads === 'y' ? [{ ...ofLoad, stroke: OPENING.cross, text: value(load) }] : []),
    ...legsOf(analysis)
      .filter(({ cable }) => cable?.kind !== 'line' || cable.metres > 0)
      .flatMap((leg) => {
        const colour = leg.cable ? cableColour(theme, leg.cable.name) : theme.ink;
        const texts = [sizeOf(drawing, leg), value(leg.to)];
        // A stub is sized before it is added, but a line is turned before it is measured.
        return ('way' in leg.part ? texts : texts.toReversed()).map((text, index) => ({
          stroke: leg.stroke + index,
          name: index === 0 ? leg.name : '',
          text,
          colour,
        }));
      }),
    { ...ofInput, name: 'input', text: `Γ = ${polar(analysis.steady.gamma)}` },
    { ...ofInput, text: `VSWR ${fixed(analysis.steady.vswr, 2)}` },
  ];
}

/** A line is sized as it grows, so its entry waits for the end of its stroke. */
const strengthIn = (drawing: Drawing, { stroke }: Entry): number => drawn(drawing, stroke) ** 4;

/** `entries` in a column from the top of `box`. Those in the middle are left out if there is no room for all. */
export function paintEntries(pen: Pen, box: Box, drawing: Drawing, entries: readonly Entry[]): void {
  const room = Math.floor(box.height / ENTRY_HEIGHT);
  const gap = {
    ...entries[Math.min(room, entries.length) - 1],
    name: '…',
    text: '',
    colour: pen.theme.muted,
  };
  const shown = entries.length > room ? [...entries.slice(0, room - 3), gap, ...entries.slice(-2)] : entries;
  shown.forEach((entry, row) => {
    const y = box.y + (row + 0.5) * ENTRY_HEIGHT;
    const { name, text, colour } = entry;
    pen.surface.faded(strengthIn(drawing, entry), () => {
      pen.text(name, [box.x, y], { colour, bold: true, room: NAME_WIDTH });
      pen.text([text, text.replaceAll(' ', '')], [box.x + NAME_WIDTH, y], {
        colour,
        room: box.width - NAME_WIDTH,
      });
    });
  });
}

/** One row: the input's Γ and VSWR, or the latest reading of a construction that is under way. */
export function paintSummary(pen: Pen, row: Box, drawing: Drawing): void {
  const { analysis } = drawing;
  const whole = drawn(drawing, lastStroke(analysis)) === 1;
  const latest = (): string[] =>
    entriesOf(pen.theme, drawing)
      .filter(({ stroke }) => drawn(drawing, stroke) === 1)
      .map(({ text }) => text)
      .slice(-1);
  const words = whole
    ? [`Γ = ${polar(analysis.steady.gamma)}`, `VSWR ${fixed(analysis.steady.vswr, 2)}`]
    : latest();
  if (words.length === 0) return;
  const wording = [words.join('     '), words.join('  '), words.join('  ').replace(/ ([=∠]) /g, '$1')];
  const size = Math.max(
    SMALL,
    Math.min(LARGEST_SUMMARY, row.width / pen.measure(wording[0], { size: 1.01 })),
  );
  pen.text(wording, middle(row), { size, align: 'centre' });
}

/** What a place on the chart stands for. On the textbooks' sheet, that depends on whether it is a z or a y. */
export function readingsAt({ plane, carried, reads, onPaper }: Drawing, gamma: Complex): string[] {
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
