import type { Timetable } from "../../core/model/ean";
import type { Pesp } from "../pesp";
import { contractFixedActivities, hasImpossibleActivity } from "../reduce";
import type { SlackProblem } from "./slack-search";
import { annealOnThreads, type AnnealOptions } from "./threads";

export type { AnnealOptions };

/**
 * Minimises the weighted slack by simulated annealing over whole lines. Returns a feasible timetable, or undefined if
 * none was found. An interrupt ends the search with the best one so far.
 */
export async function anneal(original: Pesp, options: AnnealOptions = {}): Promise<Timetable | undefined> {
  if (original.eventCount === 0) return new Int32Array();
  const prepare = (): SlackProblem | undefined => {
    const reduction = contractFixedActivities(original);
    return hasImpossibleActivity(reduction.pesp) ? undefined : { original, reduction };
  };
  return annealOnThreads("timetabling/anneal/worker", prepare, options);
}
