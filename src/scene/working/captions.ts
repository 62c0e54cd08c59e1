// The words of the working, in the captions' markup. Each is read off the solved design.
import type Complex from 'complex.js';
import type { Cable, Stub } from '../../physics/chain';
import { renormalise, vswrOf } from '../../physics/reflection';
import type { Analysis } from '../analysis';
import { fixed, metres, ohms, rectangular, rounded, wavelengths } from '../format';
import { designsOf } from '../networks';
import {
  addedAs,
  gridValue,
  loadReflection,
  ownReflection,
  rimReading,
  type Leg,
  type Reading,
} from './legs';

/** A leg whose part has a length. */
export type CableLeg = Leg & { readonly cable: Cable };

const LETTERS = { y: { real: 'g', imaginary: 'b' }, z: { real: 'r', imaginary: 'x' } };
/** What is shown to two places is taken to be on a line of the grid if it reads so. */
const READS_AS = 0.005;

const valueAt = (gamma: Complex, as: Reading): string => `${as} = ${rectangular(gridValue(gamma, as))}`;

function lengthOf({ wavelength }: Analysis, cable: Cable): string {
  return `${wavelengths(cable.metres / wavelength)}, or ${metres(cable.metres, 3, wavelength)}`;
}

export function normalising(analysis: Analysis): string {
  const { load, z0 } = analysis.chain;
  const z = rectangular(gridValue(loadReflection(analysis), 'z'));
  return `Normalise the load. Z_L is ${ohms(load, 4)} and Z_0 is ${rounded(z0, 4)} Ω, so z_L = Z_L/Z_0 = ${z}.`;
}

/** `waiting` says that a quarter wave of stub is on the stage before its turn. */
export function plotting(analysis: Analysis, waiting: boolean): string {
  const { re, im } = gridValue(loadReflection(analysis), 'z');
  const other = Math.abs(im) < READS_AS ? 'the axis, x = 0' : `the arc x = ${fixed(im, 2)}`;
  const effect = analysis.chain.loss > 0 ? 'changes least' : 'changes nothing';
  const aside = waiting ? ` Until it is cut, a stub waits at λ/4, where it ${effect}.` : '';
  return `Plot z_L where the circle r = ${fixed(re, 2)} meets ${other}.${aside}`;
}

export function circling(analysis: Analysis): string {
  const gamma = loadReflection(analysis);
  return (
    `Draw the circle through it, about the centre. On the scales below, its radius reads ` +
    `|Γ| = ${fixed(gamma.abs(), 2)} and VSWR ${fixed(vswrOf(gamma), 2)}.`
  );
}

export function crossing(analysis: Analysis): string {
  const y = rectangular(gridValue(loadReflection(analysis), 'y'));
  return `In shunt, admittances add. Cross through the centre to the far side, and read y_L = 1/z_L = ${y}.`;
}

/** Why a line's path leaves the circle about the centre, if it does. */
function straying({ chain }: Analysis, { cable }: CableLeg): string {
  if (cable.z0 !== chain.z0) return ` A ${rounded(cable.z0, 4)} Ω line turns about a centre of its own.`;
  return chain.loss > 0 ? ' Loss draws it inwards.' : '';
}

/** The turn to where a single stub can finish the match. A lossy stub brings some of the real part itself. */
export function turningToCircle(analysis: Analysis, leg: CableLeg, as: Reading): string {
  const aim = `${LETTERS[as].real} = 1`;
  const length = leg.cable.metres / analysis.wavelength;
  const passes = designsOf(analysis.scene).designs.some(({ values: [line] }) => line < length - READS_AS);
  const there =
    Math.abs(gridValue(leg.to, as).re - 1) < READS_AS
      ? `${passes ? 'past an earlier crossing and ' : ''}on to the ${aim} circle: ${valueAt(leg.to, as)}.`
      : `to ${valueAt(leg.to, as)}. The stub’s loss will bring it to ${aim}.`;
  return `Turn clockwise, towards the generator, ${there}${straying(analysis, leg)}`;
}

export function needingNoLine(leg: Leg, as: Reading): string {
  return `At ${valueAt(leg.to, as)} it needs no turning, so there is no line: work at the load itself.`;
}

export function turningToAxis(analysis: Analysis, leg: CableLeg): string {
  const onAxis = Math.abs(gridValue(leg.to, 'z').im) < READS_AS;
  return (
    `A transformer needs a real load. Turn clockwise, towards the generator, ` +
    `${onAxis ? 'on to' : 'towards'} the axis: ${valueAt(leg.to, 'z')}.${straying(analysis, leg)}`
  );
}

/** The turn along a line whose length is given, not sought. */
export function turningBy(analysis: Analysis, leg: CableLeg, between: string): string {
  const length = wavelengths(leg.cable.metres / analysis.wavelength);
  return `Turn clockwise through the ${length} between ${between}, to ${valueAt(leg.to, 'y')}.${straying(analysis, leg)}`;
}

/** "from 0.065 to 0.175", with whatever else it takes to add up to the cable's length. */
function alongRim(analysis: Analysis, leg: CableLeg, as: Reading): string {
  const { z0, metres: length } = leg.cable;
  const [start, end] = [0, length].map((at) => rimReading(ownReflection(analysis, leg, z0, at), as));
  const laps = Math.round(2 * (length / analysis.wavelength - (end - start)));
  const through = laps === 0 ? '' : laps === 1 ? ' through 0.5' : `, passing 0.5 ${laps} times,`;
  const shown = (value: number): number => Math.round(1000 * value);
  const addsUp = shown(end) - shown(start) + 500 * laps === shown(length / analysis.wavelength);
  return `from ${fixed(start, 3)}${through} to ${fixed(end, 3)}${addsUp ? '' : ' (both rounded)'}`;
}

export function readingRim(analysis: Analysis, leg: CableLeg, as: Reading): string {
  const { cable } = leg;
  const own =
    cable.z0 === analysis.chain.z0 ? '' : `, with both points normalised to ${rounded(cable.z0, 4)} Ω`;
  return `Read the rim${own}: ${alongRim(analysis, leg, as)}. The line is ${lengthOf(analysis, cable)}.`;
}

export function sizingStub(analysis: Analysis, leg: CableLeg & { part: Stub }): string {
  const { part, cable, name } = leg;
  const { z0 } = analysis.chain;
  const as = addedAs(part.way);
  const own = ownReflection(analysis, leg, cable.z0, cable.metres);
  const adds = (gamma: Complex): string => fixed(gridValue(gamma, as).im, 2);
  const rescaled = cable.z0 === z0 ? '' : `, which is ${adds(own)} on its own ${rounded(cable.z0, 4)} Ω`;
  return (
    `The ${name} must add ${LETTERS[as].imaginary} = ${adds(renormalise(own, cable.z0, z0))}${rescaled}. ` +
    `Go round the rim from its ${part.end === 'open' ? 'open end' : 'short'}, ${alongRim(analysis, leg, as)}. ` +
    `It is ${lengthOf(analysis, cable)}.`
  );
}

export function addingStub({ part, name, from, to }: Leg & { part: Stub }, arrival: string): string {
  const as = addedAs(part.way);
  return `Adding the ${name} takes ${valueAt(from, as)} to ${rectangular(gridValue(to, as))}${arrival}.`;
}

export function turningTheCircle({ wavelength }: Analysis, spacing: CableLeg): string {
  return (
    `The stubs are ${wavelengths(spacing.cable.metres / wavelength)} apart. Carry the g = 1 circle that far ` +
    `towards the load, anticlockwise. The nearer stub aims for this turned circle.`
  );
}

export function sizingTransformer(analysis: Analysis, { from, cable }: CableLeg): string {
  const { z0 } = analysis.chain;
  const r = gridValue(from, 'z').re;
  const formula = rounded(z0 * Math.sqrt(r), 4);
  const length = lengthOf(analysis, cable);
  const exact = formula === rounded(cable.z0, 4) && length.startsWith(wavelengths(0.25));
  return (
    `For r = ${rounded(r, 4)} the transformer needs Z_0·r^{1/2} = ${formula} Ω. ` +
    (exact ? `It is ${length}.` : `With loss, the solver makes it ${rounded(cable.z0, 4)} Ω and ${length}.`)
  );
}

export function transforming({ from, to }: Leg): string {
  return `Half a turn on the transformer’s own circle takes ${valueAt(from, 'z')} to ${rectangular(gridValue(to, 'z'))}, the centre.`;
}

export const HALF_TURN =
  'Turn the sheet half round and it is the admittance grid. y_L lands on z_L: they were the same load all along.';

/** `parts` says what was cut. */
export function concluding({ steady }: Analysis, parts: readonly string[]): string {
  return `Matched, with VSWR ${fixed(steady.vswr, 2)} on the input: ${parts.join(', ')}.`;
}
