/** The value `part` of the way from one to another. */
export function mix(from: number, to: number, part: number): number {
  return from + (to - from) * part;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** Starts and stops gently. */
export function ease(part: number): number {
  const t = clamp(part, 0, 1);
  return t * t * (3 - 2 * t);
}

/** Degrees, into −180 to 180. */
export function wrapAngle(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}

/** `steps + 1` values from `from` to `to`, both exactly. */
export function evenly(from: number, to: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, step) =>
    step === steps ? to : from + ((to - from) * step) / steps,
  );
}
