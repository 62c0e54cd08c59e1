/**
 * Recovers a picture's transparency from two drawings of it, and writes the result over `onBlack`.
 * A pixel of colour c and opacity α shows αc on black and αc + (1 − α) on white.
 */
export function matte(onBlack: Uint8ClampedArray, onWhite: Uint8ClampedArray): void {
  for (let at = 0; at < onBlack.length; at += 4) {
    let showingThrough = 0;
    for (let channel = at; channel < at + 3; channel++) showingThrough += onWhite[channel] - onBlack[channel];
    const alpha = Math.min(255, 255 - showingThrough / 3);
    for (let channel = at; channel < at + 3; channel++)
      onBlack[channel] = alpha > 0 ? (255 * onBlack[channel]) / alpha : 0;
    onBlack[at + 3] = alpha;
  }
}
