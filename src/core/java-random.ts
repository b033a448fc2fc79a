const MULTIPLIER = 0x5deece66dn;

/** The linear congruential generator of the Java platform, so that a seed gives the numbers it gives in LinTim. */
export class JavaRandom {
  private state: bigint;

  /** As in LinTim, seed 0 asks for an unrepeatable sequence. */
  constructor(seed: number) {
    const effective = seed === 0 ? Math.floor(Math.random() * 2 ** 48) : seed;
    this.state = BigInt.asUintN(48, BigInt(effective) ^ MULTIPLIER);
  }

  /** Uniform among 0, ..., bound - 1. */
  below(bound: number): number {
    if ((bound & (bound - 1)) === 0) return Math.floor((bound * this.bits(31)) / 2 ** 31);
    for (;;) {
      const draw = this.bits(31);
      const value = draw % bound;
      if (draw - value + bound - 1 < 2 ** 31) return value;
    }
  }

  /** That many different numbers below the bound, in the order drawn. */
  distinctBelow(bound: number, count: number): number[] {
    const drawn = new Set<number>();
    while (drawn.size < count) drawn.add(this.below(bound));
    return [...drawn];
  }

  /** Uniform in [0, 1). */
  uniform(): number {
    return (this.bits(26) * 2 ** 27 + this.bits(27)) / 2 ** 53;
  }

  private bits(count: number): number {
    this.state = BigInt.asUintN(48, this.state * MULTIPLIER + 11n);
    return Number(this.state >> BigInt(48 - count));
  }
}
