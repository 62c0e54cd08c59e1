/** A cable as it is sold. Its loss in dB per 100 ft is metal·√f + dielectric·f, with f in MHz, as data sheets fit it. */
interface CableType {
  readonly z0: number;
  readonly vf: number;
  readonly metal: number;
  readonly dielectric: number;
}

/** What a cable sets in a scene; `loss` is in dB/m. */
export interface CableValues {
  readonly z0: number;
  readonly vf: number;
  readonly loss: number;
}

const HUNDRED_FEET = 30.48;
/** A loss that is this near a type's, as a share, is that type's rounded. */
const SAME_LOSS = 0.005;

export const TYPICAL_NOTE = 'Typical figures at this frequency; your reel’s data sheet has its own.';

const CABLE_TYPES: Readonly<Record<string, CableType>> = {
  'Lossless air line, 50 Ω': { z0: 50, vf: 1, metal: 0, dielectric: 0 },
  'RG-58, 50 Ω': { z0: 50, vf: 0.66, metal: 0.444, dielectric: 0.00126 },
  'RG-213, 50 Ω': { z0: 50, vf: 0.66, metal: 0.191, dielectric: 0.00126 },
  'RG-174, 50 Ω': { z0: 50, vf: 0.66, metal: 0.826, dielectric: 0.00126 },
  'RG-316, 50 Ω': { z0: 50, vf: 0.695, metal: 0.787, dielectric: 0.0012 },
  'LMR-240, 50 Ω': { z0: 50, vf: 0.84, metal: 0.242, dielectric: 0.00033 },
  'LMR-400, 50 Ω': { z0: 50, vf: 0.85, metal: 0.122, dielectric: 0.00026 },
  'RG-59, 75 Ω': { z0: 75, vf: 0.66, metal: 0.32, dielectric: 0.00126 },
  'RG-11, 75 Ω': { z0: 75, vf: 0.66, metal: 0.203, dielectric: 0.00126 },
  'RG-6 foam, 75 Ω': { z0: 75, vf: 0.82, metal: 0.2, dielectric: 0.0002 },
  'Twin lead, 300 Ω': { z0: 300, vf: 0.82, metal: 0.1, dielectric: 0.001 },
  'Window line, 450 Ω': { z0: 450, vf: 0.91, metal: 0.027, dielectric: 0.0003 },
};

export const CABLE_TYPE_NAMES = Object.keys(CABLE_TYPES);

/** The type's typical figures at `f`, with its loss to three digits. */
export function cableAt(name: string, f: number): CableValues {
  const { z0, vf, metal, dielectric } = CABLE_TYPES[name];
  const megahertz = f / 1e6;
  const loss = (metal * Math.sqrt(megahertz) + dielectric * megahertz) / HUNDRED_FEET;
  return { z0, vf, loss: Number(loss.toPrecision(3)) };
}

/** The type that has these figures at `f`, if any does. */
export function cableTypeOf({ f, z0, vf, loss }: CableValues & { f: number }): string | undefined {
  return CABLE_TYPE_NAMES.find((name) => {
    const cable = cableAt(name, f);
    return cable.z0 === z0 && cable.vf === vf && Math.abs(cable.loss - loss) <= SAME_LOSS * cable.loss;
  });
}
