import { errors, type LinTimError } from "../../core/errors";
import { log } from "../../core/log";
import {
  type PeriodicActivity,
  type PeriodicEan,
  type PeriodicEvent,
  type Timetable,
  violatedActivities,
} from "../../core/model/ean";
import { isTimeWindow } from "../fixed-times";
import type { PeriodicNetwork } from "../pesp";
import { findCrowd } from "./crowding";

const MOST_ROWS = 100;
const UNCHANGED = "The old timetable, if any, is unchanged.";

function describeEvent({ type, id, line, direction, repetition, stop }: PeriodicEvent): string {
  return `${type} ${id} (line ${line} ${direction}, run ${repetition}, stop ${stop})`;
}

function describeActivity(activity: PeriodicActivity): string {
  const { type, id, lower, upper, tail, head } = activity;
  if (isTimeWindow(activity)) return `fixed time [${lower}, ${upper}] of ${describeEvent(head)}`;
  return `${type} ${id} [${lower}, ${upper}] from ${describeEvent(tail)} to ${describeEvent(head)}`;
}

/** Logs the activities of a conflict, one a line, and returns the error that sums them up. */
function reported(ean: PeriodicEan, conflict: readonly number[], cause: string): LinTimError {
  for (const activity of conflict.toSorted((a, b) => a - b).slice(0, MOST_ROWS)) {
    log.write("ERROR", `Conflict: ${describeActivity(ean.activities[activity])}`);
  }
  if (conflict.length > MOST_ROWS) log.write("ERROR", `Conflict: ${conflict.length - MOST_ROWS} more activities`);
  return errors.infeasible(`No timetable exists: ${cause}. ${UNCHANGED}`);
}

/** Fails if an improving model is handed an infeasible timetable. */
export function failIfViolated(model: string, { ean, pesp }: PeriodicNetwork, start?: Timetable): void {
  const violated = start ? violatedActivities(ean, start, pesp.period) : [];
  if (violated.length === 0) return;
  const others = violated.length > 1 ? ` and ${violated.length - 1} more` : "";
  throw errors
    .invalidInput(
      `${model} needs a feasible timetable, but the old one violates ${describeActivity(violated[0])}${others}.`,
    )
    .explained("con_ns and csp_ns find a start of their own.");
}

/** Fails if a quick look finds more events than their headways admit. */
export function failIfCrowded({ ean, pesp }: PeriodicNetwork): void {
  const crowd = findCrowd(pesp);
  if (!crowd) return;
  const events = crowd.events.map((event) => ean.events[event]);
  const listed = (ids: number[]): string => [...new Set(ids)].sort((a, b) => a - b).join(", ");
  const [lines, stops] = [listed(events.map(({ line }) => line)), listed(events.map(({ stop }) => stop))];
  const need = `${events.length} events (lines ${lines}; stop ${stops}) at least ${crowd.gap} apart`;
  const room = `which takes ${events.length * crowd.gap} in a period of ${pesp.period}`;
  throw reported(ean, crowd.activities, `the activities above keep ${need}, ${room}`);
}

/** A feasible timetable from the SAT solver. Where there is none, the error says why. */
export async function satisfyOrExplain(
  model: string,
  { ean, pesp }: PeriodicNetwork,
  seconds?: number,
): Promise<Timetable> {
  const decision = await (await import("./sat")).decideBySat(pesp, seconds);
  if (decision.outcome === "feasible") return decision.timetable;
  if (decision.outcome !== "infeasible") {
    const size = decision.outcome === "too large" ? ", and the instance is too large for the SAT solver" : "";
    throw errors.stoppedEarly(model).explained(`Whether a timetable exists is open${size}. ${UNCHANGED}`);
  }
  const { conflict } = decision;
  if (!conflict) throw reported(ean, [], "the SAT solver proved it, but had no time to name the activities at fault");
  const cause = conflict.length > 1 ? `the ${conflict.length} activities above contradict each other` : undefined;
  throw reported(ean, conflict, `${cause ?? "the activity above cannot be met"} in a period of ${pesp.period}`);
}
