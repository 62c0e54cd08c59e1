import { isInPath, type Cable, type Lumped, type Stub } from '../../physics/chain';
import { reflectionOf } from '../../physics/reflection';
import { distanceTo } from '../../physics/runs';
import type { Analysis } from '../../scene/analysis';
import { loadAsGiven, ohms, withUnit } from '../../scene/format';
import { ELEMENT_SYMBOLS, ELEMENT_UNITS } from '../../scene/notation/parts';

/** Something that sends an echo, and how much cable lies between it and the generator. */
export interface Cause {
  readonly metres: number;
  /** From the fullest to the shortest. */
  readonly names: readonly string[];
}

export function valueWords({ element, value }: Lumped): string {
  return withUnit(value, ELEMENT_UNITS[element]);
}

function namesOf(part: Lumped | Stub): string[] {
  if (part.kind === 'stub') return [`${part.way} stub`, 'stub'];
  return [`${part.way} ${valueWords(part)}`, `${part.way} ${ELEMENT_SYMBOLS[part.element]}`];
}

/** Every part across or in the path, change of Z0, stub's end and mismatched load, nearest first. */
export function causesOf({ chain, cables, called }: Analysis): Cause[] {
  const path = cables.filter(({ kind, metres }, index) => kind !== 'stub' && (metres > 0 || index === 0));
  const endOf = (cable: Cable): number => distanceTo(cables, cable) + cable.metres;
  const branches = chain.parts.flatMap((part, index) =>
    isInPath(part) ? [] : [{ metres: distanceTo(cables, { part: index }), names: namesOf(part) }],
  );
  const steps = path.slice(1).flatMap((cable, before) => {
    const z0 = ohms({ re: cable.z0, im: 0 });
    const names = cable.z0 === path[before].farZ0 ? [] : [`${z0} cable`, z0];
    if (cable.z0 !== cable.farZ0) names.unshift('taper');
    return names.length > 0 ? [{ metres: distanceTo(cables, cable), names }] : [];
  });
  const stubEnds = cables
    .filter(({ kind }) => kind === 'stub')
    .map((cable) => ({ metres: endOf(cable), names: [`${called(cable)}’s end`, 'end'] }));
  const last = path[path.length - 1];
  const names = typeof chain.load === 'string' ? [chain.load] : [`${loadAsGiven(chain.load)} load`, 'load'];
  const load = reflectionOf(chain.load, last.farZ0).isZero() ? [] : [{ metres: endOf(last), names }];
  return [...branches, ...steps, ...load, ...stubEnds].sort((a, b) => a.metres - b.metres);
}
