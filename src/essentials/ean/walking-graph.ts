import { errors } from "../../core/errors";
import { longestWalk, readFootpathsBetween } from "../../core/files/infrastructure";
import { stopsFile } from "../../core/files/ptn";
import { integer, unquoted } from "../../core/io/columns";
import type { Dataset } from "../../core/io/dataset";

/** The walking graph, and where the stops lie in it. Nodes and stops are given by id. */
export interface WalkingGraph {
  /** One per direction in which an edge may be walked. */
  readonly arcs: readonly { readonly from: number; readonly to: number; readonly time: number }[];
  /** In the order of the stop file. */
  readonly stops: readonly { readonly stop: number; readonly node: number }[];
  readonly longestWalk: number;
}

export function readWalkingGraph(dataset: Dataset): WalkingGraph {
  const arcs = readFootpathsBetween(dataset, (id) => id).map(({ from, to, edge }) => ({ from, to, time: edge.length }));
  const stops = dataset.read(stopsFile, ({ id, longName }) => {
    const node = integer.parse(unquoted(longName));
    if (node !== undefined) return { stop: id, node };
    throw errors.invalidInput(`For walking, the long name of stop ${id} must be its node id, but it is ${longName}.`);
  });
  return { arcs, stops, longestWalk: longestWalk(dataset.config) };
}
