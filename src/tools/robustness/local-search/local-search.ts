import { minBy } from "../../../core/collections";
import type { ExpandedActivity } from "../../../core/model/ean";
import { type Plan, slackAt } from "../plan";
import type { Progress, RatedPlan, Search } from "../search";
import { type MoveRules, movesOf } from "./moves";

const BUFFERED_TYPES = ["change", "drive", "wait", "turnaround"] as const;
type BufferedType = (typeof BUFFERED_TYPES)[number];

export interface LocalSearchParameters extends Omit<MoveRules, "keepUpperBounds"> {
  readonly candidatesPerType: number;
  readonly weights: Readonly<Record<BufferedType, number>>;
  /** The factor by which the mean travel time may exceed that of the start. */
  readonly allowedTravelTimeIncrease: number;
  /** Whether a move's relative loss of travel time is set against its relative gain. */
  readonly selectByRatio: boolean;
}

/** Keeps the urgency of an activity without slack finite. */
const LEAST_SLACK = 0.5;

/** The activities of a type, those with the most passengers per second of slack first. */
function byUrgency(plan: Plan, type: BufferedType, weight: number): ExpandedActivity[] {
  const urgency = (activity: ExpandedActivity): number =>
    (weight * (type === "turnaround" ? 1 : activity.passengers)) / (slackAt(activity, plan.times) || LEAST_SLACK);
  return [...plan.routing.activities, ...plan.turnarounds]
    .filter((activity) => activity.type === type && urgency(activity) > 0)
    .sort((a, b) => urgency(b) - urgency(a));
}

/** Adds one buffer at a time, where the oracle expects most of it, until none of the candidates helps. */
export async function* localSearch(
  start: RatedPlan,
  search: Search,
  parameters: LocalSearchParameters,
): AsyncGenerator<Progress> {
  const longestTravelTime = parameters.allowedTravelTimeIncrease * start.travelTime;
  // A move depends on the head alone.
  const moveId = ({ head }: ExpandedActivity): number => (parameters.periodic ? head.periodicId : head.id);
  // Moves that did not help stay urgent, and would soon fill every neighbourhood.
  const useless = new Set<number>();

  async function improvingNeighbours(plan: RatedPlan): Promise<RatedPlan[]> {
    const move = movesOf(plan, { ...parameters, keepUpperBounds: search.keepUpperBounds });
    const tried = new Set(useless);
    const improving: RatedPlan[] = [];
    for (const type of BUFFERED_TYPES) {
      let candidates = 0;
      for (const activity of byUrgency(plan, type, parameters.weights[type])) {
        const times = tried.has(moveId(activity)) ? undefined : move(activity);
        if (!times) continue;
        if (await search.shouldStop()) return improving;
        tried.add(moveId(activity));
        const neighbour = await search.rate({ ...plan, times });
        if (neighbour.prediction < plan.prediction && neighbour.travelTime <= longestTravelTime) {
          improving.push(neighbour);
        } else useless.add(moveId(activity));
        if (++candidates === parameters.candidatesPerType) break;
      }
    }
    return improving;
  }

  let [current, best] = [start, start];
  const loss = ({ prediction, travelTime }: RatedPlan): number =>
    parameters.selectByRatio
      ? prediction / (Math.abs(current.prediction) || 1) + travelTime / current.travelTime
      : prediction;
  async function reroute(): Promise<void> {
    current = await search.rate(search.reroute(current));
    if (current.prediction < best.prediction && current.travelTime <= longestTravelTime) best = current;
  }

  let iteration = 1;
  yield { iteration, plans: [current], best };
  while (iteration < search.iterations) {
    const winner = minBy(await improvingNeighbours(current), loss);
    if (!winner) break;
    current = winner;
    if (iteration++ % search.rerouteInterval === 0) await reroute();
    yield { iteration, plans: [current], best };
  }
  if ((iteration - 1) % search.rerouteInterval === 0) return;
  await reroute();
  yield { iteration, plans: [current], best };
}
