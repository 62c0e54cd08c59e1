// A network as marks on the chart. They are all gathered before any is painted, so that labels can avoid them all.
import type Complex from 'complex.js';
import type { Cable, Lumped, Stub } from '../../../physics/chain';
import { renormalise } from '../../../physics/reflection';
import { briefName, rounded } from '../../../scene/format';
import { probedCable } from '../../../scene/shown';
import { cableColour, type Theme } from '../../../scene/theme';
import { lastStroke, legsOf, loadReflection, OPENING, type Leg } from '../../../scene/working/legs';
import type { Grip } from '../../instrument';
import type { Point } from '../../kit/geometry';
import { drawn, strengthOf, type Drawing } from './drawing';
import { loadGrip, lumpedGrip, sectionGrip, taperGrip, windingGrip } from './grips';
import { cablePath, movePath, probedReflection } from './paths';
import { allOnChart, finenessOf, onChart } from './plane';

interface Mark {
  /** What it stands for, which a glide leaves the same. */
  readonly key: string;
  readonly colour: string;
  readonly strength: number;
  /** Its label, from the fullest to the shortest. */
  readonly words?: readonly string[];
}

export interface Curve extends Mark {
  readonly points: readonly Point[];
  readonly dashed?: boolean;
}

export interface Spot extends Mark {
  readonly at: Point;
  readonly radius: number;
  readonly grip?: Grip;
  readonly hollow?: boolean;
  /** Its label goes towards the centre. */
  readonly inward?: boolean;
  /** `highlight` names this very point. */
  readonly singled?: boolean;
}

export interface Marks {
  readonly curves: Curve[];
  /** In the order of painting. */
  readonly spots: Spot[];
}

const RADII = {
  handle: 0.95,
  crowded: 0.6,
  last: 1.2,
  load: 1,
  input: 1.05,
  within: 0.7,
  landing: 0.8,
  end: 0.45,
  probe: 1.25,
};
/** With more parts than this, handles are smaller. */
const CROWD = 4;
const ROOMY_RADIUS = 26;
/** A cable may be growing as its stroke is drawn, so its arc is whole early and then keeps up with the waves. */
const HASTE = 3;

function swept(points: readonly Point[], share: number): Point[] {
  const place = Math.min(1, share) * (points.length - 1);
  const whole = Math.floor(place);
  if (whole === points.length - 1) return [...points];
  const [[x0, y0], [x1, y1]] = points.slice(whole);
  return [
    ...points.slice(0, whole + 1),
    [x0 + (x1 - x0) * (place - whole), y0 + (y1 - y0) * (place - whole)],
  ];
}

/** The strength of the point that `name` singles out, which is lit with `others` too. */
function lighting(drawing: Drawing, name: string, ...others: string[]): Pick<Spot, 'strength' | 'singled'> {
  const singled = drawing.scene.highlight.some((each) => each === name);
  return { strength: strengthOf(drawing, name, ...others), singled };
}

/** They leave room for fewer words, above all on a small chart or among the paper chart's rays. */
function hasSeveralStubs({ analysis }: Drawing): boolean {
  return analysis.cables.some(({ name }) => name === 'stub2');
}

/** The last handle has the input's point within it. */
function handleRadius({ analysis }: Drawing, { index, part }: Leg): number {
  if (index === 0 && part.kind !== 'stub') return RADII.last;
  return analysis.chain.parts.length > CROWD ? RADII.crowded : RADII.handle;
}

/** A cable's arc, with a handle at its near end. On paper a stub is worked on its own Z0, so the rim reads true. */
function cableMarks(theme: Theme, drawing: Drawing, leg: Leg, cable: Cable): Marks {
  const { analysis, plane, scene } = drawing;
  const { z0, parts } = analysis.chain;
  const share = Math.min(1, HASTE * drawn(drawing, leg.stroke));
  if (share === 0) return { curves: [], spots: [] };
  const isStub = cable.kind === 'stub';
  const drawnOn = isStub && drawing.onPaper ? cable.z0 : z0;
  const path = cablePath(analysis, leg, cable, finenessOf(plane)).map((gamma) =>
    renormalise(gamma, z0, drawnOn),
  );
  const points = swept(allOnChart(plane, path), share);
  const at = points[points.length - 1];

  const colour = cableColour(theme, cable.name);
  const { name } = leg;
  const { strength, singled } = lighting(drawing, isStub ? 'chart-stub' : 'chart-line', cable.name);
  const isSection = leg.index < (drawing.analysis.kind.sections?.(scene) ?? 0);
  const grip =
    cable.kind === 'taper'
      ? taperGrip(drawing, at, leg, cable)
      : isSection
        ? sectionGrip(drawing, at, leg, cable)
        : windingGrip(drawing, at, cable, drawnOn);
  const key = cable.name;
  const handle = {
    key,
    at,
    colour,
    strength: strength * share,
    singled,
    radius: handleRadius(drawing, leg),
    grip,
  };
  if (isStub) {
    const end = { key, at: points[0], colour, strength: strength * share, radius: RADII.end };
    return {
      curves: [{ key, points, colour, strength }],
      spots: [
        end,
        {
          ...handle,
          words: hasSeveralStubs(drawing) ? [name, briefName(name)] : [`${name} alone`, name],
          inward: true,
        },
      ],
    };
  }
  // Where a part is added, the line's end is what matters. Elsewhere its arc carries the name.
  if (leg.index > 0 && 'way' in parts[leg.index - 1])
    return {
      curves: [{ key, points, colour, strength }],
      spots: [{ ...handle, words: cable.metres > 0 ? [name] : [] }],
    };
  const words =
    cable.kind === 'taper'
      ? ['taper']
      : isSection
        ? [`${rounded(cable.z0)} Ω`]
        : parts.length > 1
          ? [name]
          : [];
  return { curves: [{ key, points, colour, strength, words }], spots: [handle] };
}

/** The move that a stub or a lumped part makes. */
function moveMarks(theme: Theme, drawing: Drawing, leg: Leg, part: Stub | Lumped): Marks {
  const { analysis, plane } = drawing;
  const share = drawn(drawing, leg.stroke + 1);
  if (share === 0) return { curves: [], spots: [] };
  const points = swept(allOnChart(plane, movePath(analysis, leg, part, finenessOf(plane))), share);
  const at = points[points.length - 1];
  const { name } = leg;
  if (part.kind === 'lumped') {
    const mark = { key: `part ${leg.index}`, colour: theme.ink, strength: strengthOf(drawing) };
    const handle = {
      ...mark,
      at,
      radius: handleRadius(drawing, leg),
      grip: lumpedGrip(drawing, at, leg, part),
    };
    return { curves: [{ ...mark, points, dashed: true, words: [name] }], spots: [handle] };
  }
  const isCramped = drawing.onPaper || plane.radius < ROOMY_RADIUS;
  const cable = leg.cable?.name ?? 'stub';
  const mark = {
    key: `adding ${cable}`,
    colour: cableColour(theme, cable),
    strength: strengthOf(drawing, cable, 'chart-stub'),
  };
  return {
    curves: [
      {
        ...mark,
        points,
        dashed: true,
        words:
          isCramped && hasSeveralStubs(drawing) ? [] : [`add ${briefName(name)}`, `+ ${briefName(name)}`],
      },
    ],
    spots: leg.index > 0 ? [{ ...mark, at, radius: RADII.landing }] : [],
  };
}

/** The load keeps the place of its z. While the points are carried to y, a second point stands for it there. */
function loadSpots(theme: Theme, drawing: Drawing): Spot[] {
  const { analysis, upright, plane, carried } = drawing;
  const gamma = loadReflection(analysis);
  const lit = lighting(drawing, 'chart-load', 'load');
  const mark = { ...lit, colour: theme.ink, radius: RADII.load };
  const at = onChart(upright, gamma);
  const grip = analysis.chain.measured ? undefined : loadGrip(drawing, at);
  const crossed = Math.min(1, HASTE * carried) * drawn(drawing, OPENING.cross) ** HASTE;
  return [
    {
      ...mark,
      key: 'load, y',
      at: onChart(plane, gamma),
      strength: lit.strength * crossed,
      radius: RADII.crowded,
      words: ['load, y', 'y'],
    },
    {
      ...mark,
      key: 'load',
      at,
      grip,
      strength: lit.strength * drawn(drawing, OPENING.plot),
      words: carried > 0 ? ['load, z', 'z'] : ['load'],
    },
  ];
}

function inputSpots(theme: Theme, drawing: Drawing): Spot[] {
  const { scene, analysis, plane } = drawing;
  const whole = drawn(drawing, lastStroke(analysis)) ** HASTE;
  const place = (gamma: Complex): Point => onChart(plane, gamma);
  const lit = lighting(drawing, 'chart-input', 'input');
  // The input lies within the handle of the part before it, unless that is a stub, whose handle is on the rim.
  const radius = analysis.chain.parts[0]?.kind === 'stub' ? RADII.input : RADII.within;
  const input = {
    ...lit,
    key: 'input',
    at: place(analysis.steady.gamma),
    colour: theme.input,
    radius,
    words: ['input'],
  };
  const cable = probedCable(scene);
  const probe = cable && {
    key: 'probe',
    at: place(probedReflection(analysis, cable, scene['probe-at'])),
    colour: theme.probe,
    strength: strengthOf(drawing, 'probe') * whole,
    radius: RADII.probe,
    hollow: true,
    words: ['probe'],
  };
  return [{ ...input, strength: lit.strength * whole }, ...(probe ? [probe] : [])];
}

export function marksOf(theme: Theme, drawing: Drawing): Marks {
  const ofParts = legsOf(drawing.analysis).flatMap((leg) => [
    ...(leg.cable ? [cableMarks(theme, drawing, leg, leg.cable)] : []),
    ...('way' in leg.part ? [moveMarks(theme, drawing, leg, leg.part)] : []),
  ]);
  // Of two handles in one place the later is taken, so a line that has no length does not hide the load.
  const spots = [
    ...ofParts.flatMap((marks) => marks.spots),
    ...loadSpots(theme, drawing),
    ...inputSpots(theme, drawing),
  ];
  return {
    curves: ofParts.flatMap((marks) => marks.curves),
    spots: spots.filter(({ strength }) => strength > 0),
  };
}
