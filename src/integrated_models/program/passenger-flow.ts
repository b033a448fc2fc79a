import { getOrCreate, range } from "../../core/collections";
import type { PeriodicEvent } from "../../core/model/ean";
import type { Model } from "../../core/solver/model";
import { sliceBegin } from "../passengers/journeys";
import type { FixedLoad, IntegratedProblem, Passengers } from "../problem";
import type { Corridor } from "./corridors";
import type { LineBlock } from "./line-block";
import { largestOf, Linear, minimise, requireNonNegative, requireZero } from "./linear";
import type { TimetableBlock } from "./timetable-block";

/** A model with the blocks that passengers and vehicles build on. */
export interface Supply {
  readonly problem: IntegratedProblem;
  readonly model: Model;
  readonly lines: LineBlock;
  readonly timetable: TimetableBlock;
}

/** One path for a group: a unit flow on operated runs, which pays the duration of each activity that it uses. */
export function addPassengerFlow(supply: Supply, passengers: Passengers, corridor: Corridor): void {
  const { problem, model, lines, timetable } = supply;
  const { network, changeCost } = passengers;
  const { tail, head } = network.graph;
  const { pair, incumbent } = corridor;
  const [source, sink] = [network.sources.get(pair.origin), network.sinks.get(pair.destination)] as number[];
  const surplus = new Map([
    [source, [new Linear(1)]],
    [sink, [new Linear(-1)]],
  ]);
  for (const arc of corridor.arcs) {
    const uses = Linear.binary(model, "uses", incumbent?.arcs.includes(arc));
    getOrCreate(surplus, tail[arc], () => []).push(uses.times(-1));
    getOrCreate(surplus, head[arc], () => []).push(uses);
    if (tail[arc] === source && passengers.slices > 1) {
      addSliceChoice(supply, passengers, corridor, problem.ean.events[head[arc]], uses);
    }
    if (arc >= network.activities.length) continue;

    const activity = network.activities[arc];
    // Each event of a path lies on one of its drives.
    if (activity.type === "drive") requireNonNegative(model, lines.operated(activity.tail).minus(uses));
    const duration = timetable.duration(activity);
    const rate = pair.passengers * problem.rate(activity);
    const penalty = activity.type === "change" ? pair.passengers * changeCost : 0;
    minimise(model, uses.times(rate * duration.least + penalty));
    if (duration.least === duration.most) continue;
    const slack = largestOf(model, "usedSlack", [{ value: duration.minus(duration.least), conditions: [uses] }]);
    minimise(model, slack.times(rate));
  }
  for (const flows of surplus.values()) requireZero(model, Linear.sum(flows));
}

/** A group that boards at a departure pays for the slices between its wish and that departure's time. */
function addSliceChoice(
  { problem: { period }, model, timetable }: Supply,
  { slices, sliceCost }: Passengers,
  { pair, slice: wished, incumbent }: Corridor,
  departure: PeriodicEvent,
  boards: Linear,
): void {
  const time = timetable.time(departure);
  const choices = range(slices).map((slice) => {
    const cost = pair.passengers * sliceCost * Math.abs(slice - wished);
    const chosen = Linear.binary(model, "slice", incumbent && boards.start === 1 && incumbent.boarding === slice, cost);
    requireNonNegative(model, time.minus(sliceBegin(slice, slices, period)), chosen);
    requireNonNegative(model, new Linear(sliceBegin(slice + 1, slices, period) - 1).minus(time), chosen);
    return chosen;
  });
  requireZero(model, Linear.sum(choices).minus(boards));
}

export function addFixedLoad(
  { problem, model, lines, timetable }: Supply,
  { activities, passengers }: FixedLoad,
): void {
  const cases = activities.map((activity) => ({
    value: timetable.duration(activity).times(problem.rate(activity)),
    conditions: [lines.operated(activity.tail), lines.operated(activity.head)],
  }));
  const isCertain = cases.length === 1 && cases[0].conditions.every((condition) => condition.least === 1);
  minimise(model, (isCertain ? cases[0].value : largestOf(model, "longest", cases)).times(passengers));
}
