import { ceilTolerantly } from "../../../core/arithmetic";
import type { Config } from "../../../core/config/config";
import { readSchedule, warnOfMissingVehicles } from "../input";
import { searchScript } from "../search-step";
import { StartSolutions } from "../start-solutions";
import { localSearch, type LocalSearchParameters } from "./local-search";

function keptSlack(config: Config): (slack: number) => number {
  if (config.boolean("rob_ls_propagate_slack_use_percentage")) {
    const givenUp = config.number("rob_ls_propagate_slack_percentage", { min: 0, max: 1 });
    return (slack) => ceilTolerantly(slack * (1 - givenUp));
  }
  const least = config.integer("rob_ls_propagate_slack_min_time", { min: 0 });
  return (slack) => Math.min(slack, least);
}

function parametersOf(config: Config): LocalSearchParameters {
  const weight = (type: string): number => config.number(`rob_ls_${type}_weight`, { min: 0 });
  return {
    step: config.integer("rob_ls_buffer_increase_per_step", { min: 1 }),
    keptSlack: keptSlack(config),
    periodic: config.boolean("rob_ls_use_periodic_timetabling"),
    candidatesPerType: config.integer("rob_ls_candidates_per_type", { min: 1 }),
    weights: { change: weight("change"), drive: weight("drive"), wait: weight("wait"), turnaround: weight("turn") },
    allowedTravelTimeIncrease: config.number("rob_ls_allowed_travel_time_increase", { min: 1 }),
    selectByRatio: config.boolean("rob_ls_select_by_ratio"),
  };
}

export default searchScript(module, async (dataset, ptn) => {
  const parameters = parametersOf(dataset.config);
  const index = dataset.config.integer("rob_ls_start_solution", { min: -1 });
  const schedule = index === -1 ? readSchedule(dataset, ptn) : await new StartSolutions(dataset, ptn).read(index);
  warnOfMissingVehicles(schedule);
  return { schedules: [schedule], run: ([start], search) => localSearch(start, search, parameters) };
});
