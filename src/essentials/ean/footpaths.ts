import { errors } from "../../core/errors";
import { readWalkingEdges } from "../../core/files/infrastructure";
import { stopsFile } from "../../core/files/ptn";
import { integer, unquoted } from "../../core/io/columns";
import type { Dataset } from "../../core/io/dataset";

/** The walking graph, and where the stops lie in it. Nodes and stops are given by id. */
export interface Footpaths {
  /** One per direction in which an edge may be walked. */
  readonly arcs: readonly { readonly from: number; readonly to: number; readonly time: number }[];
  /** In the order of the stop file. */
  readonly stops: readonly { readonly stop: number; readonly node: number }[];
  readonly longestWalk: number;
}

export function readFootpaths(dataset: Dataset): Footpaths {
  const { config } = dataset;
  const directed = config.boolean("sl_walking_is_directed");
  const arcs = readWalkingEdges(dataset).flatMap(({ left, right, length: time }) => {
    const forward = { from: left, to: right, time };
    return directed ? [forward] : [forward, { from: right, to: left, time }];
  });
  const stops = dataset.read(stopsFile, ({ id, longName }) => {
    const node = integer.parse(unquoted(longName));
    if (node !== undefined) return { stop: id, node };
    throw errors.invalidInput(`For walking, the long name of stop ${id} must be its node id, but it is ${longName}.`);
  });
  return { arcs, stops, longestWalk: config.limit("sl_max_walking_time") ?? Infinity };
}
