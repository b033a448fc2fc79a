import { mod } from "../../core/arithmetic";
import { groupBy, minOf, range, sumOf } from "../../core/collections";
import { type PeriodicEvent, slackOf } from "../../core/model/ean";
import type { PeriodicTimetable } from "../plot/plan/runs";

/** All changes of a period at one stop from one line and direction to another. */
export interface Transfer {
  /** One of its arrivals, and one of its departures. */
  readonly from: PeriodicEvent;
  readonly to: PeriodicEvent;
  readonly passengers: number;
  /** Summed over the passengers. */
  readonly seconds: number;
}

const service = ({ stop, line, direction }: PeriodicEvent): string => `${stop} ${line}${direction}`;

/** The costliest first. The EAN assigns passengers to runs before there is a timetable; here they board the next one. */
export function transfersOf({ ean, timetable, period, secondsPerUnit, copies }: PeriodicTimetable): Transfer[] {
  const changes = ean.activities.filter(({ type }) => type === "change");
  return Array.from(groupBy(changes, ({ tail, head }) => `${service(tail)} ${service(head)}`).values(), (same) => {
    const [{ tail: from, head: to }] = same;
    const [feeders, interval] = [copies(from.line), period / copies(to.line)];
    const time = sumOf(groupBy(same, ({ tail }) => tail).values(), (onward) => {
      const waitOf = (copy: number): number =>
        minOf(
          onward,
          (change) => change.lower + mod(slackOf(change, timetable, period) - (copy * period) / feeders, interval),
        );
      return (sumOf(onward, (change) => change.passengers) * sumOf(range(feeders), waitOf)) / feeders;
    });
    return { from, to, passengers: sumOf(same, (change) => change.passengers), seconds: secondsPerUnit * time };
  })
    .filter(({ passengers }) => passengers > 0)
    .sort((a, b) => b.seconds - a.seconds);
}
