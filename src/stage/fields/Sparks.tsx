import { shaderMaterial } from '@react-three/drei/core/shaderMaterial.js';
import { extend } from '@react-three/fiber';
import { range, sum } from 'd3-array';
import type { ReactElement } from 'react';
import { MathUtils, Vector3 } from 'three';
import fragment from '../../../shaders/spark.frag?raw';
import vertex from '../../../shaders/spark.vert?raw';
import { channels } from '../../scene/theme';
import { QUAD, useBatch, type BatchLayout } from '../Batch';
import { BatchMesh, PAINTED } from '../BatchMesh';
import { useClockedMaterial } from '../waveUniforms';
import { COAX_GLSL, COAX_UNIFORMS, coaxUniforms, coreRadius } from './coax';
import type { Coax, Cutaway, FieldProps, Place } from './coax';

interface Spark {
  readonly aCable: number;
  /** Where it is in the middle of its life. */
  readonly aPlace: Place;
  /** The part of its cable that is drawn, in wavelengths. */
  readonly aDrawn: readonly number[];
  /** Its age at time 0, in lives. */
  readonly aPhase: number;
  readonly aOpacity: number;
}

/** In periods. A whole number of lives fill a period, so steady sparks repeat as the wave does. */
const LIFE = 0.5;
const SPARKS_PER_STATION = 5;
const MAX_SPARKS = 1024;
/** In shield radii: a spark with its halo, and how near it comes to either conductor. */
const RADIUS = 0.075;
const CLEARANCE = 0.12;
/** Multiples of these fill a square evenly and never repeat: 1/x and 1/x², where x³ = x + 1. */
const SCATTER = [0.7548776662, 0.569840291];
/** Sparks are born in this many shifts. Each shift is evenly spaced, so a steady flow shows no false bunches. */
const SHIFTS = 7;

const SPARKS: BatchLayout<Spark> = {
  shape: QUAD,
  capacity: MAX_SPARKS,
  sizes: { aCable: 1, aPlace: 3, aDrawn: 2, aPhase: 1, aOpacity: 1 },
};

const Material = shaderMaterial(
  {
    ...COAX_UNIFORMS,
    /** A spark's radius, in shield radii. */
    uSparkRadius: RADIUS,
    /** Its colour. */
    uEnergy: new Vector3(),
  },
  `${COAX_GLSL}const float SPARK_LIFE = float(${LIFE});\n${vertex}`,
  fragment,
);
const SparkMaterial = extend(Material);

/** Some start beyond a cable's ends, where its waves carry on, so that energy flows in and out of it. */
function sparksIn(coax: Coax, spacing: number): Spark[] {
  const { index, from, to, opacity } = coax;
  return range(to + LIFE / 2, from - LIFE / 2, -spacing).map((x, count) => {
    const [out, round] = SCATTER.map((step) => (count * step) % 1);
    const radius = MathUtils.lerp(coreRadius(coax, x) + CLEARANCE, 1 - CLEARANCE, out);
    // They keep near the plane of the cut, so that none seems to be inside the centre conductor.
    const angle = round < 0.5 ? 2 * round - 0.5 : Math.PI + 2 * round - 1.5;
    return {
      aCable: index,
      aPlace: [x, radius, angle],
      aDrawn: [from, to],
      aPhase: ((3 * count) % SHIFTS) / SHIFTS,
      aOpacity: opacity,
    };
  });
}

function sparksOf({ coaxes, pitch, markSize, shown }: Cutaway): Spark[] {
  if (!shown.includes('energy')) return [];
  const length = sum(coaxes, ({ from, to }) => to - from + LIFE);
  const spacing = Math.max(pitch / (markSize * SPARKS_PER_STATION), length / (MAX_SPARKS - coaxes.length));
  return coaxes.flatMap((coax) => sparksIn(coax, spacing));
}

/** Parcels of energy, which move with the flow of power. */
export function Sparks({ cutaway, waves }: FieldProps): ReactElement {
  const geometry = useBatch(SPARKS, sparksOf(cutaway));
  const material = useClockedMaterial<InstanceType<typeof Material>>();
  return (
    <BatchMesh geometry={geometry}>
      <SparkMaterial
        ref={material}
        {...PAINTED}
        {...waves}
        {...coaxUniforms(cutaway)}
        uSparkRadius={RADIUS * Math.sqrt(cutaway.markSize)}
        uEnergy={channels(cutaway.colours.energy)}
      />
    </BatchMesh>
  );
}
