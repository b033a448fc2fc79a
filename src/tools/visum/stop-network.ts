import { type EdgeRow, edgesFile, type StopRow, stopsFile } from "../../core/files/ptn";
import { forbiddenEdgesFile } from "../../core/files/restrictions";
import type { Output } from "../../core/io/output";

export interface StopNetwork {
  readonly stops: readonly StopRow[];
  readonly edges: readonly EdgeRow[];
  /** Those of the edges that are closed to the transport system. */
  readonly forbidden: readonly EdgeRow[];
}

export function writeStopNetwork(output: Output, { stops, edges, forbidden }: StopNetwork): void {
  output.table(stopsFile, stops);
  output.table(edgesFile, edges);
  // An older file would name edges of another network.
  if (forbidden.length === 0) output.remove(output.dataset.fileOf(forbiddenEdgesFile));
  else output.table(forbiddenEdgesFile, forbidden);
}
