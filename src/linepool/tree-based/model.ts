import type { Config } from "../../core/config/config";
import { travelTimes } from "../../core/config/time-model";
import { readOd } from "../../core/files/od";
import { readLoads } from "../../core/files/ptn";
import { log } from "../../core/log";
import { namedEdges } from "../../core/model/named-edges";
import { configuredSolver } from "../../core/solver/configured";
import type { Solver } from "../../core/solver/solver";
import { readRestrictions, type Restrictions } from "../restrictions";
import type { PoolModel } from "../step";
import type { PoolInput, TreeBasedParameters } from "./pool-grower";
import { type TreeBasedPool, treeBasedPool } from "./tree-based";

function parametersOf(config: Config, withShortestPaths: boolean): TreeBasedParameters {
  const share = (key: string): number => config.number(key, { min: 0, max: 1 });
  return {
    maxIterations: config.integer("lpool_max_iterations", { min: 1 }),
    preferredRatio: share("lpool_ratio_od"),
    terminalRatio: share("lpool_node_degree_ratio"),
    minEdges: config.integer("lpool_min_edges"),
    minLeafDistance: config.number("lpool_min_distance_leaves"),
    maxDetour: config.number("lpool_max_detour_factor", { min: 1 }),
    minCoverFactor: config.positive("lpool_min_cover_factor"),
    maxCoverFactor: config.positive("lpool_max_cover_factor"),
    shortestPathRatio: withShortestPaths ? share("lpool_ratio_shortest_paths") : undefined,
    appendSingleEdges: config.boolean("lpool_append_single_edges"),
  };
}

/** The settings that may keep an edge from being served. */
function obstacles({ terminals, forbiddenEdges, forbidsTurn, allowsDuration }: Restrictions): string {
  const settings = [
    terminals && "lpool_restrict_terminals",
    forbiddenEdges && "lpool_restrict_forbidden_edges",
    forbidsTurn && "lpool_restrict_turns",
    allowsDuration && "lpool_restricted_maximum_buffer_time",
  ];
  return [...settings.filter(Boolean), "the frequency bounds of the loads"].join(" and ");
}

/** The tree heuristic with its settings and messages. A rule for durations excludes the shortest paths. */
export function treeModel(
  durationRule?: (config: Config) => (duration: number) => boolean,
): PoolModel<PoolInput & { parameters: TreeBasedParameters; solver: Solver }, TreeBasedPool> {
  return {
    read(dataset, ptn) {
      const { config } = dataset;
      return {
        ptn,
        parameters: parametersOf(config, !durationRule && config.boolean("lpool_add_shortest_paths")),
        od: readOd(dataset, ptn),
        loads: readLoads(dataset, ptn),
        times: travelTimes(config, ptn),
        restrictions: { ...readRestrictions(dataset, ptn), allowsDuration: durationRule?.(config) },
        solver: configuredSolver(dataset, "lc").quiet(),
      };
    },
    async generate(input) {
      const pool = await treeBasedPool(input, input.parameters, input.solver);
      if (pool.shuttles.length > 0) log.warn(`Lines of a single edge are added to serve ${namedEdges(pool.shuttles)}`);
      if (pool.underserved.length > 0 && pool.lines.length > 0) {
        log.warn(
          `The pool admits no line concept: within ${obstacles(input.restrictions)}, ` +
            `no lines were found that serve ${namedEdges(pool.underserved)} often enough`,
        );
      }
      return pool;
    },
    whyEmpty: ({ restrictions }) => `no line was found within ${obstacles(restrictions)}`,
  };
}
