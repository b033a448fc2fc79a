import { type Direction, type PeriodicEan, type PeriodicEvent, runsOf } from "../../core/model/ean";

export type RunFinder = (
  line: number,
  direction: Direction,
  repetition: number,
) => readonly PeriodicEvent[] | undefined;

/** Finds the events of a run, in the order of travel. */
export function runFinder(ean: PeriodicEan): RunFinder {
  const runs = new Map(
    runsOf(ean).map(({ events }) => [`${events[0].line}${events[0].direction}${events[0].repetition}`, events]),
  );
  return (line, direction, repetition) => runs.get(`${line}${direction}${repetition}`);
}
