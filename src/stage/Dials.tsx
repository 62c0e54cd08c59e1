import { shaderMaterial } from '@react-three/drei/core/shaderMaterial.js';
import { extend } from '@react-three/fiber';
import { range, sum } from 'd3-array';
import type { ReactElement } from 'react';
import { MathUtils } from 'three';
import vertex from '../../shaders/dial.vert?raw';
import light from '../../shaders/light.glsl?raw';
import fragment from '../../shaders/ribbon.frag?raw';
import { channels } from '../scene/theme';
import { RING, useBatch, type BatchLayout } from './Batch';
import { BatchMesh, PAINTED } from './BatchMesh';
import type { CableModel } from './model';
import { drawnPart } from './strands';
import { useClockedMaterial, WAVE_GLSL, WAVE_UNIFORMS, type LayerProps } from './waveUniforms';

interface DialPoint {
  readonly aCable: number;
  /** Wavelengths from the cable's start. */
  readonly aX: number;
  /** Where it is in a dial of radius 1, and the way that its line runs there. */
  readonly aPoint: readonly number[];
  readonly aHeading: readonly number[];
  /** 1 on the arrow, which turns with the phasor, and 0 on the circle. */
  readonly aTurns: number;
  /** In radii of the total wave. It is 0 at both ends of a line, so the triangles between two have no area. */
  readonly aWidth: number;
  /** With the opacity last. */
  readonly aColour: readonly number[];
}

type Outline = Omit<DialPoint, 'aCable' | 'aX' | 'aColour'>[];

const MAX_DIALS = 96;
const SIDES = 36;
/** From one dial to the next: in wavelengths, and at least this many heights of a value of 1. */
const PITCH = { wavelengths: 1 / 8, heights: 0.8 };
const CIRCLE = { width: 0.17, opacity: 0.55 };
/** How far out each point of the arrow is, and its width. */
// prettier-ignore
const ARROW = [[0, 0.3], [0.74, 0.3], [0.74, 1.05], [0.97, 0.01]];

function capped(line: Outline): Outline {
  return [{ ...line[0], aWidth: 0 }, ...line, { ...line[line.length - 1], aWidth: 0 }];
}

const DIAL: Outline = [
  ...capped(
    range(SIDES + 1).map((corner) => {
      const angle = (2 * Math.PI * corner) / SIDES;
      const aPoint = [Math.cos(angle), Math.sin(angle)];
      return { aPoint, aHeading: [-aPoint[1], aPoint[0]], aTurns: 0, aWidth: CIRCLE.width };
    }),
  ),
  ...capped(ARROW.map(([out, aWidth]) => ({ aPoint: [out, 0], aHeading: [1, 0], aTurns: 1, aWidth }))),
];

const POINTS: BatchLayout<DialPoint> = {
  shape: RING,
  capacity: MAX_DIALS * DIAL.length,
  sizes: { aCable: 1, aX: 1, aPoint: 2, aHeading: 2, aTurns: 1, aWidth: 1, aColour: 4 },
};

const Material = shaderMaterial(
  {
    ...WAVE_UNIFORMS,
    /** The radius of the total wave, in the world. */
    uRadius: 1,
  },
  WAVE_GLSL + vertex,
  light + fragment,
);
const DialMaterial = extend(Material);

/** They are counted from each cable's far end and fade in at the near one, so that none pops as a cable grows. */
function dialPoints({ cables, helix, height }: CableModel): DialPoint[] {
  const pitch = Math.max(
    PITCH.wavelengths,
    (PITCH.heights * height) / cables[0].stride.length(),
    sum(cables.map(drawnPart), ([from, to]) => to - from) / (MAX_DIALS - cables.length),
  );
  return cables.flatMap((cable, aCable) => {
    const [from, to] = drawnPart(cable);
    const colour = channels(cable.colour);
    const places = helix * cable.waves.total > 0 ? range(to, from, -pitch) : [];
    return places.flatMap((aX) => {
      const opacity = helix * cable.waves.total * MathUtils.smoothstep(aX - from, 0, pitch / 2);
      return DIAL.map((point) => {
        const aColour = [...colour, point.aTurns ? opacity : CIRCLE.opacity * opacity];
        return { ...point, aCable, aX, aColour };
      });
    });
  });
}

/** What a helix is made of: at each place, an arrow that goes round once in a period. Its circle is the envelope. */
export function Dials({ model, waves }: LayerProps): ReactElement {
  const geometry = useBatch(POINTS, dialPoints(model));
  const material = useClockedMaterial<InstanceType<typeof Material>>();
  return (
    <BatchMesh geometry={geometry} visible={model.helix > 0}>
      <DialMaterial ref={material} {...PAINTED} {...waves} uRadius={model.radius} />
    </BatchMesh>
  );
}
