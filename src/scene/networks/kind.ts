import type Complex from 'complex.js';
import type { Chain, Part } from '../../physics/chain';
import type { ParameterName } from '../parameters';
import type { Scene } from '../scene';

/** One way to match the load. */
export interface Design {
  /** What was chosen, such as "line 0.110 λ, stub 0.095 λ". */
  readonly label: string;
  readonly parts: readonly Part[];
  /** The same numbers: lengths in λ, ohms, henries and farads. */
  readonly values: readonly number[];
}

export interface Designing {
  readonly designs: readonly Design[];
  /** Why there is none, in a sentence or two. */
  readonly obstacle: string | null;
}

/** One kind of matching network. All that is drawn, its handles too, follows from its parts. */
export interface NetworkKind {
  readonly title: string;
  /** The parameters that only some networks have, in the order for the controls. */
  readonly parameters: readonly ParameterName[];
  /** The Smith chart's grid on which it is worked. */
  readonly grid: 'admittance' | 'impedance';
  /** Those of its parameters that a design sets. A network that has them keeps no parts in the scene. */
  readonly chooses?: readonly ParameterName[];
  /** Those whose change calls for a new design. */
  readonly specifies?: readonly ParameterName[];
  /** Its parts in this scene. `kept` are the ones as cut; without them it gives parts that change nothing. */
  parts(scene: Scene, kept: readonly Part[] | null): readonly Part[];
  /** The parameters that these parts imply, or null if they have another shape. */
  adopt(parts: readonly Part[], scene: Scene): Partial<Scene> | null;
  /** What the stage, the instruments, the controls and the advice all call each part. */
  names(parts: readonly Part[], scene: Scene): readonly string[];
  /** The metres of each cable in which a design may have further half waves. */
  repeating(parts: readonly Part[], scene: Scene): readonly number[];
  /** The shortest designs that have at least `from` wavelengths in each of those cables. */
  designs(scene: Scene, from: readonly number[]): Designing;
  /** The Γ that it aims at, if that is not 0. */
  target?(chain: Chain): Complex;
  /** How many of its first parts are a transformer's sections, whose design is in their Z0s. */
  sections?(scene: Scene): number;
  /** The largest |Γ| in its band, if that is part of its specification. */
  limit?(scene: Scene): number;
  /** The wavelengths of `line` at which a comparison tries it, if 0 alone might have no design. */
  readonly triedAt?: readonly number[];
}
