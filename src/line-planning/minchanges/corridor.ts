import type { PoolLine } from "../../core/model/line";
import type { Arc, Edge } from "../../core/model/ptn";
import type { Boarding, Leg } from "../boardings";

/** What an itinerary is charged. */
export interface Fares {
  readonly transfer: number;
  readonly ride: (line: PoolLine, edge: Edge) => number;
}

export interface Itinerary {
  readonly legs: readonly Leg<PoolLine>[];
  readonly price: number;
}

/** A leg that ends before the edge at position `end` of the corridor. */
interface Hop {
  readonly line: PoolLine;
  readonly end: number;
  readonly price: number;
}

/** A path of the PTN, and the ways to follow it on lines without entering one twice. */
export class Corridor {
  private readonly edges: readonly Edge[];
  /** By position: the lines that take the next edge, and the position up to which each stays on the path. */
  private readonly reaches: readonly (readonly { line: PoolLine; end: number }[])[];

  constructor(arcs: readonly Arc[], boardings: readonly (readonly Boarding<PoolLine>[])[]) {
    this.edges = arcs.map((arc) => arc.edge);
    this.reaches = arcs.map((arc, start) =>
      boardings[arc.tail.index].flatMap(({ line, route, position }) => {
        let end = start;
        while (end < arcs.length && route.edges[position + end - start] === this.edges[end]) end++;
        return end > start ? [{ line, end }] : [];
      }),
    );
  }

  /** The itineraries of at most `maxLegs` legs that cost less than `limit()`, which may fall while they are drawn. */
  *itineraries(fares: Fares, maxLegs: number, limit: () => number): Generator<Itinerary> {
    const { edges } = this;
    const hops = this.hopsAt(fares);
    // Bounds for the rest of the way, which ignore that no line may be entered twice.
    const [leastPrice, fewestLegs] = [0, 1].map(() => new Array<number>(edges.length).fill(Infinity).concat(0));
    for (let start = edges.length - 1; start >= 0; start--) {
      for (const { end, price } of hops[start]) {
        leastPrice[start] = Math.min(leastPrice[start], price + leastPrice[end]);
        fewestLegs[start] = Math.min(fewestLegs[start], 1 + fewestLegs[end]);
      }
    }

    function* onFrom(start: number, legs: readonly Leg<PoolLine>[], paid: number): Generator<Itinerary> {
      if (start === edges.length) {
        yield { legs, price: paid };
        return;
      }
      const promise = (hop: Hop): number => paid + hop.price + leastPrice[hop.end];
      for (const hop of hops[start].toSorted((a, b) => promise(a) - promise(b) || b.end - a.end)) {
        if (promise(hop) >= limit()) return;
        if (legs.length + 1 + fewestLegs[hop.end] > maxLegs || legs.some((leg) => leg.line === hop.line)) continue;
        yield* onFrom(hop.end, [...legs, { line: hop.line, edges: edges.slice(start, hop.end) }], paid + hop.price);
      }
    }
    if (leastPrice[0] < limit()) yield* onFrom(0, [], 0);
  }

  private hopsAt({ transfer, ride }: Fares): Hop[][] {
    return this.reaches.map((reaches, start) => {
      const hops: Hop[] = [];
      for (const { line, end: farthest } of reaches) {
        for (let end = start + 1, price = start > 0 ? transfer : 0; end <= farthest; end++) {
          price += ride(line, this.edges[end - 1]);
          hops.push({ line, end, price });
        }
      }
      return hops;
    });
  }
}
