import { minOf } from "../../core/collections";
import type { Digraph } from "../../core/graph/digraph";
import type { Arc, Edge, Ptn, Stop } from "../../core/model/ptn";

/** On a regular grid the shortest paths between two stops grow exponentially with their distance. */
const MOST_TIES = 20;

const isTie = (a: number, b: number): boolean => a < Infinity && Math.abs(a - b) <= 1e-9 * a;

/** Distances between all stops, and the paths that attain them. */
export class AllShortestPaths {
  private readonly distances: Float64Array[];
  private readonly backwards: Digraph;

  constructor(
    private readonly ptn: Ptn,
    private readonly weight: (edge: Edge) => number,
  ) {
    const search = ptn.shortestPaths(weight);
    this.distances = ptn.stops.map((stop) => search.from(stop.index).distance.slice());
    this.backwards = ptn.graph.reversed();
  }

  distance(from: Stop, to: Stop): number {
    return this.distances[from.index][to.index];
  }

  /** Those of some stops that are nearest to a stop. */
  nearest(from: Stop, stops: readonly Stop[]): Stop[] {
    const least = minOf(stops, (stop) => this.distance(from, stop));
    return stops.filter((stop) => isTie(least, this.distance(from, stop)));
  }

  /** From a stop to itself there is one path, without arcs. */
  between(from: Stop, to: Stop): Arc[][] {
    const paths: Arc[][] = [];
    const walkBack = (stop: Stop, rest: Arc[]): void => {
      if (stop === from) return void paths.push(rest);
      for (const index of this.backwards.arcsFrom(stop.index)) {
        const arc = this.ptn.arcs[index];
        // Edges of weight 0 could lead in circles.
        if (paths.length >= MOST_TIES || rest.some(({ head }) => head === arc.tail)) continue;
        if (isTie(this.distance(from, stop), this.distance(from, arc.tail) + this.weight(arc.edge))) {
          walkBack(arc.tail, [arc, ...rest]);
        }
      }
    };
    walkBack(to, []);
    return paths;
  }
}
