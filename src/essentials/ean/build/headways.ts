import { lcm } from "../../../core/arithmetic";
import { range } from "../../../core/collections";
import { type NewActivity, withActivities } from "../edit";
import { type BuiltEan, type EanParameters, eventsByStop, onSameDirectedLine } from "./network";

export type HeadwayModel = "SIMPLE" | "LCM_REPRESENTATION" | "PRODUCT_OF_FREQUENCIES" | "LCM_OF_FREQUENCIES";

/** The time differences from which two departures, on lines of these frequencies, must keep their headway. */
function offsets(model: HeadwayModel, first: number, second: number, parameters: EanParameters): number[] {
  const spread = (count: number): number[] => range(count).map((k) => (k * parameters.period) / count);
  if (model === "LCM_OF_FREQUENCIES") return spread(lcm(first, second));
  if (model !== "PRODUCT_OF_FREQUENCIES" || !parameters.frequencyAsAttribute) return [0];
  return spread(first).flatMap((p) => spread(second).map((q) => p + q));
}

/**
 * Keeps apart the departures of different directed lines that enter an edge in the same direction.
 * @param headways by edge index
 */
export function withHeadways(
  ean: BuiltEan,
  headways: readonly number[],
  model: HeadwayModel,
  parameters: EanParameters,
): BuiltEan {
  const { events, places } = ean;
  const departuresAt = eventsByStop(events, "departure");
  const activities: NewActivity[] = [];
  for (const tail of events.filter((event) => event.type === "departure")) {
    const { edge, line } = places[tail.index];
    const headway = headways[edge.index];
    for (const head of departuresAt.get(tail.stop) ?? []) {
      const other = places[head.index];
      if (head.index <= tail.index || other.edge !== edge || onSameDirectedLine(tail, head)) continue;
      for (const offset of offsets(model, line.frequency, other.line.frequency, parameters)) {
        const [lower, upper] = [offset + headway, offset + parameters.period - headway];
        activities.push({ type: "headway", tail, head, lower, upper });
      }
    }
  }
  return withActivities(ean, activities);
}
