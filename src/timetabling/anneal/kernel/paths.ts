// The paths that each OD pair chooses from. A path's length is its least length plus the slack of its activities.
import { Floats, Ints, NO_FLOATS, NO_INTS } from "./arrays";
import { slackOf, span, weight } from "./instance";

let pairCount = 0;
/** By pair. */
export let passengers: Floats = NO_FLOATS;
export let firstPath: Ints = NO_INTS;
/** By path. */
export let pairOf: Ints = NO_INTS;
export let length: Floats = NO_FLOATS;
let firstActivity: Ints = NO_INTS;
let activities: Ints = NO_INTS;
/** By activity: the paths over it, and the slack that their lengths include. */
export let firstUser: Ints = NO_INTS;
export let users: Ints = NO_INTS;
let countedSlack: Ints = NO_INTS;

/** `lengths` must hold the least lengths. */
export function setPaths(
  pairs: i32,
  demand: Floats,
  pathRanges: Ints,
  pairOfPath: Ints,
  lengths: Floats,
  activityRanges: Ints,
  pathActivities: Ints,
  userRanges: Ints,
  userPaths: Ints,
): void {
  pairCount = pairs;
  passengers = demand;
  firstPath = pathRanges;
  pairOf = pairOfPath;
  length = lengths;
  firstActivity = activityRanges;
  activities = pathActivities;
  firstUser = userRanges;
  users = userPaths;
  if (!countedSlack) countedSlack = new StaticArray<i32>(span.length);
  countedSlack.fill(0);
}

/** Brings the lengths of the paths over an activity up to date. */
export function remeasure(activity: i32): void {
  const slack = slackOf(activity);
  if (slack === countedSlack[activity]) return;
  const change = f32(slack - countedSlack[activity]);
  countedSlack[activity] = slack;
  const paths = users;
  const lengths = length;
  for (let k = firstUser[activity], last = firstUser[activity + 1]; k < last; k++) lengths[paths[k]] += change;
}

export function measurePaths(): void {
  for (let activity = 0, count = span.length; activity < count; activity++) remeasure(activity);
}

function shortestPath(pair: i32): i32 {
  let best = firstPath[pair];
  for (let path = best + 1, last = firstPath[pair + 1]; path < last; path++)
    if (length[path] < length[best]) best = path;
  return best;
}

/** Adds each pair's passengers to the weights along its shortest path. */
export function assignPassengers(): void {
  for (let pair = 0; pair < pairCount; pair++) {
    const path = shortestPath(pair);
    for (let k = firstActivity[path]; k < firstActivity[path + 1]; k++) weight[activities[k]] += passengers[pair];
  }
}

/** The total time of all pairs on their shortest paths. */
export function pooledTime(): f64 {
  let total: f64 = 0;
  for (let pair = 0; pair < pairCount; pair++) total += f64(passengers[pair]) * length[shortestPath(pair)];
  return total;
}
