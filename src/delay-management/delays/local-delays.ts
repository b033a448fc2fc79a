// Disturbances at one place: at a stop, or on the track between two.
import { JavaRandom } from "../../core/java-random";
import type { SourceDelays } from "../../core/model/delays";
import type { ExpandedEan } from "../../core/model/ean";
import type { Edge, Stop } from "../../core/model/ptn";
import { countAmong, type DelayParameters, drawDelay, drivesInWindow, isInWindow } from "./draws";

/** A count of 0 chooses all. The choice has its own generator, so that the amounts stay those of LinTim. */
function chosenAmong<Item>(candidates: readonly Item[], parameters: DelayParameters): readonly Item[] {
  const wanted = countAmong(candidates.length, parameters);
  if (parameters.count === 0 || wanted >= candidates.length) return candidates;
  const chosen = new Set(new JavaRandom(parameters.seed).distinctBelow(candidates.length, wanted));
  return candidates.filter((_, k) => chosen.has(k));
}

/** One of several places costs a draw, and a single place that the user named does not. */
function placeAmong<Place>(places: Place | Place[], random: JavaRandom): Place {
  return Array.isArray(places) ? places[random.below(places.length)] : places;
}

/** Delays events at the given stop, or at a random one of several. */
export function delaysInStation(
  ean: ExpandedEan,
  stops: Stop | Stop[],
  parameters: DelayParameters,
  old?: SourceDelays,
): SourceDelays {
  const random = new JavaRandom(parameters.seed);
  const stop = placeAmong(stops, random);
  const candidates = ean.events.filter((event) => event.stop === stop.id && isInWindow(event, parameters));
  const events = new Map(old?.events);
  for (const { id } of chosenAmong(candidates, parameters)) events.set(id, drawDelay(random, parameters));
  return { events, activities: new Map(old?.activities) };
}

/** Delays drives in both directions of the given edge, or of a random one of several. */
export function delaysOnTrack(
  ean: ExpandedEan,
  edges: Edge | Edge[],
  parameters: DelayParameters,
  old?: SourceDelays,
): SourceDelays {
  const random = new JavaRandom(parameters.seed);
  const { left, right } = placeAmong(edges, random);
  const candidates = drivesInWindow(ean, parameters).filter(
    ({ tail, head }) =>
      (tail.stop === left.id && head.stop === right.id) || (tail.stop === right.id && head.stop === left.id),
  );
  const activities = new Map(old?.activities);
  for (const { id, tail, head } of chosenAmong(candidates, parameters)) {
    activities.set(id, drawDelay(random, parameters, head.time - tail.time));
  }
  return { events: new Map(old?.events), activities };
}
