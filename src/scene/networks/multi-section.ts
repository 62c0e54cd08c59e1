import { max, range } from 'd3-array';
import type { Line } from '../../physics/chain';
import { nullSpan, sectionImpedances } from '../../physics/matching/sections';
import { reflectionOfChain } from '../../physics/steadyState';
import { rounded } from '../format';
import type { Scene } from '../scene';
import { chainWith, loadObstacle, none, offered, reflectionWith } from './designing';
import type { Design, NetworkKind } from './kind';
import {
  labelWithLine,
  lineAfter,
  quarterWaves,
  refinedPlace,
  resistivePlaces,
  withLine,
  type Resistive,
} from './transformer';

const SAMPLES_PER_RIPPLE = 16;
const MOST_TIGHTENINGS = 8;

/** Sections for one ripple, which do at the centre what they would do there without loss. */
function designAt(scene: Scene, place: Resistive, ripple: number): Design | null {
  const impedancesFor = (ohms: number): number[] => sectionImpedances(scene.z0, ohms, scene.sections, ripple);
  const sectionsFor = (ohms: number): Line[] => quarterWaves(scene, impedancesFor(ohms));
  const ideal = { ...scene, loss: 0, load: { re: place.ohms, im: 0 } };
  const found = refinedPlace(scene, place, sectionsFor, reflectionWith(ideal, sectionsFor(place.ohms)).re);
  if (!found) return null;
  const impedances = impedancesFor(found.ohms);
  return {
    label: labelWithLine(`${impedances.map((z0) => rounded(z0)).join(', ')} Ω`, found.line),
    parts: withLine(scene, quarterWaves(scene, impedances), found.line),
    values: found.line === 0 ? impedances : [found.line, ...impedances],
  };
}

/** The largest |Γ| between the outermost nulls, into a resistance. */
function highestRipple(scene: Scene, { parts }: Design, ohms: number, ripple: number): number {
  const [low, high] = nullSpan(scene.z0, ohms, scene.sections, ripple);
  const steps = SAMPLES_PER_RIPPLE * scene.sections;
  const sizeAt = (step: number): number =>
    reflectionOfChain({
      ...chainWith(scene, parts),
      f: scene.f * (low + ((high - low) * step) / steps),
    }).abs();
  return max(range(steps + 1), sizeAt) ?? 0;
}

/** Loss makes the ripples unequal, so they are designed lower until the highest keeps to the limit. */
function designFor(scene: Scene, place: Resistive): Design | null {
  if (scene.response === 'flat') return designAt(scene, place, 0);
  if (scene.loss === 0 || place.line > 0) return designAt(scene, place, scene.ripple);
  let ripple = scene.ripple;
  for (let attempt = 0; attempt < MOST_TIGHTENINGS; attempt++) {
    const design = designAt(scene, place, ripple);
    const excess = design ? highestRipple(scene, design, place.ohms, ripple) / scene.ripple : 2;
    if (excess <= 0.995) return design;
    ripple *= 0.98 / excess;
  }
  return designAt(scene, place, 0);
}

export const multiSection: NetworkKind = {
  title: 'Several sections',
  parameters: ['sections', 'response', 'ripple', 'line-z0'],
  specifies: ['sections', 'response', 'ripple', 'line-z0'],
  grid: 'impedance',
  parts: (scene, kept) => kept ?? quarterWaves(scene, Array<number>(scene.sections).fill(scene.z0)),
  adopt: (parts, { sections }) =>
    [sections, sections + 1].includes(parts.length) && parts.every(({ kind }) => kind === 'line') ? {} : null,
  names: (_, { sections }) => [...range(1, sections + 1).map((ordinal) => `section ${ordinal}`), 'line'],
  sections: ({ sections }) => sections,
  limit: ({ ripple }) => ripple,
  repeating: (parts, { sections }) => lineAfter(parts, sections),
  designs(scene, [from = 0]) {
    const obstacle = loadObstacle(scene);
    if (obstacle) return none(obstacle);
    const places = resistivePlaces(scene, from);
    // A line would only narrow the band of a load that is real already.
    const designs = (places[0].line === 0 ? [places[0]] : places).map((place) => designFor(scene, place));
    return offered(scene, designs, 'No such sections were found to match this load.');
  },
};
