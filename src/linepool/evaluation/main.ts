import { readPool } from "../../core/files/lines";
import { readOd } from "../../core/files/od";
import { readPtn } from "../../core/files/ptn";
import { UNROUNDED, writeStatistic } from "../../core/io/statistic";
import { entryScript } from "../../core/program";
import { evaluatePool } from "./evaluate";

export default entryScript(module, {
  configure: (config) => config.number("ptn_stop_waiting_time", { min: 0 }),
  read(dataset) {
    const ptn = readPtn(dataset);
    return { ptn, pool: readPool(dataset, ptn), od: readOd(dataset, ptn) };
  },
  execute: ({ ptn, od, pool }, stopWaitingTime) => evaluatePool(ptn, od, pool, stopWaitingTime),
  write: (output, statistic) => writeStatistic(output, statistic, UNROUNDED),
});
