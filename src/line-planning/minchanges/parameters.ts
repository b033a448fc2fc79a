import { readOd } from "../../core/files/od";
import type { Dataset } from "../../core/io/dataset";
import type { LinePlanningInstance } from "../instance";
import { vehicleCapacity } from "../parameters";
import type { MinChangesParameters } from "./minchanges";

export function readMinChanges(
  dataset: Dataset,
  { ptn }: LinePlanningInstance,
): Omit<MinChangesParameters, "allPaths"> {
  const { config } = dataset;
  return {
    od: readOd(dataset, ptn),
    capacity: vehicleCapacity(config),
    ptnPaths: config.integer("lc_minchanges_nr_ptn_paths", { min: 1 }),
    maxChanges: config.limit("lc_minchanges_nr_max_changes"),
    columnsPerIteration: config.integer("lc_minchanges_cg_var_per_it", { min: 1 }),
  };
}
