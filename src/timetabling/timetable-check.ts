import { errors } from "../core/errors";
import { type PeriodicEan, type Timetable, violatedActivities } from "../core/model/ean";

/** The last gate before a timetable is written: it is checked against the EAN itself, not against a reduced model. */
export function feasibleOrFail(model: string, ean: PeriodicEan, period: number, timetable: Timetable): Timetable {
  const [violated] = violatedActivities(ean, timetable, period);
  if (violated)
    throw errors.noOutput(model).explained(`Its timetable violates ${violated.type} activity ${violated.id}.`);
  return timetable;
}
