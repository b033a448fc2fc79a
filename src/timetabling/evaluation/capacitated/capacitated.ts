import { ceilTolerantly } from "../../../core/arithmetic";
import { groupBy, maxOf, sumOf } from "../../../core/collections";
import { errors } from "../../../core/errors";
import { Distances } from "../../../core/graph/distances";
import { PassengerNetwork } from "../../../core/graph/passenger-network";
import { fiveDecimals } from "../../../core/io/numbers";
import type { Statistic } from "../../../core/io/statistic";
import { log } from "../../../core/log";
import type { PeriodicActivity, PeriodicEan, PeriodicEvent } from "../../../core/model/ean";
import type { OdMatrix } from "../../../core/model/od";
import type { Solver } from "../../../core/solver/solver";
import { arcFlow } from "./arc-flow";
import type { Commodity, Flow, FlowProblem, Limit } from "./flow-problem";
import { PathFlow } from "./path-flow";

type Network = PassengerNetwork<PeriodicEvent, PeriodicActivity>;

export interface CapacitatedInstance {
  readonly ean: PeriodicEan;
  readonly od: OdMatrix;
  readonly duration: (activity: PeriodicActivity) => number;
  /** If given, passengers are indivisible, and it solves the integer programs. */
  readonly integerSolver?: Solver;
}

export interface CapacitatedParameters {
  /** The places in a vehicle. */
  readonly capacity: number;
  readonly changePenalty: number;
  /** If given, all vehicles on an edge pool their places. */
  readonly pooling?: { readonly directed: boolean };
}

/** The OD pairs that have a connection. */
function commoditiesOf(network: Network, cost: Float64Array, od: OdMatrix): Commodity[] {
  const distances = new Distances(network.graph, cost);
  return [...od.byOrigin].flatMap(([origin, pairs]) => {
    const source = network.sources.get(origin);
    if (source === undefined) return [];
    const distance = distances.from(source);
    return pairs.flatMap(({ destination, passengers }) => {
      const sink = network.sinks.get(destination);
      return sink === undefined || distance[sink] === Infinity ? [] : [{ source, sink, passengers }];
    });
  });
}

function limitsOf(network: Network, commodities: Commodity[], { capacity, pooling }: CapacitatedParameters): Limit[] {
  const drives = network.activities.flatMap((drive, arc) => (drive.type === "drive" ? [{ drive, arc }] : []));
  const perVehicle = drives.map(({ drive, arc }) => ({ name: `drive activity ${drive.id}`, arcs: [arc], capacity }));
  if (!pooling) return perVehicle;

  const byEdge = groupBy(drives, ({ drive: { tail, head } }) => {
    const [left, right] = pooling.directed || tail.stop < head.stop ? [tail, head] : [head, tail];
    return `the edge between stops ${left.stop} and ${right.stop}`;
  });
  const perEdge = Array.from(byEdge, ([name, onEdge]) => {
    return { name, arcs: onEdge.map(({ arc }) => arc), capacity: capacity * onEdge.length };
  });
  // Even with pooled places, the passengers from one origin may fill a vehicle only once.
  const perOrigin = [...groupBy(commodities, ({ source }) => source)]
    .filter(([, pairs]) => sumOf(pairs, ({ passengers }) => passengers) > capacity)
    .flatMap(([source]) => perVehicle.map((limit) => ({ ...limit, source })));
  return [...perEdge, ...perOrigin];
}

/** Whole passengers nearly always reach the bound of the fractional optimum on its paths, which proves them optimal. */
export async function cheapestFlow(problem: FlowProblem, integerSolver?: Solver): Promise<Flow> {
  const paths = new PathFlow(problem);
  const fractional = await paths.fractional();
  if (!integerSolver) return fractional;
  const bound = problem.cost.every(Number.isInteger) ? ceilTolerantly(fractional.cost - 1e-6) : fractional.cost;
  const onPaths = await paths.integral(integerSolver);
  if (onPaths && onPaths.cost <= bound + 1e-6) return onPaths;
  const exact = await arcFlow(problem, integerSolver, true);
  if (exact.gap > 1e-9)
    log.warn(`The capacitated routing may be up to ${fiveDecimals(100 * exact.gap)} % above the optimum`);
  return onPaths && onPaths.cost < exact.cost ? onPaths : exact;
}

/** Routes all passengers so that no vehicle overflows and their total perceived time is least. */
export async function evaluateCapacitated(
  { ean, od, duration, integerSolver }: CapacitatedInstance,
  parameters: CapacitatedParameters,
): Promise<Statistic> {
  const split = integerSolver && od.pairs.find(({ passengers }) => !Number.isInteger(passengers));
  if (split) {
    const cause = `The demand from stop ${split.origin} to ${split.destination} is ${split.passengers}, not a whole number.`;
    throw errors.invalidValues("tim_cap_eval_integer_flow").explained(cause);
  }
  const network = new PassengerNetwork(ean);
  const cost = network.costs(
    (activity) => duration(activity) + (activity.type === "change" ? parameters.changePenalty : 0),
  );
  const commodities = commoditiesOf(network, cost, od);
  const limits = limitsOf(network, commodities, parameters);
  const flow = await cheapestFlow({ graph: network.graph, cost, commodities, limits }, integerSolver);

  const loads = network.activities.map((activity, arc) => ({ activity, passengers: flow.onArc[arc] }));
  const time = sumOf(loads, ({ activity, passengers }) => passengers * duration(activity));
  const fullest = maxOf(loads, ({ activity, passengers }) => (activity.type === "drive" ? passengers : 0));
  const travellers = sumOf(commodities, ({ passengers }) => passengers) || 1;
  return {
    tim_capacitated_travel_time: time,
    tim_capacitated_travel_time_average: time / travellers,
    tim_capacitated_perceived_travel_time: flow.cost,
    tim_capacitated_perceived_travel_time_average: flow.cost / travellers,
    tim_capacitated_max_load: Math.max(0, fullest) / parameters.capacity,
  };
}
