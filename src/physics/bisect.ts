/** Where `inside` turns false between `from`, where it holds, and `to`, where it does not. */
export function boundary(inside: (x: number) => boolean, from: number, to: number, halvings = 60): number {
  for (let step = 0; step < halvings; step++) {
    const middle = (from + to) / 2;
    if (inside(middle)) from = middle;
    else to = middle;
  }
  return (from + to) / 2;
}
