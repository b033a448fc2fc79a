import { sumOf } from "../../core/collections";
import { type ActivityType, durationOf } from "../../core/model/ean";
import type { EvaluatedPlan } from "../evaluate";
import type { PassengerParameters } from "./demand";
import { slicesMoved } from "./journeys";

export interface PassengerTotals {
  /** Under the keys of the objectives file. */
  readonly sums: Readonly<Record<string, number>>;
  /** With the factors of the activity types and the change penalty, but without the factor of the travel time. */
  readonly perceived: number;
}

/** What the routed passengers spend, in minutes. */
export function passengerTotals(
  { journeys, timetable }: EvaluatedPlan,
  parameters: PassengerParameters,
): PassengerTotals {
  const { period, unitsPerMinute, slices, factors, changePenalty } = parameters;
  const legs = journeys.flatMap(({ pair, activities }) => activities.map((activity) => ({ pair, activity })));
  const legsOf = (type: ActivityType): typeof legs => legs.filter(({ activity }) => activity.type === type);
  const [drive, wait, change] = (["drive", "wait", "change"] as const).map(
    (type) =>
      sumOf(legsOf(type), (leg) => leg.pair.passengers * durationOf(leg.activity, timetable, period)) / unitsPerMinute,
  );
  const changes = sumOf(legsOf("change"), ({ pair }) => pair.passengers);
  return {
    sums: {
      "sum passenger travel time": drive + wait + change,
      "sum passenger drive time": drive,
      "sum passenger wait time": wait,
      "sum passenger transfer time": change,
      "sum penalty changing time slices": (slicesMoved(journeys) * period) / slices / unitsPerMinute,
      "number of transfers": changes,
    },
    perceived:
      factors.drive * drive +
      factors.wait * wait +
      factors.change * change +
      (changePenalty * changes) / unitsPerMinute,
  };
}
