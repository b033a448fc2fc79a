import { ceilTolerantly } from "../../core/arithmetic";
import type { Config } from "../../core/config/config";
import type { EdgeLoad } from "../../core/model/ptn";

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
