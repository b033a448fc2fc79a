import { directionsOf, type Route } from "../model/line";
import type { Arc, Ptn, Stop } from "../model/ptn";
import { Digraph } from "./digraph";

/** A drive of a line over one edge, in one direction. */
export interface Ride<L> {
  readonly type: "ride";
  readonly line: L;
  readonly arc: Arc;
}

/** A step between a stop and a line. */
export interface Access<L> {
  readonly type: "board" | "alight";
  readonly line: L;
  readonly stop: Stop;
}

export type Link<L> = Ride<L> | Access<L>;

export interface LinkCosts<L> {
  readonly ride: (arc: Arc, line: L) => number;
  readonly board: (stop: Stop, line: L) => number;
  readonly alight: (stop: Stop, line: L) => number;
}

/**
 * The change&go graph (Schöbel and Scholl, 2006). Its vertices are the stops, under their indices, and then one for each
 * call of a line at a stop, per direction. A trip leads from stop to stop; a transfer is alighting and boarding again.
 */
export class ChangeAndGo<L extends Route> {
  readonly graph: Digraph;
  /** What each arc of the graph stands for. */
  readonly links: readonly Link<L>[];

  constructor(
    readonly ptn: Ptn,
    readonly lines: readonly L[],
  ) {
    const [links, tails, heads]: [Link<L>[], number[], number[]] = [[], [], []];
    const connect = (tail: number, head: number, link: Link<L>): void => {
      tails.push(tail);
      heads.push(head);
      links.push(link);
    };
    let call = ptn.stops.length;
    for (const line of lines) {
      for (const { edges, stops } of directionsOf(line, ptn)) {
        edges.forEach((edge, k) => {
          connect(stops[k].index, call, { type: "board", line, stop: stops[k] });
          connect(call, ++call, { type: "ride", line, arc: ptn.arcOf(edge, stops[k]) });
          connect(call, stops[k + 1].index, { type: "alight", line, stop: stops[k + 1] });
        });
        call++;
      }
    }
    this.links = links;
    this.graph = new Digraph(call, tails, heads);
  }

  /** Arc costs for a search. Infinity closes a link. */
  costs(costs: LinkCosts<L>): Float64Array {
    return Float64Array.from(this.links, (link) =>
      link.type === "ride" ? costs.ride(link.arc, link.line) : costs[link.type](link.stop, link.line),
    );
  }
}
