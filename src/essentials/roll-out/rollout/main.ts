import { mapLazily } from "../../../core/collections";
import type { Config } from "../../../core/config/config";
import { periodOf, secondsConverter } from "../../../core/config/time-model";
import { errors } from "../../../core/errors";
import { expandedTimetableFile, tripEndsFile, writeExpandedEan } from "../../../core/files/expanded-ean";
import { readLineConcept } from "../../../core/files/lines";
import { readPeriodicEan, readPeriodicTimetable, unbufferedActivitiesFile } from "../../../core/files/periodic-ean";
import { readPtn } from "../../../core/files/ptn";
import { entryScript } from "../../../core/program";
import { rollOut, type RolloutParameters } from "./rollout";

function configure(config: Config): RolloutParameters {
  const toSeconds = secondsConverter(config);
  const earliest = config.integer("DM_earliest_time");
  const model = config.choice("ean_model_frequency", ["FREQUENCY_AS_ATTRIBUTE", "FREQUENCY_AS_MULTIPLICITY"]);
  config.choice("ean_construction_target_model_headway", ["NO_HEADWAYS"]);
  return {
    earliest,
    latest: config.integer("DM_latest_time", { min: earliest }),
    period: Math.max(1, toSeconds(periodOf(config))),
    toSeconds,
    frequencyAsAttribute: model === "FREQUENCY_AS_ATTRIBUTE",
    wholeTrips: config.boolean("rollout_whole_trips"),
    discardUnusedChanges: config.boolean("rollout_discard_unused_change_edges"),
  };
}

export default entryScript(module, {
  configure,
  read(dataset) {
    const ean = readPeriodicEan(dataset, unbufferedActivitiesFile);
    return { ean, timetable: readPeriodicTimetable(dataset, ean), concept: readLineConcept(dataset, readPtn(dataset)) };
  },
  execute(input, parameters) {
    const rollout = rollOut(input, parameters);
    if (rollout.ean.events.length > 0) return rollout;
    throw errors.noOutput("ro-rollout").explained("Nothing runs between DM_earliest_time and DM_latest_time.");
  },
  write(output, { ean, tripEnds }) {
    writeExpandedEan(output, ean);
    output.table(
      expandedTimetableFile,
      mapLazily(ean.events, ({ id, time }) => ({ event: id, time })),
    );
    output.table(
      tripEndsFile,
      tripEnds.map(({ id }) => ({ event: id })),
    );
  },
});
