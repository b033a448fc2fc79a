import type { Config } from "../../core/config/config";
import { errors } from "../../core/errors";
import type { Timetable } from "../../core/model/ean";
import type { PeriodicInstance } from "../periodic-program";
import { secondsOf, seedOf } from "../search-keys";
import { propagateConstraints, SORT_MODES } from "./con-prop";

/** Constraint propagation as the config describes it. It finds nothing only if no timetable exists. */
export function configuredPropagation(config: Config): (instance: PeriodicInstance) => Promise<Timetable | undefined> {
  const order = config.choice("tim_cp_sortmode", SORT_MODES);
  const seed = order === "RANDOM" ? seedOf(config, "tim_cp_seed") : 0;
  const seconds = secondsOf(config, "tim_cp_time_limit");
  return async ({ pesp }) => {
    const result = await propagateConstraints(pesp, { order, seed, seconds });
    if (result === "stopped") throw errors.stoppedEarly("con_prop").explained("csp is stronger on tight networks.");
    return result === "infeasible" ? undefined : result;
  };
}
