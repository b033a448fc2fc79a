import type { Digraph } from "./digraph";

/**
 * One-to-all distances for costs that are small, such as durations in time units. It is several times faster than
 * `Dijkstra` on an EAN, and gives no paths: vertices wait in one bucket per time unit (Dial, 1969), and a vertex whose
 * label falls is simply queued again.
 */
export class Distances {
  /** Infinity where there is no path. */
  readonly distance: Float64Array;
  /** Heads and costs in the order of the graph's rows. */
  private readonly heads: Int32Array;
  private readonly costs: Float64Array;
  /** A ring of buckets, each a linked list of vertices, and the bucket that each waiting vertex is in, or -1. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly bucketOf: Int32Array;

  /** @param cost per arc, finite and not negative */
  constructor(
    private readonly graph: Digraph,
    cost: Float64Array,
  ) {
    const { vertexCount, outArcs, head } = graph;
    this.distance = new Float64Array(vertexCount);
    this.heads = new Int32Array(outArcs.length);
    this.costs = new Float64Array(outArcs.length);
    let longest = 0;
    for (let i = 0; i < outArcs.length; i++) {
      this.heads[i] = head[outArcs[i]];
      this.costs[i] = cost[outArcs[i]];
      longest = Math.max(longest, this.costs[i]);
    }
    this.first = new Int32Array(2 ** Math.min(16, Math.ceil(Math.log2(longest + 2)))).fill(-1);
    this.next = new Int32Array(vertexCount);
    this.previous = new Int32Array(vertexCount);
    this.bucketOf = new Int32Array(vertexCount).fill(-1);
  }

  from(source: number): Float64Array {
    const { distance, heads, costs, first, next, previous, bucketOf } = this;
    const { firstOut } = this.graph;
    const mask = first.length - 1;
    distance.fill(Infinity);
    distance[source] = 0;
    first[0] = source;
    next[source] = -1;
    for (let bucket = 0, waiting = 1; waiting > 0;) {
      const vertex = first[bucket];
      if (vertex < 0) {
        bucket = (bucket + 1) & mask;
        continue;
      }
      first[bucket] = next[vertex];
      bucketOf[vertex] = -1;
      waiting--;
      const here = distance[vertex];
      for (let i = firstOut[vertex], end = firstOut[vertex + 1]; i < end; i++) {
        const head = heads[i];
        const label = here + costs[i];
        if (label >= distance[head]) continue;
        distance[head] = label;
        const old = bucketOf[head];
        if (old < 0) waiting++;
        else if (first[old] === head) first[old] = next[head];
        else if ((next[previous[head]] = next[head]) >= 0) previous[next[head]] = previous[head];
        const target = (bucketOf[head] = label & mask);
        if ((next[head] = first[target]) >= 0) previous[first[target]] = head;
        first[target] = head;
      }
    }
    return distance;
  }
}
