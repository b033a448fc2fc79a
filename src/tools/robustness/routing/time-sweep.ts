import { maxOf, range } from "../../../core/collections";
import { Digraph } from "../../../core/graph/digraph";

/** A network whose arcs never lead back in time, and cost at least `leastRate` for each second that passes. */
export interface TimedNetwork {
  /** By vertex. One that only ends paths may have Infinity, and the arcs to it may be free. */
  readonly times: readonly number[];
  readonly tails: readonly number[];
  readonly heads: readonly number[];
  readonly costs: readonly number[];
  readonly leastRate: number;
}

/** After so many vertices, a search asks whether it is done. */
const CHECK_INTERVAL = 256;

/** Cheapest paths without a queue: visiting the vertices in the order of time finds each after its predecessors. */
export class TimeSweep {
  /** The position of each vertex in that order. All other arrays use these positions. */
  private readonly rank: Int32Array;
  private readonly times: Float64Array;
  private readonly graph: Digraph;
  /** In the order of the graph's rows, so that a sweep reads them from front to back. */
  private readonly heads: Int32Array;
  private readonly costs: Float64Array;
  private readonly distance: Float64Array;
  /** The row entry of the last arc of a cheapest path; -1 at the source. */
  private readonly predecessor: Int32Array;
  private readonly leastRate: number;

  constructor({ times, tails, heads, costs, leastRate }: TimedNetwork) {
    const order = range(times.length).sort((a, b) => times[a] - times[b] || a - b);
    const rank = (this.rank = new Int32Array(times.length));
    order.forEach((vertex, position) => (rank[vertex] = position));
    this.times = Float64Array.from(order.map((vertex) => times[vertex]));
    const [rankedTails, rankedHeads] = [tails, heads].map((ends) => ends.map((vertex) => rank[vertex]));
    this.graph = new Digraph(times.length, rankedTails, rankedHeads);
    this.heads = this.graph.outArcs.map((arc) => rankedHeads[arc]);
    this.costs = new Float64Array(this.graph.outArcs).map((arc) => costs[arc]);
    this.distance = new Float64Array(times.length);
    this.predecessor = new Int32Array(times.length);
    this.leastRate = leastRate;
  }

  /** Searches until no later vertex can make a path to one of the targets cheaper. */
  from(source: number, targets: readonly number[]): void {
    const { rank, times, heads, costs, distance, predecessor, leastRate } = this;
    const { firstOut } = this.graph;
    const first = rank[source];
    const farthest = (): number => maxOf(targets, (target) => distance[rank[target]]);
    distance.fill(Infinity);
    distance[first] = 0;
    predecessor[first] = -1;
    for (let vertex = first, next; vertex < times.length; vertex = next) {
      next = vertex + 1;
      if (vertex % CHECK_INTERVAL === 0 && leastRate * (times[vertex] - times[first]) > farthest()) return;
      const here = distance[vertex];
      if (here === Infinity) continue;
      for (let i = firstOut[vertex], end = firstOut[vertex + 1]; i < end; i++) {
        const head = heads[i];
        if (here + costs[i] >= distance[head]) continue;
        distance[head] = here + costs[i];
        predecessor[head] = i;
        // An arc that takes no time may lead to a vertex that has had its turn.
        if (head < next) next = head;
      }
    }
  }

  /** The arcs of the cheapest path to a target of the last search, if there is one. */
  pathTo(target: number): number[] | undefined {
    const { predecessor, graph } = this;
    if (this.distance[this.rank[target]] === Infinity) return undefined;
    const arcs: number[] = [];
    for (let i = predecessor[this.rank[target]]; i >= 0; i = predecessor[graph.tail[graph.outArcs[i]]]) {
      arcs.push(graph.outArcs[i]);
    }
    return arcs.reverse();
  }

  /** Later searches do without this arc. */
  close(arc: number): void {
    const { outArcs, firstOut, tail } = this.graph;
    this.costs[outArcs.indexOf(arc, firstOut[tail[arc]])] = Infinity;
  }
}
