import { maxOf } from "../../../core/collections";
import type { ExpandedActivity } from "../../../core/model/ean";
import type { Random } from "../../../core/random";
import type { Fleet } from "../../../vehicle-scheduling/fleet";
import { fleetSize, slackAt } from "../plan";
import type { Progress, RatedPlan, Search } from "../search";
import { earliestTimes, withVehicles } from "./decode";

export const SELECTIONS = ["QUALITY", "PARETO"] as const;

export interface GeneticParameters {
  readonly poolSize: number;
  readonly breedings: number;
  readonly mutationsAtStart: number;
  readonly mutationsAtBreeding: number;
  /** The most seconds by which one mutation changes a slack. */
  readonly mutationAmount: number;
  /** Whether only the better half of the population breeds. */
  readonly onlyBestBreed: boolean;
  readonly selection: (typeof SELECTIONS)[number];
  /** A factor on the longest mean travel time among the start solutions. */
  readonly allowedTravelTimeIncrease: number;
  /** On top of their largest fleet. */
  readonly allowedExtraVehicles: number;
  /** In seconds. */
  readonly period: number;
  readonly fleet: Fleet;
  readonly random: Random;
}

interface Individual extends RatedPlan {
  /** The least slack of each routed activity. */
  readonly slacks: Int32Array;
}

type Rating = Pick<RatedPlan, "prediction" | "travelTime">;

function individualOf(plan: RatedPlan): Individual {
  return { ...plan, slacks: Int32Array.from(plan.routing.activities, (activity) => slackAt(activity, plan.times)) };
}

/** Fittest first. PARETO keeps all that are not dominated, even beyond the pool size, and fills up with the fittest. */
export function survivors<T extends Rating>(
  candidates: readonly T[],
  { selection, poolSize }: Pick<GeneticParameters, "selection" | "poolSize">,
): T[] {
  const ranked = candidates.toSorted((a, b) => a.prediction - b.prediction || a.travelTime - b.travelTime);
  if (selection === "QUALITY") return ranked.slice(0, poolSize);
  // Equal ratings count once, or the copies of one plan would grow the pool without end.
  const isEfficient = ranked.map(
    (plan, k) => !ranked.slice(0, k).some((fitter) => fitter.travelTime <= plan.travelTime),
  );
  let places = poolSize - isEfficient.filter(Boolean).length;
  return ranked.filter((_, k) => isEfficient[k] || places-- > 0);
}

/** Parents may differ in their routes and rollouts, so activities are matched by their periodic ends and period. */
function crossover(mother: Individual, father: Individual, { random, period }: GeneticParameters): Int32Array {
  const geneOf = ({ tail, head }: ExpandedActivity): string =>
    `${tail.periodicId} ${head.periodicId} ${Math.floor(tail.time / period)}`;
  const paternal = new Map(father.routing.activities.map((activity, k) => [geneOf(activity), father.slacks[k]]));
  return mother.slacks.map((slack, k) =>
    random.below(2) === 0 ? slack : (paternal.get(geneOf(mother.routing.activities[k])) ?? slack),
  );
}

function mutated(slacks: Int32Array, mutations: number, { random, mutationAmount }: GeneticParameters): Int32Array {
  const result = slacks.slice();
  for (let k = 0; k < mutations; k++) {
    const gene = random.below(result.length);
    result[gene] = Math.max(0, result[gene] + random.below(2 * mutationAmount + 1) - mutationAmount);
  }
  return result;
}

/** Evolves the slacks of drives, waits and changes. Each child gets a vehicle schedule of its own. */
export async function* geneticAlgorithm(
  starts: readonly RatedPlan[],
  search: Search,
  parameters: GeneticParameters,
): AsyncGenerator<Progress> {
  const { random, fleet, poolSize, mutationsAtStart, mutationsAtBreeding } = parameters;
  // More slack always lowers delays, so nothing else would stop the timetable from getting ever slower.
  const longestTravelTime = parameters.allowedTravelTimeIncrease * maxOf(starts, (start) => start.travelTime);
  const largestFleet = parameters.allowedExtraVehicles + maxOf(starts, fleetSize);
  const isAllowed = (plan: RatedPlan): boolean =>
    plan.travelTime <= longestTravelTime && fleetSize(plan) <= largestFleet;

  /** A child keeps its mother's routes. One whose slacks contradict the upper bounds is lost. */
  async function offspring(count: number, conceive: () => [Individual, Int32Array]): Promise<Individual[]> {
    const children: Individual[] = [];
    for (let k = 0; k < count && !(await search.shouldStop()); k++) {
      const [mother, slacks] = conceive();
      const times = earliestTimes(mother, slacks, search.keepUpperBounds);
      if (times) children.push({ ...(await search.rate(withVehicles({ ...mother, times }, fleet))), slacks });
    }
    return children.filter(isAllowed);
  }

  const founders = starts.map(individualOf);
  let [best] = survivors(founders, parameters);
  const mutants = await offspring(poolSize - founders.length, () => {
    const founder = random.pick(founders);
    return [founder, mutated(founder.slacks, mutationsAtStart, parameters)];
  });
  let population = survivors([...founders, ...mutants], parameters);

  async function reroute(): Promise<void> {
    const rerouted: Individual[] = [];
    for (const individual of population) {
      rerouted.push(individualOf(await search.rate(search.reroute(individual))));
      if (await search.shouldStop()) break;
    }
    population = survivors([best, ...rerouted.filter(isAllowed)], parameters);
    [best] = population;
  }

  let iteration = 1;
  yield { iteration, plans: population, best };
  while (iteration < search.iterations && !(await search.shouldStop())) {
    const parents = parameters.onlyBestBreed ? population.slice(0, Math.ceil(population.length / 2)) : population;
    const children = await offspring(parameters.breedings, () => {
      const [mother, father] = [random.pick(parents), random.pick(parents)];
      return [mother, mutated(crossover(mother, father, parameters), mutationsAtBreeding, parameters)];
    });
    population = survivors([...population, ...children], parameters);
    if (iteration++ % search.rerouteInterval === 0) await reroute();
    yield { iteration, plans: population, best };
  }
  if (iteration > 1 && (iteration - 1) % search.rerouteInterval === 0) return;
  await reroute();
  yield { iteration, plans: population, best };
}
