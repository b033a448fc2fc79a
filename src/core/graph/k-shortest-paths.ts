import { minBy, sumOf } from "../collections";
import type { Digraph } from "./digraph";
import { Dijkstra } from "./dijkstra";

export interface Path {
  readonly arcs: readonly number[];
  readonly cost: number;
}

/** A path that leaves the one it was derived from after `shared` arcs. */
interface Deviation extends Path {
  readonly shared: number;
}

/** The k shortest loopless paths (Yen, 1971, with Lawler's rule). An instance is meant for many searches. */
export class KShortestPaths {
  private readonly search: Dijkstra;

  /** @param cost per arc; Infinity closes an arc. It must not change while the instance is in use. */
  constructor(
    private readonly graph: Digraph,
    private readonly cost: Float64Array,
  ) {
    this.search = new Dijkstra(graph, cost.slice());
  }

  /** Cheapest first; fewer than k if there are no more. */
  between(source: number, target: number, k: number): Path[] {
    const first = this.completed([], source, target);
    const candidates = first ? [first] : [];
    const found: Deviation[] = [];
    while (found.length < k) {
      const next = minBy(candidates, (path) => path.cost);
      if (!next) break;
      candidates.splice(candidates.indexOf(next), 1);
      found.push(next);
      if (found.length < k) candidates.push(...this.deviationsFrom(next, found, target));
    }
    return found.map(({ arcs, cost }) => ({ arcs, cost }));
  }

  /** For each vertex of a path, the best way on from there that no path found so far with the same beginning takes. */
  private deviationsFrom({ arcs, shared }: Deviation, found: readonly Path[], target: number): Deviation[] {
    const { graph } = this;
    const open = this.search.cost;
    const deviations: Deviation[] = [];
    let alike = found;
    arcs.forEach((arc, position) => {
      if (position >= shared) {
        for (const path of alike) open[path.arcs[position]] = Infinity;
        const deviation = this.completed(arcs.slice(0, position), graph.tail[arc], target);
        if (deviation) deviations.push(deviation);
      }
      alike = alike.filter((path) => path.arcs[position] === arc);
      // A vertex that cannot be left cannot be visited again.
      for (const leaving of graph.arcsFrom(graph.tail[arc])) open[leaving] = Infinity;
    });
    open.set(this.cost);
    return deviations;
  }

  private completed(root: readonly number[], from: number, target: number): Deviation | undefined {
    if (this.search.from(from, target).distance[target] === Infinity) return undefined;
    const arcs = root.concat(this.search.pathTo(target));
    return { arcs, cost: sumOf(arcs, (arc) => this.cost[arc]), shared: root.length };
  }
}
