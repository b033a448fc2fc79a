import { changeBounds, periodOf, waitingBounds } from "../../../core/config/time-model";
import { appendToAfterConfig, writeState } from "../../../core/config/write-config";
import { errors } from "../../../core/errors";
import { readLineConcept } from "../../../core/files/lines";
import { readOd } from "../../../core/files/od";
import { writePeriodicEan } from "../../../core/files/periodic-ean";
import { readPtn } from "../../../core/files/ptn";
import { fiveDecimals } from "../../../core/io/numbers";
import { log } from "../../../core/log";
import { entryScript } from "../../../core/program";
import { assumedDuration } from "../assumed-durations";
import { routePassengers } from "../route-passengers";
import { buildEan } from "./network";

export default entryScript(module, {
  // A new EAN has no buffers, whatever the last one had.
  overrides: { use_buffered_activities: false },
  configure: (config) => ({
    period: periodOf(config),
    waiting: waitingBounds(config),
    change: changeBounds(config),
    duration: assumedDuration(config),
    state: {
      ean_model_frequency: config.choice("ean_construction_target_model_frequency", ["FREQUENCY_AS_MULTIPLICITY"]),
      ean_model_change: config.choice("ean_construction_target_model_change", ["SIMPLE", "LCM_SIMPLIFICATION"]),
      ean_model_headway: config.choice("ean_construction_target_model_headway", ["NO_HEADWAYS"]),
    },
  }),
  read(dataset) {
    const ptn = readPtn(dataset);
    return { ptn, concept: readLineConcept(dataset, ptn), od: readOd(dataset, ptn) };
  },
  execute({ ptn, concept, od }, parameters) {
    const ean = buildEan(ptn, concept, parameters);
    if (ean.events.length === 0) throw errors.noOutput("ean").explained("The line concept operates no line.");
    const unserved = routePassengers(ean, od, (activity) => parameters.duration(activity, ean.places));
    if (unserved > 0) log.warn(`${fiveDecimals(unserved)} passengers start or end at a stop without a line`);
    log.info(`The EAN has ${ean.events.length} events and ${ean.activities.length} activities`);
    return ean;
  },
  write(output, ean, _, { state }) {
    writePeriodicEan(output, ean);
    writeState(output, state);
    appendToAfterConfig(output, "use_buffered_activities", false);
  },
});
