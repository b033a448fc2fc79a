import { getOrCreate } from "../../../core/collections";
import type { Bounds } from "../../../core/config/time-model";
import { errors } from "../../../core/errors";
import { formatClock } from "../../../core/io/clock";
import type { ExpandedActivity, ExpandedEvent } from "../../../core/model/ean";
import type { OdMatrix, OdPair } from "../../../core/model/od";
import { holds } from "../../../delay-management/operated-ean";
import { type Group, NOT_PERIODIC, type Plan, type Routing, type Schedule } from "../plan";
import { boardingsOf } from "./boardings";
import type { RoutingParameters } from "./parameters";
import { searchNetwork } from "./search-network";

type Stranded = OdPair & { readonly time: number };

/** The changes that the EAN need not have. Only those that are used come into being. */
class CreatedChanges {
  private readonly byArrival = new Map<ExpandedEvent, Map<ExpandedEvent, ExpandedActivity>>();

  constructor(private readonly bounds: Bounds) {}

  /** Loads a change wherever a path does not go on from where it is, and returns how many these are. */
  load(path: readonly ExpandedActivity[], passengers: number): number {
    let count = 0;
    for (let k = 1; k < path.length; k++) {
      const [tail, head] = [path[k - 1].head, path[k].tail];
      if (tail === head) continue;
      const onward = getOrCreate(this.byArrival, tail, () => new Map<ExpandedEvent, ExpandedActivity>());
      const change = getOrCreate(onward, head, (): ExpandedActivity => {
        return { id: 0, periodicId: NOT_PERIODIC, type: "change", tail, head, ...this.bounds, passengers: 0 };
      });
      change.passengers += passengers;
      count++;
    }
    return count;
  }

  get used(): ExpandedActivity[] {
    return [...this.byArrival.values()]
      .flatMap((onward) => [...onward.values()])
      .sort((a, b) => a.tail.index - b.tail.index || a.head.time - b.head.time);
  }
}

/** First come, first served: each passenger takes a cheapest path on which seats are left. */
function route(schedule: Schedule, od: OdMatrix, parameters: RoutingParameters): Routing | Stranded {
  const { service, times } = schedule;
  const created = parameters.createdChanges && new CreatedChanges(parameters.createdChanges);
  const given = created ? [] : service.givenChanges.filter((change) => holds(change, times));
  const activities = [...service.drivesAndWaits, ...given];
  const { paths, platformOf, exits } = searchNetwork(schedule, activities, parameters);
  const load = new Int32Array(activities.length);
  const groups: Group[] = [];
  for (const { time, departure, pairs } of boardingsOf(schedule, od, parameters)) {
    if (!departure) return { ...pairs[0], time };
    const targets = pairs.flatMap((pair) => exits.get(pair.destination) ?? []);
    paths.from(platformOf(departure), targets);
    for (const pair of pairs) {
      const exit = exits.get(pair.destination);
      for (let waiting = pair.passengers; waiting > 0;) {
        const arcs = exit === undefined ? undefined : paths.pathTo(exit)?.filter((arc) => arc < activities.length);
        if (!arcs) return { ...pair, time };
        const passengers = arcs.reduce((fit, arc) => Math.min(fit, parameters.capacity - load[arc]), waiting);
        if (passengers === 0) {
          // Full vehicles only make other paths dearer, so one search serves until a path runs into one.
          paths.from(platformOf(departure), targets);
          continue;
        }
        for (const arc of arcs) if ((load[arc] += passengers) === parameters.capacity) paths.close(arc);
        const path = arcs.map((arc) => activities[arc]);
        const changes = created?.load(path, passengers) ?? path.filter(({ type }) => type === "change").length;
        groups.push({ passengers, departure: path[0].tail, arrival: path[path.length - 1].head, changes });
        waiting -= passengers;
      }
    }
  }
  const loaded = activities.flatMap((activity, k) =>
    activity.type === "change" && load[k] === 0 ? [] : { ...activity, passengers: load[k] },
  );
  return { groups, activities: [...loaded, ...(created?.used ?? [])] };
}

export function routed(schedule: Schedule, od: OdMatrix, parameters: RoutingParameters): Plan {
  if (od.pairs.length === 0) throw errors.invalidInput("The OD matrix has no passengers.");
  const routing = route(schedule, od, parameters);
  if ("groups" in routing) return { ...schedule, routing };
  const { origin, destination, time } = routing;
  throw errors
    .infeasible(`Passengers at stop ${origin} at ${formatClock(time)} find no path with room to stop ${destination}.`)
    .explained("Roll out further beyond rob_routing_end_time, or check gen_passengers_per_vehicle.");
}

/** Passengers keep their old routes, which every search leaves feasible, if routing anew would strand some. */
export function rerouted(plan: Plan, od: OdMatrix, parameters: RoutingParameters): Plan {
  const routing = route(plan, od, parameters);
  return "groups" in routing ? { ...plan, routing } : plan;
}
