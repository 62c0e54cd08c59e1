export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** `compute`, not run again while `keyOf` gives the same items as in one of the last few calls. */
export function remember<Input, Result>(
  keyOf: (input: Input) => readonly unknown[],
  compute: (input: Input) => Result,
  size = 3,
): (input: Input) => Result {
  let recent: { key: readonly unknown[]; result: Result }[] = [];
  return (input) => {
    const key = keyOf(input);
    const entry = recent.find((kept) => sameItems(kept.key, key)) ?? { key, result: compute(input) };
    if (entry !== recent[0]) recent = [entry, ...recent.filter((kept) => kept !== entry)].slice(0, size);
    return entry.result;
  };
}
