import type { ExpandedActivity, ExpandedEvent, Timetable } from "../../core/model/ean";
import { Model, type Term, type Variable } from "../../core/solver/model";
import type { Solution } from "../../core/solver/solver";
import { type HeadwayPair, holds } from "../operated-ean";
import type { Objective } from "./objectives";
import { type Decisions, rescheduledOrder, type Scenario } from "./scenario";

/** What is decided in advance, and which orders are left to decide. Changes that are not fixed are always open. */
export interface Restriction {
  readonly fixed: Decisions;
  readonly open: readonly HeadwayPair[];
}

export interface DelayProgram {
  readonly model: Model;
  readonly decisionsOf: (solution: Solution) => Decisions;
}

/**
 * The delay management program (Schachtebeck, 2010). Each event lies between its earliest time and the latest that any
 * decisions can push it to. Events for which the two agree need no variable, activities that hold anyway need no row, and
 * the big M of a row is the most by which it can be violated. The start solution takes the decisions of `incumbent`.
 */
export function delayProgram(
  scenario: Scenario,
  objective: Objective,
  { fixed, open }: Restriction,
  incumbent: Timetable,
): DelayProgram {
  const isFixed = new Set(fixed);
  const changes = objective.connections.filter((change) => !isFixed.has(change));
  const earliest = scenario.earliest(fixed);
  const latest = scenario.latest(
    [...fixed, ...changes, ...open.flatMap(({ planned, swapped }) => [planned, swapped])],
    incumbent,
  );
  const start = scenario.earliest([
    ...fixed,
    ...changes.filter((change) => holds(change, incumbent)),
    ...rescheduledOrder(open, incumbent),
  ]);

  const model = new Model("delay-management");
  const later = new Map<ExpandedEvent, Variable>();
  for (const event of scenario.ean.events) {
    const upper = latest[event.index] - earliest[event.index];
    if (upper === 0) continue;
    const variable = model.variable({ name: "later", upper });
    model.start(variable, start[event.index] - earliest[event.index]);
    later.set(event, variable);
  }
  const lateness = (event: ExpandedEvent, coefficient: number): Term[] => {
    const variable = later.get(event);
    return variable === undefined ? [] : [[coefficient, variable]];
  };
  /** By how much the activity is too short if its head is at its earliest. */
  const shortfall = (activity: ExpandedActivity, tailTimes: Timetable | Float64Array): number =>
    tailTimes[activity.tail.index] + scenario.leastDuration(activity) - earliest[activity.head.index];
  const isEndangered = (activity: ExpandedActivity): boolean => shortfall(activity, latest) > 0;
  const stretch = ({ tail, head }: ExpandedActivity): Term[] => [...lateness(head, 1), ...lateness(tail, -1)];
  /** The activity must hold unless the switch has the value `off`. */
  const bindUnless = (activity: ExpandedActivity, choice: Variable, off: 0 | 1): void => {
    const [least, most] = [shortfall(activity, earliest), Math.max(0, shortfall(activity, latest))];
    const row = (terms: Term[], bigM: number): void =>
      void model.atLeast([...terms, [off ? bigM : -bigM, choice]], off ? least : least - bigM);
    row(stretch(activity), most);
    // The part of the wait that is certain needs a much smaller M.
    if (least > 0 && least < most) row(lateness(activity.head, 1), least);
  };
  const binary = (name: string, startsOn: boolean): Variable => {
    const variable = model.variable({ name, upper: 1, integer: true });
    model.start(variable, Number(startsOn));
    return variable;
  };

  for (const activity of scenario.vehicleActivities.concat(fixed).filter(isEndangered)) {
    model.atLeast(stretch(activity), shortfall(activity, earliest));
  }
  const dropped = new Map(
    changes.filter(isEndangered).map((change) => [change, binary("drop", !holds(change, start))]),
  );
  for (const [change, drop] of dropped) bindUnless(change, drop, 1);
  const swaps = open.map(({ planned, swapped }) => {
    const swap = binary("swap", !holds(planned, start));
    bindUnless(planned, swap, 1);
    bindUnless(swapped, swap, 0);
    return swap;
  });
  objective.addTo({ model, earliest, latest, start, later, dropped });

  return {
    model,
    decisionsOf: (solution) => [
      ...fixed,
      ...Array.from(dropped).flatMap(([change, drop]) => (solution.value(drop) ? [] : [change])),
      ...open.map(({ planned, swapped }, k) => (solution.value(swaps[k]) ? swapped : planned)),
    ],
  };
}
