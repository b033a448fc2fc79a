import { errors } from "../../../core/errors";
import type { PeriodicEan } from "../../../core/model/ean";
import { directionsOf, type Line } from "../../../core/model/line";
import type { Arc, EdgeLoad, Ptn } from "../../../core/model/ptn";
import { type FrequencyRule, withFrequencyBounds } from "../frequency-bounds";

/** The passengers of the drive activities, by arc index. The lines tell parallel edges apart. */
export function flowOfEan(ptn: Ptn, lines: readonly Line[], ean: PeriodicEan): Float64Array {
  const arcOfDrive = new Map<string, Arc>();
  for (const line of lines) {
    for (const { edges, stops } of directionsOf(line, ptn)) {
      edges.forEach((edge, k) =>
        arcOfDrive.set(`${line.id} ${stops[k].id} ${stops[k + 1].id}`, ptn.arcOf(edge, stops[k])),
      );
    }
  }
  const flow = new Float64Array(ptn.arcs.length);
  for (const { id, type, tail, head, passengers } of ean.activities) {
    if (type !== "drive") continue;
    const arc = arcOfDrive.get(`${tail.line} ${tail.stop} ${head.stop}`);
    if (!arc) {
      throw errors.invalidInput(
        `Activity ${id} drives from stop ${tail.stop} to stop ${head.stop}, but line ${tail.line} of the line concept does not. Run \`make ean\` again.`,
      );
    }
    flow[arc.index] += passengers;
  }
  return flow;
}

/** Here LinTim scales the load, not the lower bound, to get the upper bound. */
export function withEanFrequencyBounds(load: number, rule: FrequencyRule): EdgeLoad {
  const { minFrequency } = withFrequencyBounds(load, rule);
  const scaled = Math.round((rule.upperFactor * load) / rule.capacity);
  return { load, minFrequency, maxFrequency: rule.fixedUpper ?? Math.max(minFrequency, scaled) };
}
