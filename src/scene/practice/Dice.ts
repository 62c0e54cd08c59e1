/** The golden ratio's share of 2³², which visits every state before it repeats. */
const STRIDE = 0x9e3779b9;

/** MurmurHash3's last step: each bit of the result depends on every bit given. */
function scrambled(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** Chance that depends on a seed and a problem's number alone. It is all integers, so every browser agrees. */
export class Dice {
  private state: number;

  constructor(seed: number, number: number) {
    this.state = scrambled(scrambled(seed) + number);
  }

  /** From `least` to `most`, both included. */
  whole(least: number, most: number): number {
    this.state = (this.state + STRIDE) >>> 0;
    return least + (scrambled(this.state) % (most - least + 1));
  }

  pick<T>(options: readonly T[]): T {
    return options[this.whole(0, options.length - 1)];
  }
}
