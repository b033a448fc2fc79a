import type { Config } from "../../core/config/config";
import { log } from "../../core/log";
import type { AnnealOptions } from "./anneal";

const LOG_INTERVAL_MS = 2000;

/** The limits and the seed of the config, with progress going to the log. */
export function annealOptions(config: Config, objective = "weighted slack"): AnnealOptions {
  const threads = config.integer("tim_threads");
  let logged = Date.now();
  return {
    seed: config.integer("tim_seed"),
    threads: threads > 0 ? threads : undefined,
    seconds: config.limit("tim_timelimit"),
    onProgress(share, cost) {
      if (Date.now() - logged < LOG_INTERVAL_MS) return;
      logged = Date.now();
      const state =
        cost < Infinity ? `${objective} ${Math.round(cost)}` : "it has not reached a feasible timetable yet";
      log.info(`Annealing, ${Math.floor(100 * share)} % done: ${state}`);
    },
  };
}
