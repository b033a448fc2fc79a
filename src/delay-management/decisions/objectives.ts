import { getOrCreate, sumOf } from "../../core/collections";
import type { PassengerPath } from "../../core/model/delays";
import type { ExpandedActivity, ExpandedEan, ExpandedEvent, Timetable } from "../../core/model/ean";
import type { Model, Variable } from "../../core/solver/model";
import { holds } from "../operated-ean";

/** What an integer program leaves open, for an objective to put its costs on. */
export interface OpenTimetable {
  readonly model: Model;
  readonly earliest: Timetable;
  readonly latest: Float64Array;
  readonly start: Timetable;
  /** The seconds by which an event is later than `earliest`, if it can be. */
  readonly later: ReadonlyMap<ExpandedEvent, Variable>;
  /** 1 if a change is dropped, for those in danger. */
  readonly dropped: ReadonlyMap<ExpandedActivity, Variable>;
}

/** The delay of the passengers, in seconds. */
export interface Objective {
  /** The changes that cost something if they are missed. */
  readonly connections: readonly ExpandedActivity[];
  valueOf(times: Timetable): number;
  addTo(open: OpenTimetable): void;
}

const delayOf = (event: ExpandedEvent, times: Timetable): number => times[event.index] - event.time;

/** DM2: each event's delay counts for those who alight there, and a missed change makes its passengers wait. */
export function eventObjective(
  { events, activities }: ExpandedEan,
  waitAfter: (change: ExpandedActivity) => number,
): Objective {
  const connections = activities.filter(({ type, passengers }) => type === "change" && passengers > 0);
  const eventDelay = (times: Timetable): number => sumOf(events, (event) => event.passengers * delayOf(event, times));
  const penalty = (change: ExpandedActivity): number => change.passengers * waitAfter(change);
  return {
    connections,
    valueOf: (times) =>
      eventDelay(times) + sumOf(connections, (change) => (holds(change, times) ? 0 : penalty(change))),
    addTo({ model, earliest, later, dropped }) {
      model.offset = eventDelay(earliest);
      model.addToObjective(Array.from(later, ([event, variable]) => [event.passengers, variable] as const));
      model.addToObjective(Array.from(dropped, ([change, variable]) => [penalty(change), variable] as const));
    },
  };
}

/** DM1: a passenger is as late as the last event of the path, or a whole period if one of its changes is missed. */
export function pathObjective(allPaths: readonly PassengerPath[], period: number): Objective {
  const paths = merged(allPaths);
  return {
    connections: [...new Set(paths.flatMap((path) => path.changes))],
    valueOf: (times) =>
      sumOf(paths, ({ passengers, arrival, changes }) => {
        return passengers * (changes.every((change) => holds(change, times)) ? delayOf(arrival, times) : period);
      }),
    addTo(open) {
      const atRisk = paths.map((path) => ({
        ...path,
        changes: path.changes.filter((change) => open.dropped.has(change)),
      }));
      for (const path of merged(atRisk)) addPath(open, path, period);
    },
  };
}

/** Paths with the same changes and arrival share their fate, wherever they begin. */
function merged(paths: readonly PassengerPath[]): PassengerPath[] {
  const byFate = new Map<string, PassengerPath & { passengers: number }>();
  for (const path of paths.filter(({ passengers }) => passengers > 0)) {
    const fate = `${path.arrival.id} ${path.changes.map((change) => change.id).join()}`;
    getOrCreate(byFate, fate, () => ({ ...path, passengers: 0 })).passengers += path.passengers;
  }
  return [...byFate.values()];
}

function addPath(open: OpenTimetable, { passengers, arrival, changes }: PassengerPath, period: number): void {
  const { model, earliest, latest, start } = open;
  const later = open.later.get(arrival);
  const drops = changes.flatMap((change) => open.dropped.get(change) ?? []);
  model.offset += passengers * delayOf(arrival, earliest);
  if (drops.length === 0) return model.addToObjective(later === undefined ? [] : [[passengers, later]]);

  const startsBroken = changes.some((change) => !holds(change, start));
  let broken = drops[0];
  if (drops.length > 1) {
    broken = model.variable({ name: "broken", upper: 1 });
    for (const drop of drops) model.atLeast([broken, [-1, drop]], 0);
    model.atLeast([...drops, [-1, broken]], 0);
    model.start(broken, Number(startsBroken));
  }
  model.addToObjective([[passengers * (period - delayOf(arrival, earliest)), broken]]);
  if (later === undefined) return;
  const felt = model.variable({ name: "felt", cost: passengers });
  model.atLeast([felt, [-1, later], [latest[arrival.index] - earliest[arrival.index], broken]], 0);
  model.start(felt, startsBroken ? 0 : start[arrival.index] - earliest[arrival.index]);
}
