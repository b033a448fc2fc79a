// The files below the level of stops: nodes, tracks and footpaths, and demand between nodes.
import { boolean, decimal, integer, nonNegative, text } from "../io/columns";
import type { Dataset } from "../io/dataset";
import { type RowOf, table } from "../io/table";
import { odFile } from "./od";
import { edgesFile } from "./ptn";

export const nodesFile = table({
  fileKey: "filename_node_file",
  header: { key: "nodes_header" },
  columns: { id: integer, name: text, x: decimal, y: decimal, stopPossible: boolean },
});

export const infrastructureEdgesFile = table({
  ...edgesFile,
  fileKey: "filename_infrastructure_edge_file",
  header: { key: "infrastructure_edge_header" },
});

export const forbiddenInfrastructureEdgesFile = table({
  ...infrastructureEdgesFile,
  fileKey: "filename_forbidden_infrastructure_edges_file",
});

export const walkingEdgesFile = table({
  fileKey: "filename_walking_edge_file",
  header: { key: "walking_edge_header" },
  columns: { id: integer, left: integer, right: integer, length: nonNegative(decimal) },
});

export const nodeOdFile = table({ ...odFile, fileKey: "filename_od_nodes_file", header: { key: "od_nodes_header" } });

export type WalkingEdge = RowOf<typeof walkingEdgesFile>;

/** The footpaths that are no longer than `sl_max_walking_time`. */
export function readWalkingEdges(dataset: Dataset): WalkingEdge[] {
  const longest = dataset.config.limit("sl_max_walking_time") ?? Infinity;
  return dataset.read(walkingEdgesFile).filter((edge) => edge.length <= longest);
}
