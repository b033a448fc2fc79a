import { travelTimes } from "../../core/config/time-model";
import { readLineConcept, withCosts } from "../../core/files/lines";
import { readOd } from "../../core/files/od";
import { readLoads, readPtn } from "../../core/files/ptn";
import { FIVE_DECIMALS, writeStatistic } from "../../core/io/statistic";
import { entryScript } from "../../core/program";
import { evaluateConcept } from "./evaluate";

export default entryScript(module, {
  read(dataset) {
    const ptn = readPtn(dataset);
    return {
      ptn,
      concept: withCosts(dataset, readLineConcept(dataset, ptn)),
      loads: readLoads(dataset, ptn),
      od: readOd(dataset, ptn),
      times: travelTimes(dataset.config, ptn),
      stopWaitingTime: dataset.config.number("ptn_stop_waiting_time", { min: 0 }),
    };
  },
  execute: evaluateConcept,
  write: (output, statistic) => writeStatistic(output, statistic, FIVE_DECIMALS),
});
