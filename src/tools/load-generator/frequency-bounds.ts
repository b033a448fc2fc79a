import { ceilTolerantly } from "../../core/arithmetic";
import { maxOf } from "../../core/collections";
import type { Config } from "../../core/config/config";
import { edgeLoads } from "../../core/graph/od-routing";
import { log } from "../../core/log";
import type { EdgeLoad, Ptn } from "../../core/model/ptn";

/** How frequency bounds follow from a load. */
export interface FrequencyRule {
  readonly capacity: number;
  readonly lowerFactor: number;
  readonly upperFactor: number;
  readonly fixedUpper?: number;
}

export function frequencyRule(config: Config): FrequencyRule {
  const fixed = config.boolean("load_generator_fix_upper_frequency");
  return {
    capacity: config.positive("gen_passengers_per_vehicle"),
    lowerFactor: config.number("load_generator_lower_frequency_factor", { min: 0 }),
    upperFactor: config.number("load_generator_upper_frequency_factor", { min: 0 }),
    fixedUpper: fixed ? config.integer("load_generator_fixed_upper_frequency", { min: 0 }) : undefined,
  };
}

export function withFrequencyBounds(load: number, rule: FrequencyRule): EdgeLoad {
  const minFrequency = ceilTolerantly((rule.lowerFactor * load) / rule.capacity);
  const maxFrequency = rule.fixedUpper ?? Math.max(minFrequency, ceilTolerantly(rule.upperFactor * minFrequency));
  return { load, minFrequency, maxFrequency };
}

/** The rows of Load.giv for the sum of two flows by arc index. It warns of bounds that no line concept can meet. */
export function boundedLoads(
  ptn: Ptn,
  flow: Float64Array,
  additional: Float64Array,
  bound: (load: number) => EdgeLoad,
): EdgeLoad[] {
  const total = flow.map((passengers, arc) => passengers + additional[arc]);
  const loads = edgeLoads(ptn, total).map((load) => bound(load));
  const overloaded = ptn.edges.filter(({ index }) => loads[index].minFrequency > loads[index].maxFrequency);
  if (overloaded.length > 0) {
    const most = maxOf(loads, (load) => load.minFrequency);
    log.warn(
      `${overloaded.length} edges, first edge ${overloaded[0].id}, need more vehicles than ` +
        `load_generator_fixed_upper_frequency allows. No line concept exists unless it is at least ${most}`,
    );
  }
  return loads;
}
