// What values that are each in range may not do together.
import { MAX_PARTS } from '../physics/chain';
import { knownRange } from '../physics/load';
import { wavelength } from '../physics/network';
import { lengthsInUse } from './chainOf';
import { hertz, metres, rounded } from './format';
import { InputError, quoted } from './InputError';
import { TOO_MANY_PARTS } from './notation/parts';
import { LONGEST } from './parameterKinds';
import type { Scene } from './scene';

/** Each length that the network is cut to, as a message would name it. */
export function lengthsOf(scene: Scene): { name: string; metres: number }[] {
  const parts = (scene.parts ?? []).flatMap((part, index) =>
    part.kind === 'lumped' ? [] : [{ name: `part ${index + 1}`, metres: part.metres }],
  );
  return [...lengthsInUse(scene).map((name) => ({ name: `the ${name}`, metres: scene[name] })), ...parts];
}

export function overlongCable(scene: Scene): { name: string; metres: number } | undefined {
  return lengthsOf(scene).find((cable) => cable.metres > LONGEST * wavelength(scene));
}

export function checkFrequency({ f, measured }: Scene): void {
  const [lowest, highest] = knownRange(measured);
  if (!measured || (f >= lowest * (1 - 1e-11) && f <= highest * (1 + 1e-11))) return;
  const range = lowest === highest ? hertz(lowest, 9) : `${hertz(lowest, 9)} to ${hertz(highest, 9)}`;
  throw new InputError(`f: ${hertz(f, 9)} is outside ${quoted(measured.name)}; use ${range}`);
}

export function checkCables(before: Scene, next: Scene): void {
  if ((next.parts?.length ?? 0) > MAX_PARTS) throw new InputError(`parts: the chain ${TOO_MANY_PARTS}`);
  const cable = overlongCable(next);
  if (!cable) return;
  const most = metres(LONGEST * wavelength(next));
  if (next.drive === 'step') {
    const cure = next.measured
      ? 'type a load in place of the measured one'
      : 'leave f out, and it is chosen to suit';
    throw new InputError(`f: at ${hertz(next.f)}, a step can follow only ${most} of ${cable.name}; ${cure}`);
  }
  const cause =
    next.vf === before.vf || next.f !== before.f ? `f: ${hertz(next.f)}` : `vf: ${rounded(next.vf)}`;
  throw new InputError(
    `${cause} makes ${cable.name} ${rounded(cable.metres / wavelength(next), 4)} λ long, over the limit of 20 λ; ` +
      `first shorten it to ${most} or less`,
  );
}
