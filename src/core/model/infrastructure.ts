import type { Ptn, Stop } from "./ptn";

/** The level below the PTN. Each node is a stop of `network`, named as it would be in a PTN: its long name is its id. */
export interface Nodes {
  readonly network: Ptn;
  /** The nodes at which a stop may be built. */
  readonly possibleStops: ReadonlySet<Stop>;
}

/** A walking edge in one direction. Its length is a time. */
export interface Footpath<Node = Stop> {
  readonly edge: { readonly id: number; readonly left: number; readonly right: number; readonly length: number };
  readonly from: Node;
  readonly to: Node;
}
