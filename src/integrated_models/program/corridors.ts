// Which arcs of the passenger network a program offers to each group.
import { getOrCreate, range, sumOf } from "../../core/collections";
import type { Digraph } from "../../core/graph/digraph";
import { Dijkstra } from "../../core/graph/dijkstra";
import type { OdPair } from "../../core/model/od";
import { lowerBound } from "../evaluate";
import { arcCosts, type Group, type GroupJourney } from "../passengers/journeys";
import type { Passengers } from "../problem";
import type { Scope } from "./scope";

const TOLERANCE = 1e-6;

export interface Corridor extends Group {
  readonly arcs: readonly number[];
  readonly incumbent?: GroupJourney;
}

export interface Corridors {
  readonly routed: readonly Corridor[];
  /** The groups that a subproblem leaves on their paths. */
  readonly held: readonly GroupJourney[];
}

/** A flow and a slack variable per arc. */
export function variablesOf(corridors: readonly Corridor[]): number {
  return 2 * sumOf(corridors, ({ arcs }) => arcs.length);
}

/**
 * A corridor for each group, or undefined if they need too many variables. Preprocessing leaves out an arc if the best
 * case through it is worse than the worst case of some path (Schiewe and Schöbel, 2020), or so bad that no plan with it
 * beats the incumbent. Neither loses an optimum.
 */
export function allCorridors(scope: Scope, passengers: Passengers, mostVariables: number): Corridors | undefined {
  const { problem, incumbent } = scope;
  const { network, slices, sliceCost, usesPreprocessing } = passengers;
  const bestCase = new BestCase(scope, passengers);
  const longest = arcCosts(problem, passengers, (activity) => scope.longestDuration(activity));
  const worstCase = distancesFrom(network.graph, longest, network.sources);
  const room = incumbent ? incumbent.objective - lowerBound(problem) : Infinity;
  const limitOf = (pair: OdPair): number => {
    if (!usesPreprocessing) return Infinity;
    // A path whose lines may be dropped guarantees nothing.
    const sure = problem.lines ? Infinity : worstCase(pair.origin)[network.sinks.get(pair.destination) as number];
    return Math.min(sure + (slices - 1) * sliceCost, bestCase.cost(pair) + room / pair.passengers);
  };

  const journeys = new Map<OdPair, GroupJourney[]>();
  for (const journey of incumbent?.journeys ?? []) getOrCreate(journeys, journey.pair, () => []).push(journey);
  const routed: Corridor[] = [];
  let variables = 0;
  for (const pair of passengers.pairs) {
    const arcs = bestCase.arcsWithin(pair, limitOf(pair));
    const corridors = range(slices).map((slice) => ({ pair, slice, arcs, incumbent: journeys.get(pair)?.[slice] }));
    if ((variables += variablesOf(corridors)) > mostVariables) return undefined;
    routed.push(...corridors);
  }
  return { routed, held: [] };
}

/** For a subproblem: the groups with most to gain are offered the arcs that could pay, as far as the variables go. */
export function promisingCorridors(scope: Scope, passengers: Passengers, mostVariables: number): Corridors {
  const bestCase = new BestCase(scope, passengers);
  const candidates = (scope.incumbent?.journeys ?? [])
    .map((journey) => ({ journey, gain: journey.pair.passengers * (journey.cost - bestCase.cost(journey.pair)) }))
    .sort((a, b) => b.gain - a.gain);
  const [routed, held]: [Corridor[], GroupJourney[]] = [[], []];
  let variables = 0;
  for (const { journey, gain } of candidates) {
    if (gain > TOLERANCE && variables <= mostVariables) {
      const { pair, slice, cost } = journey;
      const corridor = { pair, slice, arcs: bestCase.arcsWithin(pair, cost), incumbent: journey };
      if ((variables += variablesOf([corridor])) <= mostVariables) {
        routed.push(corridor);
        continue;
      }
    }
    held.push(journey);
  }
  return { routed, held };
}

/** By stop id, computed when first asked for. */
function distancesFrom(
  graph: Digraph,
  cost: Float64Array,
  terminals: ReadonlyMap<number, number>,
): (stop: number) => Float64Array {
  const paths = new Dijkstra(graph, cost);
  const known = new Map<number, Float64Array>();
  return (stop) => getOrCreate(known, stop, () => paths.from(terminals.get(stop) as number).distance.slice());
}

/** Travel when every activity is as short as the scope allows. */
class BestCase {
  private readonly network: Passengers["network"];
  private readonly costs: Float64Array;
  private readonly from: (stop: number) => Float64Array;
  private readonly to: (stop: number) => Float64Array;

  constructor(scope: Scope, passengers: Passengers) {
    const { graph, sources, sinks } = (this.network = passengers.network);
    this.costs = arcCosts(scope.problem, passengers, (activity) => scope.leastDuration(activity));
    this.from = distancesFrom(graph, this.costs, sources);
    this.to = distancesFrom(graph.reversed(), this.costs, sinks);
  }

  cost({ origin, destination }: OdPair): number {
    return this.from(origin)[this.network.sinks.get(destination) as number];
  }

  /** The arcs of the paths that can cost at most `limit`. */
  arcsWithin({ origin, destination }: OdPair, limit: number): number[] {
    const { tail, head, arcCount } = this.network.graph;
    const [from, to] = [this.from(origin), this.to(destination)];
    const arcs: number[] = [];
    for (let arc = 0; arc < arcCount; arc++) {
      const cost = from[tail[arc]] + this.costs[arc] + to[head[arc]];
      if (cost < Infinity && cost <= limit + TOLERANCE) arcs.push(arc);
    }
    return arcs;
  }
}
