import { edgeFrequencies } from "../../../core/model/line";
import type { EdgeLoad } from "../../../core/model/ptn";
import { type FrequencyRule, withFrequencyBounds } from "../../load-generator/frequency-bounds";
import type { ImportedFeed } from "./import-feed";

/** Today's loads, with frequency bounds that keep every edge served and that today's lines meet. */
export function loadsOf({ network: { ptn, lines }, baseline }: ImportedFeed, rule: FrequencyRule): EdgeLoad[] {
  const passengers = ptn.edges.map(() => 0);
  // The drives come line by line, run by run.
  const edges = lines.flatMap((line) => line.runs.flatMap(() => line.edges));
  baseline.activities
    .filter((activity) => activity.type === "drive")
    .forEach((drive, k) => (passengers[edges[k].index] += drive.passengers));
  return edgeFrequencies(ptn, lines).map((today, edge) => {
    const { load, minFrequency, maxFrequency } = withFrequencyBounds(passengers[edge], rule);
    return {
      load,
      minFrequency: Math.min(today, Math.max(1, minFrequency)),
      maxFrequency: Math.max(today, maxFrequency),
    };
  });
}
