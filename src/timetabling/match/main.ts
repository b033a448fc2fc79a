import { log } from "../../core/log";
import { violatedActivities } from "../../core/model/ean";
import { periodicProgram } from "../periodic-program";
import { refuseForerunners } from "./forerunners";
import { match } from "./match";

export default periodicProgram(module, {
  name: "MATCH",
  configure(config) {
    refuseForerunners(config);
    // The annealer and its keys are loaded only if it has to take over.
    return async () => (await import("../anneal/options")).annealOptions(config);
  },
  async solve(instance, annealOptions) {
    const { ean, period, start } = instance;
    if (!start) {
      const timetable = match(ean, period);
      const violated = violatedActivities(ean, timetable, period);
      if (violated.length === 0) return timetable;
      const types = [...new Set(violated.map(({ type }) => type))].join(", ");
      log.warn(`The timetable of MATCH violates ${violated.length} activities (${types}): anneal takes over`);
    }
    const { anneal } = await import("../anneal/anneal");
    return anneal(instance.pesp, { ...(await annealOptions()), start });
  },
});
