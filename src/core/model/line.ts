import { errors } from "../errors";
import type { Edge, Ptn, Stop } from "./ptn";

/** A walk through the PTN: `edges[k]` leads from `stops[k]` to `stops[k + 1]`. */
export interface Route {
  readonly edges: readonly Edge[];
  readonly stops: readonly Stop[];
}

/** A line in its forward direction. In an undirected PTN it also runs backwards. */
export interface Line extends Route {
  readonly id: number;
}

export interface PoolLine extends Line {
  /** In the units of edge lengths. It need not be the sum over the edges. */
  readonly length: number;
  readonly cost: number;
}

export interface ConceptLine extends Line {
  /** Runs per period and direction; 0 if the line is not operated. */
  readonly frequency: number;
}

/** The line over a sequence of edges. Files list edges only, so the second edge decides where the line starts. */
export function lineOver(id: number, edges: readonly Edge[], directed: boolean): Line {
  const [first, second] = edges;
  const forward = directed || !second || second.left === first.right || second.right === first.right;
  const stops = [forward ? first.left : first.right];
  for (const edge of edges) stops.push(stopBeyond(stops[stops.length - 1], edge, id, directed));
  return { id, edges, stops };
}

export function extended({ id, edges, stops }: Line, edge: Edge, directed: boolean): Line {
  return {
    id,
    edges: edges.concat(edge),
    stops: stops.concat(stopBeyond(stops[stops.length - 1], edge, id, directed)),
  };
}

function stopBeyond(end: Stop, edge: Edge, line: number, directed: boolean): Stop {
  if (edge.left === end) return edge.right;
  if (edge.right === end && !directed) return edge.left;
  throw errors.edgeOffLine(edge.id, line).explained(`It does not continue from stop ${end.id}.`);
}

export function reversed({ edges, stops }: Route): Route {
  return { edges: edges.toReversed(), stops: stops.toReversed() };
}

/** The directions in which a line is served: forward, and in an undirected PTN also backward. */
export function directionsOf(line: Route, ptn: Ptn): Route[] {
  return ptn.directed ? [line] : [line, reversed(line)];
}

export function operated<L extends ConceptLine>(concept: readonly L[]): L[] {
  return concept.filter((line) => line.frequency > 0);
}

/** The lines on each edge, by edge index. A line that uses an edge twice is listed once. */
export function linesByEdge<L extends Route>(ptn: Ptn, lines: readonly L[]): L[][] {
  const onEdge = ptn.edges.map((): L[] => []);
  for (const line of lines) for (const edge of new Set(line.edges)) onEdge[edge.index].push(line);
  return onEdge;
}

/** The vehicles per period on each edge, by edge index. A line that uses an edge twice counts twice. */
export function edgeFrequencies(ptn: Ptn, concept: readonly ConceptLine[]): number[] {
  const frequency = ptn.edges.map(() => 0);
  for (const line of concept) for (const edge of line.edges) frequency[edge.index] += line.frequency;
  return frequency;
}
