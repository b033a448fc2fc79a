import seedrandom from "seedrandom";

/** Seeded randomness that is cheap enough for inner loops: sfc32, seeded by `seedrandom`. */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number | string) {
    const source = seedrandom(String(seed));
    this.state.set([source.int32(), source.int32(), source.int32(), 1]);
  }

  /** Uniform in [0, 1). */
  uniform(): number {
    const state = this.state;
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return (result >>> 0) / 2 ** 32;
  }

  /** Uniform among 0, ..., bound - 1. */
  below(bound: number): number {
    return Math.floor(this.uniform() * bound);
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)];
  }

  /** Shuffles in place. */
  shuffle<Items extends { length: number; [index: number]: unknown }>(items: Items): Items {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
    return items;
  }
}
