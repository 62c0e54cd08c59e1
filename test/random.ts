/** Numbers from 0 to 1 that depend on the seed alone: a linear congruential generator's upper bits. */
export function seededRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  return () => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8) / 2 ** 24;
}
