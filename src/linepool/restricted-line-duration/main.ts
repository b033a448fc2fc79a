import type { Config } from "../../core/config/config";
import { periodOf } from "../../core/config/time-model";
import { entryScript } from "../../core/program";
import { poolStep } from "../step";
import { treeModel } from "../tree-based/model";
import { fitsPeriod } from "./duration-rule";

function durationRule(config: Config): (duration: number) => boolean {
  const limits = {
    period: periodOf(config),
    turnoverTime: config.number("vs_turn_over_time", { min: 0 }),
    maxBuffer: config.number("lpool_restricted_maximum_buffer_time", { min: 0 }),
    allowHalfPeriod: config.boolean("lpool_restricted_allow_half_period"),
  };
  return (duration) => fitsPeriod(duration, limits);
}

export default entryScript(module, poolStep(treeModel(durationRule)));
