import { log } from "../../core/log";
import { violatedActivities } from "../../core/model/ean";
import { periodicProgram } from "../periodic-program";
import { match } from "./match";

export default periodicProgram(module, {
  name: "MATCH",
  // The annealer and its keys are loaded only if it has to take over.
  configure: (config) => async () => (await import("../anneal/options")).annealOptions(config),
  async solve({ ean, pesp, start }, annealOptions) {
    if (!start) {
      const timetable = match(ean, pesp.period);
      const violated = violatedActivities(ean, timetable, pesp.period);
      if (violated.length === 0) return timetable;
      const types = [...new Set(violated.map(({ type }) => type))].join(", ");
      log.warn(`The timetable of MATCH violates ${violated.length} activities (${types}): anneal takes over`);
    }
    const { anneal } = await import("../anneal/anneal");
    return anneal(pesp, { ...(await annealOptions()), start });
  },
});
