import { changeBounds, changePenaltyOf, periodOf } from "../../../core/config/time-model";
import { nodeOdFile } from "../../../core/files/infrastructure";
import { readOd } from "../../../core/files/od";
import { readPeriodicEan, readPeriodicTimetable, unbufferedActivitiesFile } from "../../../core/files/periodic-ean";
import { decimal, integer } from "../../../core/io/columns";
import { FIVE_DECIMALS, writeStatistic } from "../../../core/io/statistic";
import { table } from "../../../core/io/table";
import { entryScript } from "../../../core/program";
import { readWalkingGraph } from "../../../essentials/ean/walking-graph";
import { evaluateWalking } from "./evaluate";

const journeysFile = table({
  fileKey: "filename_perceived_travel_time_walking",
  header: { key: "travel_time_walking_output_header" },
  columns: {
    origin: integer,
    destination: integer,
    boarding: integer,
    alighting: integer,
    passengers: decimal,
    cost: decimal,
  },
});

export default entryScript(module, {
  configure: (config) => ({
    period: periodOf(config),
    changePenalty: changePenaltyOf(config),
    changeUtility: config.number("gen_change_utility", { min: 0 }),
    walkingUtility: config.number("gen_walking_utility", { min: 0 }),
    adaptionUtility: config.number("gen_adaption_utility", { min: 0 }),
    missingChanges: config.boolean("gen_walking_routing_add_changes") ? changeBounds(config) : undefined,
    listsJourneys: config.boolean("tim_eval_extended"),
  }),
  read(dataset) {
    const ean = readPeriodicEan(dataset, unbufferedActivitiesFile);
    return {
      ean,
      timetable: readPeriodicTimetable(dataset, ean),
      footpaths: readWalkingGraph(dataset),
      od: readOd(dataset, undefined, nodeOdFile),
    };
  },
  execute: evaluateWalking,
  write(output, { statistic, listed }, _, { listsJourneys }) {
    writeStatistic(output, statistic, FIVE_DECIMALS);
    if (listsJourneys) output.table(journeysFile, listed);
  },
});
