// Timetables for given frequencies, by the algorithms of the sequential steps.
import { mod } from "../../core/arithmetic";
import { groupBy, sumOf } from "../../core/collections";
import { isOnRun, type PeriodicActivity, runsOf, type Timetable } from "../../core/model/ean";
import { OdMatrix } from "../../core/model/od";
import type { TimeBudget } from "../../core/solver/time-budget";
import { annealRouting } from "../../timetabling/anneal-routing/anneal-routing";
import { anneal, type AnnealOptions } from "../../timetabling/anneal/anneal";
import { match } from "../../timetabling/match/match";
import { activitiesOf, type Pesp, type PespActivity, pespOf, pespOfEan } from "../../timetabling/pesp";
import { type OperatedEan, operatedEan } from "../ean";
import { better, evaluate, type EvaluatedPlan, weightsOf } from "../evaluate";
import { bestJourneys } from "../passengers/journeys";
import { type IntegratedProblem, operatedIn, operates, type Plan, shortestDuration } from "../problem";
import { leastGap, type Vehicles } from "../vehicles/vehicles";

/** Annealing uses all the time it is given, but gains little beyond this. */
const ANNEALING_SECONDS_PER_EVENT = 0.04;

type Frequencies = Plan["frequencies"];

/** MATCH, for passengers on their cheapest paths at lower bounds. */
export function matchedPlan(problem: IntegratedProblem, frequencies: Frequencies): EvaluatedPlan | undefined {
  const ean = weightedEan(problem, frequencies);
  return ean && planOf(problem, frequencies, ean, match(ean, problem.period));
}

/** The best of `known` and of what annealing finds: with routing, with fixed weights, and with turnarounds. */
export async function annealedPlan(
  problem: IntegratedProblem,
  frequencies: Frequencies,
  known: EvaluatedPlan | undefined,
  budget: TimeBudget,
  { seed, threads }: AnnealOptions,
): Promise<EvaluatedPlan | undefined> {
  const { period, rate, passengers, vehicles, fixedLoads } = problem;
  const ean = weightedEan(problem, frequencies, known);
  if (!ean) return known;
  const weight = Float64Array.from(ean.activities, (activity) => rate(activity) * activity.passengers);
  const pesp = { ...pespOfEan(ean, period), weight };

  const searches: ((options: AnnealOptions) => Promise<Timetable | undefined>)[] = [];
  if (passengers && passengers.pairs.length > 0) {
    const penalty = Math.round(passengers.changeCost / (rate({ type: "drive" }) || 1));
    searches.push((options) => annealRouting(ean, new OdMatrix(passengers.pairs), period, penalty, options));
  }
  if (searches.length === 0 || fixedLoads.length > 0) searches.push((options) => anneal(pesp, options));
  if (vehicles && !vehicles.fixedTours)
    searches.push((options) => anneal(withTurnarounds(pesp, ean, vehicles), options));

  let best = known;
  for (const [k, search] of searches.entries()) {
    if (await budget.reached()) break;
    const seconds = budget.part(1 / (searches.length - k), ANNEALING_SECONDS_PER_EVENT * ean.events.length).secondsLeft;
    // Without a time limit, annealing counts sweeps, so that equal seeds give equal plans.
    const timetable = await search({ seed, threads, seconds: budget.secondsLeft === undefined ? undefined : seconds });
    best = better(best, timetable && planOf(problem, frequencies, ean, timetable));
  }
  return best;
}

/** Undefined if the lines leave a routed pair without a connection. */
function weightedEan(
  problem: IntegratedProblem,
  frequencies: Frequencies,
  known?: EvaluatedPlan,
): OperatedEan | undefined {
  const plan = { frequencies, timetable: new Int32Array() };
  const isOperated = operatedIn(problem.ean, plan);
  const duration = (activity: PeriodicActivity): number =>
    isOperated(activity) ? shortestDuration(activity) : Infinity;
  const journeys = known?.journeys ?? bestJourneys(problem, duration);
  return journeys && operatedEan(problem.ean, plan, weightsOf(problem, journeys));
}

/** Runs that are not operated get times too, so that a search can switch them on. */
function planOf(
  problem: IntegratedProblem,
  frequencies: Frequencies,
  { origins }: OperatedEan,
  times: Timetable,
): EvaluatedPlan | undefined {
  const timetable = new Int32Array(problem.ean.events.length);
  origins.forEach((origin, event) => (timetable[origin] = mod(times[event], problem.period)));
  for (const activity of problem.ean.activities) {
    const { type, tail, head } = activity;
    const leads = type === "sync" || (isOnRun(activity) && head.repetition === 1);
    if (!leads || operates({ frequencies }, head)) continue;
    timetable[head.index] = (timetable[tail.index] + shortestDuration(activity)) % problem.period;
  }
  return evaluate(problem, { timetable, frequencies });
}

/**
 * Lets the vehicles of each line shuttle to and fro. Such a circulation lasts as many periods as it needs vehicles, so
 * its drives, waits and turnarounds are weighted with the cost of a vehicle per period.
 */
function withTurnarounds(pesp: Pesp, ean: OperatedEan, vehicles: Vehicles): Pesp {
  const { period } = pesp;
  const weight = vehicles.fleet.vehicleCost / period;
  const activities = activitiesOf(pesp).map((activity, k): PespActivity => {
    return isOnRun(ean.activities[k]) ? { ...activity, weight: activity.weight + weight } : activity;
  });
  for (const runs of groupBy(runsOf(ean), ({ events }) => events[0].line).values()) {
    const directions = [...groupBy(runs, ({ events }) => events[0].direction).values()];
    const legs = directions.map((repetitions, k) => {
      const [{ events, activities: onRun }, onward] = [repetitions[0], directions[(k + 1) % directions.length]];
      const seconds = leastGap(vehicles, events[events.length - 1].stop, onward[0].events[0].stop);
      const turn = Math.ceil((seconds * vehicles.unitsPerMinute) / 60);
      return { repetitions, onward, turn, duration: turn + sumOf(onRun, shortestDuration) };
    });
    const roundTrip = sumOf(legs, (leg) => leg.duration);
    if (roundTrip === Infinity) continue;
    legs.forEach(({ repetitions, onward, turn }, k) => {
      // Back at the start, a vehicle takes the first repetition that it can reach.
      const skipped = k === legs.length - 1 ? Math.ceil((roundTrip * onward.length) / period) : 0;
      repetitions.forEach(({ events }, repetition) => {
        const [tail, head] = [events[events.length - 1], onward[(repetition + skipped) % onward.length].events[0]];
        activities.push({ tail: tail.index, head: head.index, lower: turn, upper: turn + period - 1, weight });
      });
    });
  }
  return pespOf(period, pesp.eventCount, activities);
}
