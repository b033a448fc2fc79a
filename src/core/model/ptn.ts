import { IdIndex } from "../collections";
import { Digraph } from "../graph/digraph";
import { Dijkstra } from "../graph/dijkstra";

/** Throughout the models, `id` is the number in the files and `index` the position in the model's list. */
export interface Stop {
  readonly id: number;
  readonly index: number;
  readonly shortName: string;
  readonly longName: string;
  /** In the units of the file; NaN if the file has no coordinates. */
  readonly x: number;
  readonly y: number;
}

export interface Edge {
  readonly id: number;
  readonly index: number;
  readonly left: Stop;
  readonly right: Stop;
  /** In the units of the file. */
  readonly length: number;
  /** Bounds on the driving time, in time units. */
  readonly lower: number;
  readonly upper: number;
}

/** An edge in one direction of travel. */
export interface Arc {
  readonly index: number;
  readonly edge: Edge;
  readonly tail: Stop;
  readonly head: Stop;
}

/** An edge's passengers in its busier direction, and the bounds on the total frequency of its lines. */
export interface EdgeLoad {
  readonly load: number;
  readonly minFrequency: number;
  readonly maxFrequency: number;
}

export interface PtnProperties {
  readonly directed: boolean;
  /** Kilometres per unit of edge length, and per unit of coordinates. */
  readonly lengthFactor: number;
  readonly coordinateFactor: number;
}

/** The public transport network. It keeps the units of its files and converts on request. */
export class Ptn {
  readonly directed: boolean;
  /** One per edge if directed, else two: left to right, then right to left. */
  readonly arcs: readonly Arc[];
  /** Vertices are stop indices, arcs are arc indices. */
  readonly graph: Digraph;
  readonly stopById: IdIndex<Stop>;
  readonly edgeById: IdIndex<Edge>;

  constructor(
    readonly stops: readonly Stop[],
    readonly edges: readonly Edge[],
    readonly properties: PtnProperties,
  ) {
    this.directed = properties.directed;
    const arcs: Arc[] = [];
    for (const edge of edges) {
      arcs.push({ index: arcs.length, edge, tail: edge.left, head: edge.right });
      if (!this.directed) arcs.push({ index: arcs.length, edge, tail: edge.right, head: edge.left });
    }
    this.arcs = arcs;
    this.graph = Digraph.of(stops.length, arcs);
    this.stopById = new IdIndex("Stop", stops);
    this.edgeById = new IdIndex("Edge", edges);
  }

  arcsFrom(stop: Stop): Arc[] {
    return Array.from(this.graph.arcsFrom(stop.index), (arc) => this.arcs[arc]);
  }

  /** The direction of an edge that leaves `tail`. */
  arcOf(edge: Edge, tail: Stop): Arc {
    return this.arcs[this.directed ? edge.index : 2 * edge.index + (edge.left === tail ? 0 : 1)];
  }

  edgeBetween(tail: Stop, head: Stop): Edge | undefined {
    return this.arcsFrom(tail).find((arc) => arc.head === head)?.edge;
  }

  kilometres(edge: Edge): number {
    return this.properties.lengthFactor * edge.length;
  }

  /** The straight distance between two stops, in kilometres. */
  beeline(from: Stop, to: Stop): number {
    return this.properties.coordinateFactor * Math.hypot(from.x - to.x, from.y - to.y);
  }

  /** Shortest paths between stop indices. A cost of Infinity closes an edge. */
  shortestPaths(cost: (edge: Edge) => number): Dijkstra {
    return new Dijkstra(
      this.graph,
      Float64Array.from(this.arcs, (arc) => cost(arc.edge)),
    );
  }
}
