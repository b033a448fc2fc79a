import type { Config } from "../../core/config/config";
import { travelTimes } from "../../core/config/time-model";
import { errors } from "../../core/errors";
import { writePool } from "../../core/files/lines";
import { readOd } from "../../core/files/od";
import { readLoads, readPtn } from "../../core/files/ptn";
import { log } from "../../core/log";
import { entryScript } from "../../core/program";
import { configuredSolver } from "../../core/solver/configured";
import { costRates, priced } from "../line-costs";
import { type TreeBasedParameters, treeBasedPool } from "./tree-based";

function configure(config: Config): TreeBasedParameters {
  if (!config.boolean("ptn_is_undirected")) throw errors.infeasibleSetting("tree_based", "ptn_is_undirected", false);
  const share = (key: string): number => config.number(key, { min: 0, max: 1 });
  return {
    maxIterations: config.integer("lpool_max_iterations", { min: 1 }),
    preferredRatio: share("lpool_ratio_od"),
    terminalRatio: share("lpool_node_degree_ratio"),
    minEdges: config.integer("lpool_min_edges"),
    minLeafDistance: config.number("lpool_min_distance_leaves"),
    minCoverFactor: config.positive("lpool_min_cover_factor"),
    maxCoverFactor: config.positive("lpool_max_cover_factor"),
    shortestPathRatio: config.boolean("lpool_add_shortest_paths") ? share("lpool_ratio_shortest_paths") : undefined,
    appendSingleEdges: config.boolean("lpool_append_single_edges"),
  };
}

export default entryScript(module, {
  configure,
  read(dataset) {
    const ptn = readPtn(dataset);
    return {
      ptn,
      od: readOd(dataset, ptn),
      loads: readLoads(dataset, ptn),
      times: travelTimes(dataset.config, ptn),
      rates: costRates(dataset.config, ptn),
      solver: configuredSolver(dataset, "lc").quiet(),
    };
  },
  async execute(input, parameters) {
    const { lines, shuttles } = await treeBasedPool(input, parameters, input.solver);
    if (shuttles.length > 0) {
      log.warn(`No tree path serves edges ${shuttles.map((edge) => edge.id).join(", ")} enough: each becomes a line`);
    }
    log.info(`The pool has ${lines.length} lines`);
    return lines.map((line) => priced(line, input.ptn, input.rates));
  },
  write: (output, pool) => writePool(output, pool),
});
