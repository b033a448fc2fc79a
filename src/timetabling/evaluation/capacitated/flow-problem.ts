import type { Digraph } from "../../../core/graph/digraph";

/** The passengers of an OD pair, between two vertices that a path connects. */
export interface Commodity {
  readonly source: number;
  readonly sink: number;
  readonly passengers: number;
}

/** An upper bound on the total flow over some arcs. */
export interface Limit {
  /** For messages, such as "drive activity 7". */
  readonly name: string;
  readonly arcs: readonly number[];
  readonly capacity: number;
  /** If given, only the passengers from this vertex count. */
  readonly source?: number;
}

/** A multi-commodity flow problem: route all passengers at least cost within the limits. */
export interface FlowProblem {
  readonly graph: Digraph;
  readonly cost: Float64Array;
  readonly commodities: readonly Commodity[];
  readonly limits: readonly Limit[];
}

export interface Flow {
  readonly cost: number;
  /** Passengers by arc. */
  readonly onArc: Float64Array;
}
