// What the stage's labels say, in each of their forms.
import type { Cable, Lumped } from '../physics/chain';
import { circuitOf } from '../physics/circuit';
import { isSourceMatched } from '../physics/generator';
import type { Load } from '../physics/network';
import { powerOf, wavesAt } from '../physics/segment';
import { hasWavelengths } from '../scene/chainOf';
import { capitalised, hertz, loadAsGiven, metres, ohms, percent } from '../scene/format';
import { rounded, wavelengths, withUnit } from '../scene/format';
import { STAND_IN_NOTE } from '../scene/measuredScene';
import { ELEMENT_UNITS } from '../scene/notation/parts';
import type { Scene } from '../scene/scene';
import type { Form } from './labelRoom';
import type { Placement } from './lanes';
import type { Staging } from './staging';

/** A label's lines, in each form. */
export type Words = Readonly<Record<Form, readonly string[]>>;

const present = (words: readonly (string | false)[]): string[] => words.filter((word) => word !== false);

/** `main` is always said, and the details where there is room, of which the briefer forms keep only `chief`. */
function worded(title: string, main: string, details: readonly string[], chief?: string): Words {
  const rest = details.length > 0 ? [details.join(' · ')] : [];
  return {
    line: [`${title}  ${[main, ...details].join(' · ')}`.trim()],
    short: [`${title}  ${main}`.trim()],
    lines: [`${title}  ${main}`.trim(), ...rest],
    brief: chief ? [main, chief] : [title, main].filter(Boolean),
    value: [chief ?? (main || title)],
  };
}

function titleOf(staging: Staging, cable: Cable): { title: string; short: string } {
  const { analysis } = staging;
  const alone = analysis.chain.parts.length === 0;
  const name = cable.kind === 'input' ? (alone ? 'cable' : 'input') : analysis.called(cable);
  const own = analysis.chain.parts[cable.part];
  const short = capitalised(name);
  if (own?.kind !== 'stub') return { title: short, short };
  const sort = `${own.end === 'open' ? 'open' : 'shorted'}${own.way === 'series' ? ' series' : ''}`;
  return { title: capitalised(name.replace('stub', `${sort} stub`)), short };
}

function impedanceOf({ analysis }: Staging, { z0, farZ0 }: Cable): string | undefined {
  if (z0 !== farZ0) return `${rounded(z0)} to ${rounded(farZ0)} Ω`;
  return z0 === analysis.chain.z0 ? undefined : `${rounded(z0)} Ω`;
}

/** An ideal source has no available power to take shares of. */
function speaksOfPower({ scene, analysis }: Staging): boolean {
  const { source, emf } = analysis.chain;
  return scene.quantity === 'power' && scene.answers && !analysis.history && source.re > 0 && emf !== 0;
}

/** The mean power that enters a cable and that leaves its far end, as shares of the generator's available power. */
function flowThrough({ analysis }: Staging, cable: Cable): { entering: number; leaving: number } {
  const { emf, source } = analysis.chain;
  const segments = analysis.segmentsOf(cable);
  const shareAt = (slice: number, along: number): number =>
    Math.max(0, powerOf(wavesAt(segments[slice], along), segments[slice].z0) / (emf ** 2 / (4 * source.re)));
  return { entering: shareAt(0, 0), leaving: shareAt(segments.length - 1, 1) };
}

function powerWords(staging: Staging, cable: Cable): Words {
  const { chain, steady } = staging.analysis;
  const { short } = titleOf(staging, cable);
  const { entering, leaving } = flowThrough(staging, cable);
  const lost = Math.max(0, entering - leaving);
  const last = cable.part === chain.parts.length - 1;
  const [share, fate] =
    cable.kind === 'stub'
      ? [lost, chain.loss > 0 ? 'lost' : 'net']
      : last
        ? [steady.power.load, 'to the load']
        : [leaving, 'goes on'];
  const losses = cable.kind !== 'stub' && chain.loss > 0 ? [`${percent(lost)} lost`] : [];
  const main = `${percent(share)} ${fate}`;
  return {
    line: [[`${short}: ${main}`, ...losses].join(', ')],
    short: [`${short}: ${main}`],
    lines: [[short, ...losses].join(': '), main],
    brief: [percent(share), last && cable.kind !== 'stub' ? 'arrives' : fate],
    value: [percent(share)],
  };
}

/** Under a step, lengths are metres and delays. */
function lengthsOf({ scene, analysis }: Staging, length: number): [string, string] {
  const turns = length / analysis.wavelength;
  return hasWavelengths(scene)
    ? [wavelengths(turns), metres(length, 3, analysis.wavelength)]
    : [metres(length), withUnit(turns / analysis.chain.f, 's')];
}

export function cableWords(staging: Staging, { cable }: Placement): Words {
  if (speaksOfPower(staging)) return powerWords(staging, cable);

  const { title, short } = titleOf(staging, cable);
  const [main, other] = lengthsOf(staging, cable.metres);
  // In the steady state the input's length hardly matters, so it takes little room.
  if (cable.kind === 'input' && hasWavelengths(staging.scene))
    return { ...worded(title, main, []), brief: [title], value: [title] };
  const z0 = impedanceOf(staging, cable);
  const { line, lines } = worded(title, main, z0 ? [other, z0] : [other]);
  return { ...worded(short, main, [], cable.kind === 'stub' ? undefined : z0), line, lines };
}

export function lumpedWords({ element, value }: Lumped): Words {
  return worded('', withUnit(value, ELEMENT_UNITS[element]), []);
}

/** A reactance in ohms means nothing without a frequency, so under a step it is given as its part. */
function impedanceWords(scene: Scene, load: Load): string {
  if (hasWavelengths(scene) || typeof load === 'string') return ohms(load);
  return loadAsGiven({ ...load, circuit: circuitOf(load, scene.f) });
}

export function generatorWords({ scene, analysis: { chain } }: Staging): Words {
  const main = hasWavelengths(scene) ? hertz(chain.f) : withUnit(chain.emf, 'V');
  const behind =
    hasWavelengths(scene) && isSourceMatched(chain) ? [] : [`behind ${impedanceWords(scene, chain.source)}`];
  return {
    ...worded('', main, []),
    line: [[main, ...behind].join(' ')],
    lines: [main, ...behind],
    brief: [main, ...behind],
  };
}

/** A gliding load passes values such as 20.1 − 0.0194j Ω, whose length would shove the other labels about. */
function inPassing(load: Load): Load {
  if (typeof load === 'string' || load.circuit) return load;
  const places = Math.hypot(load.re, load.im) < 10 ? 1 : 0;
  return { re: Number(load.re.toFixed(places)), im: Number(load.im.toFixed(places)) };
}

export function loadWords(staging: Staging): Words {
  const { scene, analysis, dressing } = staging;
  const [from, to] = dressing.leaving?.ends ?? [scene, scene];
  const load = ohms(from.load) === ohms(to.load) ? scene.load : inPassing(scene.load);
  const main = dressing.unknownLoad ? '?' : impedanceWords(scene, load);
  // The cable that ends at the load says what gets there. After any other part, the load must say it.
  const last = analysis.chain.parts.at(-1);
  const says =
    speaksOfPower(staging) && last !== undefined && (last.kind === 'stub' || last.kind === 'lumped');
  const gets = says ? [`gets ${percent(analysis.steady.power.load)}`] : [];
  return {
    ...worded('', main, []),
    line: [[main, ...gets].join(' ')],
    lines: [main, ...gets],
  };
}

/** What a viewer must know to read the picture rightly. Each note runs from its fullest wording to its shortest. */
export function notesOn({ scene, analysis: { history, chain } }: Staging): string[][] {
  const unsettled =
    history?.settledAt === null &&
    `Not settled within ${hasWavelengths(scene) ? `${history.periods} periods` : withUnit(history.periods / chain.f, 's')}`;
  return [
    present([unsettled, unsettled && 'Not settled']),
    history && scene.measured ? [STAND_IN_NOTE, 'The load is an R-L or R-C stand-in', 'A stand-in load'] : [],
  ].filter((note) => note.length > 0);
}
