// Small networks from literals, for tests.
import { range } from "../core/collections";
import { ptnOf } from "../core/files/ptn";
import { type ConceptLine, type Line, lineOver } from "../core/model/line";
import { OdMatrix } from "../core/model/od";
import type { Ptn } from "../core/model/ptn";

/** Edges are `[left, right, time]` between stops 1, 2, ...; an edge's length and both its bounds are that time. */
export function ptnFrom(edges: readonly (readonly number[])[], directed = false): Ptn {
  const stopCount = Math.max(...edges.flatMap(([left, right]) => [left, right]));
  return ptnOf(
    range(stopCount).map((k) => ({ id: k + 1, shortName: `S${k + 1}`, longName: `Stop ${k + 1}`, x: k, y: 0 })),
    edges.map(([left, right, time = 1], k) => ({ id: k + 1, left, right, length: time, lower: time, upper: time })),
    { directed, lengthFactor: 1, coordinateFactor: 1 },
  );
}

/** The line through these stop ids. */
export function lineThrough(ptn: Ptn, id: number, stopIds: readonly number[]): Line {
  const stops = stopIds.map((stop) => ptn.stopById.get(stop));
  const edges = stops.slice(1).map((stop, k) => {
    const edge = ptn.edgeBetween(stops[k], stop);
    if (!edge) throw new RangeError(`No edge from ${stops[k].id} to ${stop.id}`);
    return edge;
  });
  return lineOver(id, edges, ptn.directed);
}

/** Lines are `[frequency, ...stop ids]`. */
export function conceptFrom(ptn: Ptn, lines: readonly (readonly number[])[]): ConceptLine[] {
  return lines.map(([frequency, ...stops], k) => ({ ...lineThrough(ptn, k + 1, stops), frequency }));
}

/** Pairs are `[origin, destination, passengers]`. */
export function odFrom(pairs: readonly (readonly number[])[]): OdMatrix {
  return new OdMatrix(pairs.map(([origin, destination, passengers]) => ({ origin, destination, passengers })));
}

/** All vectors of this length with entries 0, ..., base - 1, for brute force. */
export function* allVectors(length: number, base: number): Generator<number[]> {
  for (let code = 0; code < base ** length; code++) yield range(length).map((k) => Math.floor(code / base ** k) % base);
}
