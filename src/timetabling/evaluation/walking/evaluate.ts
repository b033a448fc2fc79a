import { groupBy, sumOf } from "../../../core/collections";
import type { Bounds } from "../../../core/config/time-model";
import { fiveDecimals } from "../../../core/io/numbers";
import type { Statistic } from "../../../core/io/statistic";
import { log } from "../../../core/log";
import type { PeriodicEan } from "../../../core/model/ean";
import { eventsByStop } from "../../../essentials/ean/build/network";
import { absentChanges, withActivities } from "../../../essentials/ean/edit";
import { type Perception, type WalkingInstance, type WalkingJourney, walkingJourneys } from "./journeys";

export interface WalkingParameters extends Perception {
  /** If given, passengers may change between any two lines at a stop, and new changes get these bounds. */
  readonly missingChanges?: Bounds;
  readonly listsJourneys: boolean;
}

function withChangesBetweenLines(ean: PeriodicEan, bounds: Bounds): PeriodicEan {
  const departuresAt = eventsByStop(ean.events, "departure");
  const changes = ean.events
    .filter(({ type }) => type === "arrival")
    .flatMap((tail) => {
      const heads = (departuresAt.get(tail.stop) ?? []).filter((head) => head.line !== tail.line);
      return heads.map((head) => ({ type: "change", tail, head, ...bounds }) as const);
    });
  return withActivities(ean, absentChanges(ean, changes));
}

/** Mean times from node to node and, on request, one journey per node pair and distinct cost. */
export function evaluateWalking(
  instance: WalkingInstance,
  parameters: WalkingParameters,
): { statistic: Statistic; listed: WalkingJourney[] } {
  const { missingChanges, listsJourneys } = parameters;
  const ean = missingChanges ? withChangesBetweenLines(instance.ean, missingChanges) : instance.ean;
  const total = { ride: 0, walk: 0, adaption: 0, cost: 0 };
  const listed: WalkingJourney[] = [];
  let [travellers, stranded] = [0, 0];
  for (const [pair, journeys] of walkingJourneys({ ...instance, ean }, parameters)) {
    if (journeys.length === 0) stranded += pair.passengers;
    else travellers += pair.passengers;
    for (const part of ["ride", "walk", "adaption", "cost"] as const) {
      total[part] += sumOf(journeys, (journey) => journey.passengers * journey[part]);
    }
    if (!listsJourneys) continue;
    for (const alike of groupBy(journeys, ({ cost }) => fiveDecimals(cost)).values()) {
      listed.push({ ...alike[0], passengers: sumOf(alike, ({ passengers }) => passengers) });
    }
  }
  if (stranded > 0)
    log.warn(`${fiveDecimals(stranded)} passengers have no connection between their nodes and are left out`);
  const mean = (sum: number): number => (travellers > 0 ? sum / travellers : 0);
  const statistic = {
    tim_walk_perceived_time_average: mean(total.ride),
    tim_walk_walking_time_average: mean(total.walk),
    tim_walk_adaption_average: mean(total.adaption),
    tim_walk_perceived_time_average_with_walking_and_adaption: mean(total.cost),
  };
  return { statistic, listed };
}
