/** Disjoint sets of the numbers 0, ..., n - 1. */
export class UnionFind {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = Int32Array.from({ length: size }, (_, item) => item);
  }

  find(item: number): number {
    const parent = this.parent;
    for (; parent[item] !== item; item = parent[item]) parent[item] = parent[parent[item]];
    return item;
  }

  /** Joins two sets under the representative of the first; false if they were one already. */
  union(first: number, second: number): boolean {
    const [kept, absorbed] = [this.find(first), this.find(second)];
    this.parent[absorbed] = kept;
    return kept !== absorbed;
  }
}
