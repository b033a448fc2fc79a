import { Ints } from "./arrays";
import { penalty, slackOf, span } from "./instance";

/** Raises the penalty of each of these activities that is violated, and lets the others sink. Returns how many are violated. */
export function adaptPenalties(activities: Ints, growth: f32, decay: f32, lowest: f32, highest: f32): i32 {
  let violated = 0;
  for (let k = 0, count = activities.length; k < count; k++) {
    const activity = activities[k];
    if (slackOf(activity) > span[activity]) {
      violated++;
      penalty[activity] = min(highest, penalty[activity] * growth);
    } else if (penalty[activity] > lowest) penalty[activity] *= decay;
  }
  return violated;
}
