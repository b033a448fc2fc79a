import type { Config } from "../../core/config/config";
import { readOd } from "../../core/files/od";
import { readLoads } from "../../core/files/ptn";
import { log } from "../../core/log";
import { namedEdges } from "../../core/model/named-edges";
import type { Ptn } from "../../core/model/ptn";
import { entryScript } from "../../core/program";
import { configuredSolver } from "../../core/solver/configured";
import { costRates, edgeCost } from "../line-costs";
import { underservedEdges } from "../shortfall";
import { poolLimit, poolStep } from "../step";
import { type CenterPeripheryParameters, centerPeripheryPool } from "./center-periphery";

/** The test whether a pool admits a concept only gives a warning, and on more lines it can take as long as line planning. */
const MOST_LINES_TESTED = 20_000;

function parametersOf(config: Config, ptn: Ptn): CenterPeripheryParameters {
  const factor = (key: string): number => config.number(key, { min: 0 });
  const rates = costRates(config, ptn);
  return {
    minDegree: config.integer("lpool_min_degree_center"),
    fraction: config.number("lpool_centers_fraction", { min: 0, max: 1 }),
    centerRadius: factor("lpool_center_radius_factor"),
    peripheryRadius: factor("lpool_periphery_radius_factor"),
    weight: config.boolean("lpool_opt_cost") ? (edge) => edgeCost(edge, ptn, rates) : (edge) => edge.length,
    directDemand: factor("lpool_direct_periphery_lines_factor"),
    throughDemand: factor("lpool_concatenate_lines_factor"),
    coverFactor: factor("lpool_min_times_edge_covered"),
    maxRounds: config.integer("lpool_max_iter_postprocessing", { min: 0 }),
    limit: poolLimit(config),
  };
}

const step = poolStep({
  read: (dataset, ptn) => ({
    parameters: parametersOf(dataset.config, ptn),
    od: readOd(dataset, ptn),
    loads: readLoads(dataset, ptn),
    solver: configuredSolver(dataset, "lc").quiet(),
  }),
  async generate({ parameters, od, loads, solver }, ptn) {
    const pool = await centerPeripheryPool({ ptn, od, loads }, parameters, solver);
    log.info(`Centres: stops ${pool.centers.map((stop) => stop.id).join(", ")}`);
    if (pool.lines.length > MOST_LINES_TESTED) {
      log.info("The pool is too large to test whether it admits a line concept");
      return pool;
    }
    const underserved = await underservedEdges(ptn, loads, pool.lines, solver);
    if (underserved.length > 0) {
      log.warn(`The pool admits no line concept: it cannot serve ${namedEdges(underserved)} often enough`);
    }
    return pool;
  },
  whyEmpty: () => "the network has no edge",
});

export default entryScript(module, {
  ...step,
  async write(output, pool, input, parameters) {
    await step.write(output, pool, input, parameters);
    if (!output.dataset.config.boolean("lpool_plot_centers")) return;
    await (await import("../../tools/plot/centers/center-pictures")).writeCenterPictures(output, input.ptn, pool);
  },
});
