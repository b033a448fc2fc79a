import type { Config } from "../../core/config/config";

/** Values of `tim_model` that LinTim accepts but no longer documents. They lead to MATCH's script, to be refused there. */
export const FORERUNNERS = { matching: "MATCH", matching_merge: "MATCH", rptts: "MATCH", rptts_ns: "MATCH" };

export function refuseForerunners(config: Config): void {
  const model = config.string("tim_model");
  if (!Object.hasOwn(FORERUNNERS, model.toLowerCase().replaceAll("-", "_"))) return;
  throw config.invalid("tim_model", `${model} is a forerunner of MATCH and is not provided: set tim_model to MATCH.`);
}
