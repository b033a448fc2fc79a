import { mod } from "../../core/arithmetic";
import { groupBy, range } from "../../core/collections";
import { PassengerNetwork } from "../../core/graph/passenger-network";
import { carriesPassengers, type PeriodicEan, type PeriodicEvent } from "../../core/model/ean";
import type { OdMatrix } from "../../core/model/od";
import { withRepetitionsTied } from "../anneal/ties";
import { type Pesp, pespOfEan } from "../pesp";
import { contractFixedActivities, hasImpossibleActivity, type Reduction } from "../reduce";

/** Passengers between two vertices of the passenger network. */
export interface Demand {
  readonly source: number;
  readonly sink: number;
  readonly passengers: number;
}

/** Timetabling with routing, as plain data that can be sent to a thread. */
export interface RoutingProblem {
  /** Its weights mean nothing. */
  readonly original: Pesp;
  /** With repetitions tied, which loses nothing: of parallel arrivals, each is best as early as possible. */
  readonly reduction: Reduction;
  /** The passenger network. */
  readonly vertexCount: number;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  /** By arc: its perceived time is its least time plus the slack of this reduced activity, if that is not -1. */
  readonly leastTime: Float64Array;
  readonly activityOf: Int32Array;
  /** The arcs that are the same change between different runs of two lines. */
  readonly bundles: readonly (readonly number[])[];
  readonly demands: readonly Demand[];
}

/** Undefined if some activity cannot hold. */
export function routingProblem(
  ean: PeriodicEan,
  od: OdMatrix,
  period: number,
  changePenalty: number,
): RoutingProblem | undefined {
  // A weight keeps an activity in the reduced instance.
  const weight = Float64Array.from(ean.activities, (activity) => (carriesPassengers(activity) ? 1 : 0));
  const original = { ...pespOfEan(ean, period), weight };
  const contracted = contractFixedActivities(original);
  if (hasImpossibleActivity(contracted.pesp)) return undefined;
  const reduction = withRepetitionsTied(contracted);
  const { pesp, representative, offset } = reduction;
  const reduced = new Map(range(pesp.tail.length).map((k) => [`${pesp.tail[k]} ${pesp.head[k]} ${pesp.lower[k]}`, k]));

  const network = new PassengerNetwork(ean);
  const { vertexCount, tail, head } = network.graph;
  const leastTime = network.costs(({ type, lower }) => Math.ceil(lower) + (type === "change" ? changePenalty : 0));
  const activityOf = new Int32Array(tail.length).fill(-1);
  network.activities.forEach((activity, arc) => {
    const [from, to] = [representative[tail[arc]], representative[head[arc]]];
    const lower = mod(Math.ceil(activity.lower) + offset[tail[arc]] - offset[head[arc]], period);
    if (from === to) leastTime[arc] += mod(-lower, period);
    else activityOf[arc] = reduced.get(`${from} ${to} ${lower}`) ?? -1;
  });

  const changes = range(network.activities.length).filter((arc) => network.activities[arc].type === "change");
  const place = ({ index, stop, line, direction }: PeriodicEvent): string =>
    [representative[index], stop, line, direction].join();
  const kinds = groupBy(
    changes,
    (arc) => `${place(network.activities[arc].tail)} ${place(network.activities[arc].head)}`,
  );
  const bundles = [...kinds.values()].filter((bundle) => bundle.length > 1);

  const demands = od.pairs.flatMap(({ origin, destination, passengers }) => {
    const [source, sink] = [network.sources.get(origin), network.sinks.get(destination)];
    return source === undefined || sink === undefined ? [] : [{ source, sink, passengers }];
  });
  return { original, reduction, vertexCount, tail, head, leastTime, activityOf, bundles, demands };
}
